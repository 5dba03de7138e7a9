#include "fail.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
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

void warn_user(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    say("warning: ", format, arguments);
    va_end(arguments);
    funlockfile(stderr);
}

void fail_with(int status, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    say("", format, arguments);
    va_end(arguments);
    fflush(stdout);
    _exit(status); /* skips exit handlers, which would run under other threads' feet */
}

void must_succeed(int status, const char *action)
{
    if (status != 0)
        fail_run("cannot %s: %s", action, strerror(status));
}
