/* Messages on standard error, and the ways that the command ends early. Any thread may fail:
 * every finished record is in its file already. */
#ifndef SUPPORT_FAIL_H
#define SUPPORT_FAIL_H

#include "support/allocate.h"
#include "support/error.h"
#include "support/text.h"

enum { EXIT_RUN_FAILED = 1, EXIT_USAGE = 2, EXIT_INTERRUPTED = 130 };

SY_PRINTF(1) void warn_user(const char *format, ...);
SY_PRINTF(2) _Noreturn void fail_with(int status, const char *format, ...);
#define fail_run(...) fail_with(EXIT_RUN_FAILED, __VA_ARGS__)
#define fail_usage(...) fail_with(EXIT_USAGE, __VA_ARGS__)

/* Fails the run with "cannot ACTION: CAUSE" unless `status`, an errno value, is 0. */
void must_succeed(int status, const char *action);

#endif
