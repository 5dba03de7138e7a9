/* A critical section, and the steps that decide whether it can move to a function of its own.
 * Each check returns false once it has given the reason to leave the section alone. */
#ifndef PROGRAMS_REWRITE_SECTION_H
#define PROGRAMS_REWRITE_SECTION_H

#include <stdio.h>

#include "support/error.h"
#include "unit.h"

/* An unlock in a nested block. The rest of that block, its *tail*, stays with the caller. */
typedef struct {
    token *unlock, *tail, *end;
} early_exit;

typedef struct {
    token *start, *declarators;     /* of the whole declaration; the specifiers lie between */
    token *declarator, *name, *end; /* this variable's part, up to any initializer */
    token *scope_end;
    bool is_parameter;
    bool passed;  /* the section reaches it through a pointer */
    bool hoisted; /* declared in the section, and needed after it */
} local;

typedef struct {
    unit *all;
    const char *trusted; /* functions, separated by spaces */
    token *function;     /* the opening brace of its body */
    token *lock, *body, *unlock, *end;
    early_exit *exits;
    size_t exit_count;
    local *locals; /* the function's */
    size_t local_count;
    unsigned number; /* in generated names */
    sy_error reason;
} section;

#define refuse(candidate, ...) sy_fail(&(candidate)->reason, __VA_ARGS__)

/* flow.c. Finding the bounds needs `lock` alone. */
bool section_find_bounds(section *candidate);
bool section_check_jumps(section *candidate);
const early_exit *tail_around(const section *candidate, const token *at);

/* locals.c */
void section_find_locals(section *candidate);
bool section_bind_locals(section *candidate);
local *local_named(const section *candidate, const token *use);

/* hazards.c. The first names what is wrong with a token wherever it runs on another thread. */
const char *hazard_of(const token *at);
bool section_check_hazards(section *candidate);

/* emit.c: the whole file, with these sections delegated. */
void emit_file(FILE *out, const token_list *file, const section *sections, size_t count,
               const char *executor);

#endif
