/* `syncscope peers`: checks the speed targets, and prints how each came out. */
#ifndef PEERS_PEERS_H
#define PEERS_PEERS_H

#include "harness/options/command_line.h"

/* Returns the exit status. */
int peers_run(struct command_line *line);

#endif
