/* Messages on standard error, and the ways that the command ends early. Any thread may fail:
 * every finished record is in its file already. */
#ifndef SUPPORT_FAIL_H
#define SUPPORT_FAIL_H

#include "support/allocate.h"
#include "support/error.h"
#include "support/text.h"

enum { EXIT_USAGE = 2, EXIT_INTERRUPTED = 130 };

SY_PRINTF(1) void warn_user(const char *format, ...);
SY_PRINTF(1) _Noreturn void fail_run(const char *format, ...);
SY_PRINTF(1) _Noreturn void fail_usage(const char *format, ...);

#endif
