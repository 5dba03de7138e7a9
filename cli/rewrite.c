#include "programs/rewrite/rewrite.h"

#include <ctype.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "commands.h"
#include "mp/executor.h"
#include "support/fail.h"
#include "support/files.h"

static const struct option_spec mutex_option = {
    "mutex", OPTION_TEXT, .placeholder = "NAME",
    .help = "a pthread mutex at file scope, such as lock or table.lock"};
static const struct option_spec executor_option = {"algo", OPTION_CHOICE,
                                                   .choice = sy_executor_name, .preset = "rcl",
                                                   .help = "the executor that runs the sections"};
static const struct option_spec trust_option = {
    "trust", OPTION_TEXT, .placeholder = "LIST",
    .help = "functions that you know to be safe on another thread"};
const struct option_spec *const rewrite_options[] = {&mutex_option, &executor_option, &trust_option,
                                                     NULL};

static bool names_variable(const char *text)
{
    for (const char *at = text; *at; at++)
        if (!isalnum((unsigned char)*at) && *at != '_' && *at != '.')
            return false;
    return isalpha((unsigned char)*text) || *text == '_';
}

int command_rewrite(struct command_line *line)
{
    struct option_set *options = &line->options;
    const char *mutex = option_get(options, &mutex_option)->text;
    if (!mutex || options->operand_count == 0)
        fail_usage("%s is missing; usage: syncscope " REWRITE_USAGE, mutex ? "FILE.c" : "--mutex");
    if (!names_variable(mutex))
        fail_usage("--mutex: '%s' is not a variable at file scope, or a member of one", mutex);
    if (options->operand_count > 1 && options->operands[1][0] != '-')
        fail_usage("one file at a time: '%s' is no preprocessor flag", options->operands[1]);
    const char *path = options->operands[0], *trust = option_get(options, &trust_option)->text;
    char *source = file_read(path);
    if (!source)
        fail_usage("cannot read '%s': %s", path, strerror(errno));
    char *trusted = format_text("%s", trust ? trust : "");
    for (char *comma; (comma = strchr(trusted, ','));)
        *comma = ' ';

    rewrite_file(&(rewrite_request){
        path, source, mutex, sy_executor_name((size_t)option_number(options, &executor_option)),
        trusted, options->operands + 1, options->operand_count - 1});
    free(trusted);
    free(source);
    return EXIT_SUCCESS;
}
