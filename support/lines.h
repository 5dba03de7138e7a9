/* A user's text file, a line at a time. Every reader decodes its input here. */
#ifndef SUPPORT_LINES_H
#define SUPPORT_LINES_H

#include <sys/types.h>

#include "support/error.h"

enum { MOST_FILE_GIB = 16, MOST_LINE_MIB = 16, MOST_BLANK_LINES = 100000 };

typedef struct {
    /* Never blank, and without a NUL, a byte-order mark or its line end. UTF-16 and UTF-32 have
     * become UTF-8; other bytes are as in the file. The caller may overwrite it. */
    char *text;
    size_t length, number;
    bool ended;  /* by LF, CRLF or CR */
    off_t start; /* in the decoded text; after the last line, its size */
    const char *path;
    const char *converted_from; /* an encoding, or NULL */
    bool failed;
    struct line_source *source;
} line_reader;

/* Takes a file or a pipe. `path` must outlive the reader, which needs no closing if this fails. */
bool lines_open(line_reader *lines, const char *path, sy_error *error);

/* False at the end, and on an error, which sets `failed`. */
bool lines_next(line_reader *lines, sy_error *error);

void lines_close(line_reader *lines);

/* As sy_fail, with "path:line: " in front. */
#define fail_at(path, line, error, ...) (error_at_place(path, line, error, __VA_ARGS__), false)
#define lines_fail(lines, error, ...) fail_at((lines)->path, (lines)->number, error, __VA_ARGS__)

SY_PRINTF(4)
void error_at_place(const char *path, size_t line, sy_error *error, const char *format, ...);

#endif
