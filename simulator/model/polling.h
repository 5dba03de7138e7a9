/* A thread that polls its own cache costs the host nothing until one of its lines changes. */
#ifndef SIMULATOR_MODEL_POLLING_H
#define SIMULATOR_MODEL_POLLING_H

#include "caches.h"

/* After each access. */
void polling_note(struct line *line);

/* One step between two polls, which takes `cost` if the thread goes on. Call it straight from a
 * function that has saved all registers and has no variables. */
void polling_pause(uint64_t cost);

#endif
