#include "analysis/support.h"

#include <stdarg.h>

void plot_warn(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    fputs("syncscope: warning: ", stderr);
    vfprintf(stderr, format, arguments);
    fputc('\n', stderr);
    va_end(arguments);
}
