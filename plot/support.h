/* Lists, strings and files for plot/. Running out of memory here ends the program, with a message:
 * the measurements are on disk by then. */
#ifndef PLOT_SUPPORT_H
#define PLOT_SUPPORT_H

#include <stdio.h>

#include "platforms/error.h"

/* A growing array. It starts zeroed, and free(list.at) ends it. */
#define LIST_OF(type)                                                                              \
    struct {                                                                                       \
        type *at;                                                                                  \
        size_t count;                                                                              \
    }
#define LIST_ADD(list, ...)                                                                        \
    ((list).at = list_make_room((list).at, (list).count, sizeof *(list).at),                       \
     (list).at[(list).count] = (__VA_ARGS__), (void)(list).count++)

__attribute__((returns_nonnull)) void *list_make_room(void *items, size_t count, size_t item_size);
__attribute__((returns_nonnull)) void *or_exit(void *allocated);

/* A string that is built by writing to `out`. It must not move between open and close. */
typedef struct {
    FILE *out;
    char *text;
    size_t size;
} string_stream;

FILE *string_open(string_stream *stream);
char *string_close(string_stream *stream); /* the caller frees it */
SY_PRINTF(1) char *string_format(const char *format, ...);

/* A figure for people, with three significant digits and no exponent: rounded(x).text. */
typedef struct {
    char text[32];
} short_text;

short_text rounded(double value);

/* Readers see the old file or the whole new one, never a part. */
bool file_replace(const char *path, const char *text, sy_error *error);
bool folder_create(const char *path, sy_error *error); /* with its parents */

SY_PRINTF(1) void plot_warn(const char *format, ...);

#endif
