/* The programs that the rewriter runs. None goes through a shell. Each function fails the run if
 * its program does; the caller frees what they return. */
#ifndef PROGRAMS_REWRITE_TOOLS_H
#define PROGRAMS_REWRITE_TOOLS_H

#include <stddef.h>

/* NULL, with errno, if it cannot be read or holds a zero byte. */
char *read_text(const char *path);

char *run_preprocessor(const char *path, char *const *flags, size_t flag_count);
/* The source with the marks of sections.cocci. */
char *run_coccinelle(const char *source);
char *run_diff(const char *path, const char *before, const char *after);

#endif
