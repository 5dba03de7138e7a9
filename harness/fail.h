/* Messages on standard error, and the ways that the command ends early. Any thread may fail:
 * every finished record is in its file already. */
#ifndef HARNESS_FAIL_H
#define HARNESS_FAIL_H

#include "platforms/error.h"

enum { EXIT_USAGE = 2, EXIT_INTERRUPTED = 130 };

SY_PRINTF(1) void warn_user(const char *format, ...);
SY_PRINTF(1) _Noreturn void fail_run(const char *format, ...);
SY_PRINTF(1) _Noreturn void fail_usage(const char *format, ...);

/* These fail the run when memory is short. */
void *must_exist(void *allocated) __attribute__((returns_nonnull));
void *zeroed_array(size_t count, size_t size) __attribute__((returns_nonnull));
SY_PRINTF(1) char *format_text(const char *format, ...) __attribute__((returns_nonnull));

#endif
