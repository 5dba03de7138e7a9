#include "fail.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "progress.h"

/* Leaves standard error locked, so that of several failing threads only one is heard. */
__attribute__((format(printf, 2, 0))) static void say(const char *prefix, const char *format,
                                                      va_list arguments)
{
    flockfile(stderr);
    progress_clear();
    fprintf(stderr, "syncscope: %s", prefix);
    vfprintf(stderr, format, arguments);
    fputc('\n', stderr);
}

/* Skips exit handlers, which would run under other threads' feet. */
static _Noreturn void leave(int status)
{
    fflush(stdout);
    _exit(status);
}

void warn_user(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    say("warning: ", format, arguments);
    va_end(arguments);
    funlockfile(stderr);
}

void fail_run(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    say("", format, arguments);
    va_end(arguments);
    leave(EXIT_FAILURE);
}

void fail_usage(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    say("", format, arguments);
    va_end(arguments);
    leave(EXIT_USAGE);
}
