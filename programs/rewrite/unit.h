/* What a file and its headers define at file scope, read from the preprocessor's output. */
#ifndef PROGRAMS_REWRITE_UNIT_H
#define PROGRAMS_REWRITE_UNIT_H

#include "support/allocate.h"
#include "tokens.h"

enum symbol_kind {
    SYMBOL_MACRO = 1,
    SYMBOL_FUNCTION = 2, /* with a body */
    SYMBOL_TYPE = 4,
    SYMBOL_CONSTANT = 8,
    SYMBOL_THREAD_LOCAL = 16,
    SYMBOL_OTHER = 32,
    SYMBOL_ANY = 63,
};

typedef struct {
    enum symbol_kind kind;
    token *name;
    token *body, *end; /* of a macro or function; for the others, the declaration */
    unsigned visit;    /* the last search that came here */
    token_list own;    /* a macro's tokens */
} symbol;

typedef struct {
    token_list tokens;
    LIST_OF(symbol) symbols;
    unsigned visit;
} unit;

/* From the output of `cc -E -dD -P`, which must outlive the unit. */
unit unit_read(const char *preprocessed);
void unit_free(unit *all);

/* The next symbol with this name and one of these kinds, or NULL. `after` is NULL at first. */
symbol *unit_find(const unit *all, const token *name, unsigned kinds, symbol *after);

/* The opening bracket of a macro's parameters, or NULL. */
token *macro_parameters(const symbol *macro);
bool starts_type(const unit *all, const token *at);

#endif
