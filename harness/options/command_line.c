#include <stdlib.h>
#include <string.h>

#include "cli/commands.h"
#include "harness/plan.h"
#include "support/fail.h"

static const struct option_spec help_option = {"help", OPTION_FLAG, .help = "print this"};
static const struct option_spec any_algo_option = {"algo", OPTION_TEXT, .placeholder = "LIST",
                                                   .help = "algorithms"};

const struct option_spec *const shared_options[] = {&any_algo_option, &threads_option,
                                                    &placement_option, &duration_option, NULL};

void read_command_line(struct option_set *options, int argc, char **argv,
                       struct command_syntax syntax)
{
    options_declare(options, (const struct option_spec *const[]){&help_option, NULL});
    size_t meaningful = options->count;
    if (syntax.accepted)
        options_declare(options, syntax.accepted);

    sy_error error;
    bool short_help = argc > 1 && strcmp(argv[argc - 1], "-h") == 0;
    if (!short_help && !options_parse(options, argc, argv, &error))
        fail_usage("%s", error.message);
    if (short_help || option_get(options, &help_option)->given) {
        printf("usage: syncscope %s\n\nOptions:\n", syntax.usage);
        options_print_help(&(struct option_set){.values = options->values, .count = meaningful},
                           stdout);
        exit(fflush(stdout) == 0 ? EXIT_SUCCESS : EXIT_FAILURE);
    }
    if (options->operand_count > 0 && !syntax.takes_operands)
        fail_usage("unexpected argument '%s'; usage: syncscope %.*s", options->operands[0],
                   (int)strcspn(syntax.usage, "\n"), syntax.usage);
    for (size_t i = meaningful; i < options->count; i++)
        if (options->values[i].given)
            warn_user("--%s has no effect here", options->values[i].option->name);
}
