/* Why a call failed, in words for the user. */
#ifndef SUPPORT_ERROR_H
#define SUPPORT_ERROR_H

#include "platforms/compiler.h"

typedef struct {
    char message[1024];
} sy_error;

/* Returns false, so that a function can fail with `return sy_fail(error, ...)`. */
#define sy_fail(error, ...) (sy_error_set(error, __VA_ARGS__), false)

SY_PRINTF(2) void sy_error_set(sy_error *error, const char *format, ...);

#endif
