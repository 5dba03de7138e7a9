/* Symbols and source lines, through libdw. A build without it knows none. */
#ifndef PROGRAMS_PROFILE_SYMBOLS_H
#define PROGRAMS_PROFILE_SYMBOLS_H

#include <jansson.h>
#include <stdint.h>

struct symbols;

struct symbols *symbols_open(void);
void symbols_close(struct symbols *symbols);

/* Passes over a file that is gone, or that overlaps an earlier one. */
void symbols_add_file(struct symbols *symbols, const char *path, uintptr_t base);

/* As "table+0x28", for the caller to free; or NULL. */
char *symbols_name_data(struct symbols *symbols, uintptr_t address);

/* An array of {function, file, line}, each field where known: the innermost inlined function
 * first, and the real one last. It is never empty. */
json_t *symbols_name_code(struct symbols *symbols, uintptr_t address);

#endif
