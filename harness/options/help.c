/* The options as --help lists them: each with its range and its default. */
#include "command_line.h"

#include <stdlib.h>
#include <string.h>

#include "support/fail.h"

enum { HELP_INDENT = 24, HELP_WIDTH = 100 };

static const char *placeholder_of(const struct option_spec *option)
{
    static const char *const by_type[] = {
        [OPTION_FLAG] = "",      [OPTION_COUNT] = "N",     [OPTION_TIME] = "T",
        [OPTION_BYTES] = "SIZE", [OPTION_CHOICE] = "NAME", [OPTION_TEXT] = "TEXT"};
    if (option->placeholder)
        return option->placeholder;
    return option->is_list ? "LIST" : by_type[option->type];
}

static void print_wrapped(const char *text, int column)
{
    while (*text) {
        int length = (int)strcspn(text, " ");
        if (column + 1 + length > HELP_WIDTH)
            column = printf("\n%*s", HELP_INDENT, "") - 1;
        column += printf(" %.*s", length, text);
        text += length + (text[length] == ' ');
    }
    putchar('\n');
}

static char *describe_range(const struct option_spec *option)
{
    if (option->type == OPTION_FLAG || option->type == OPTION_TEXT)
        return NULL;
    if (option->type == OPTION_CHOICE)
        return join_choices(option->choice);
    return format_text("%s to %s", format_quantity(option_quantity(option), option->min).text,
                       format_quantity(option_quantity(option), option->max).text);
}

/* The range goes with the help's first clause, ahead of any remarks and the default. */
static char *describe(const struct option_spec *option)
{
    char *range = describe_range(option);
    int clause = (int)strcspn(option->help, ";");
    char *text =
        format_text("%.*s%s%s%s%s%s", clause, option->help, range ? ": " : "", range ? range : "",
                    option->help + clause, option->preset ? "; default " : "",
                    option->preset ? option->preset : "");
    free(range);
    return text;
}

void print_option_help(const struct option_value *values, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        const struct option_spec *option = values[i].option;
        if (!option->help)
            continue;
        char *text = describe(option);
        int column = printf("  --%s %s", option->name, placeholder_of(option));
        column += printf("%*s", column < HELP_INDENT ? HELP_INDENT - column : 0, "");
        print_wrapped(text, column);
        free(text);
    }
}
