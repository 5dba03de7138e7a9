#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "build_info.h"
#include "commands.h"
#include "support/fail.h"

static const struct {
    const char *name;
    int (*run)(int argc, char **argv);
    const char *summary;
} commands[] = {
    {"survey", command_survey, "measure everything within a time budget, and write a report"},
    {"ccbench", command_measure, "what cache coherence costs"},
    {"atomics", command_measure, "the throughput of contended atomic operations"},
    {"locks", command_measure, "the locks, side by side"},
    {"mp", command_measure, "message passing and delegation"},
    {"apps", command_measure, "concurrent objects, over every lock and mechanism"},
    {"tune", command_tune, "find the constants that suit this machine, and write a header"},
    {"peers", command_peers, "our algorithms against other libraries', with targets"},
    {"rewrite", command_rewrite, "a diff that delegates a C file's critical sections"},
    {"run", command_run, "run an unmodified program with its mutexes replaced"},
    {"trial", command_trial, "run a program under each lock, and rank them"},
    {"profile", command_profile, "which locks of an unmodified program cost it time"},
    {"report", command_report, "plots and report.html from stored results"},
    {"compare", command_compare, "what changed between two runs, or a gate for CI"},
    {"topo", command_topo, "the machine, its distance classes, and a placement"},
    {"list", command_list, "the algorithms and benchmarks"},
};

static const char *command_name(size_t index)
{
    return index < SY_COUNT(commands) ? commands[index].name : NULL;
}

static void print_usage(FILE *out)
{
    fputs("syncscope measures what synchronization costs on this machine.\n\n"
          "usage: syncscope COMMAND [OPTIONS]\n\n",
          out);
    for (size_t i = 0; i < SY_COUNT(commands); i++)
        fprintf(out, "  %-9s %s\n", commands[i].name, commands[i].summary);
    fputs(
        "\nStart with `syncscope survey`. `syncscope COMMAND --help` lists a command's options.\n",
        out);
}

static int dispatch(int argc, char **argv)
{
    const char *name = argv[0];
    if (strcmp(name, "--help") == 0 || strcmp(name, "-h") == 0 || strcmp(name, "help") == 0) {
        print_usage(stdout);
        return EXIT_SUCCESS;
    }
    if (strcmp(name, "--version") == 0) {
        puts("syncscope " SY_VERSION);
        return EXIT_SUCCESS;
    }
    for (size_t i = 0; i < SY_COUNT(commands); i++)
        if (strcmp(commands[i].name, name) == 0)
            return commands[i].run == command_measure || commands[i].run == command_survey
                       ? run_with_recalled_options(commands[i].run, argc, argv)
                       : commands[i].run(argc, argv);
    fail_usage("unknown command '%s'; the valid ones are %s", name, join_choices(command_name));
}

int main(int argc, char **argv)
{
    if (argc < 2) {
        print_usage(stderr);
        return EXIT_USAGE;
    }
    int status = dispatch(argc - 1, argv + 1);
    errno = 0;
    if (fflush(stdout) != 0 || ferror(stdout))
        fail_run("cannot write to standard output%s%s", errno ? ": " : "",
                 errno ? strerror(errno) : "");
    return status;
}
