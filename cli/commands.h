/* The commands. Each gets its own name as argv[0], and returns the exit status. */
#ifndef CLI_COMMANDS_H
#define CLI_COMMANDS_H

#include "harness/options/options.h"

int command_survey(int argc, char **argv);
int command_measure(int argc, char **argv); /* any benchmark of the catalog */
int command_tune(int argc, char **argv);
int command_peers(int argc, char **argv);
int command_run(int argc, char **argv);
int command_trial(int argc, char **argv);
int command_topo(int argc, char **argv);
int command_list(int argc, char **argv);
int command_report(int argc, char **argv);
int command_compare(int argc, char **argv);
int command_rewrite(int argc, char **argv);
int command_profile(int argc, char **argv);

/* Runs a command. If it has --resume and no option of its own, it gets those of the stored run. */
int run_with_recalled_options(int (*command)(int argc, char **argv), int argc, char **argv);

struct command_syntax {
    const char *usage; /* what follows "syncscope", and any lines of explanation */
    bool takes_operands;
    const struct option_spec *const
        *accepted; /* taken with a warning where they mean nothing; may be NULL */
};

/* Reads the command line into the declared options. Exits on wrong usage, and after --help. */
void read_command_line(struct option_set *options, int argc, char **argv,
                       struct command_syntax syntax);

/* Every measuring command accepts these, so that a script can pass the same ones to all. */
extern const struct option_spec *const shared_options[];

#endif
