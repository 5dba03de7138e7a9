#include "unit.h"

#include <stdlib.h>
#include <string.h>

#include "support/fail.h"

token *macro_parameters(const symbol *macro)
{
    token *next = macro->name + 1;
    return is(next, "(") && next->start == macro->name->end ? next : NULL;
}

static void add_macro(unit *all, const token *directive)
{
    static const char keyword[] = "#define ";
    if (strncmp(directive->text, keyword, strlen(keyword)) != 0)
        return;
    token_list own = tokenize(directive->text + strlen(keyword));
    symbol macro = {SYMBOL_MACRO, own.first, own.first + 1, own.end, .own = own};
    if (macro_parameters(&macro))
        macro.body = macro.body->partner + 1;
    LIST_ADD(all->symbols, macro);
}

static void add_constants(unit *all, token *list)
{
    for (token *at = list; at < list->partner; at = skip_to(at + 1, ","))
        LIST_ADD(all->symbols, (symbol){.kind = SYMBOL_CONSTANT, .name = at + 1});
}

static void add_declaration(unit *all, token *start, token *end)
{
    enum symbol_kind kind = find_any(start, end, "typedef")                  ? SYMBOL_TYPE
                            : find_any(start, end, "_Thread_local __thread") ? SYMBOL_THREAD_LOCAL
                                                                             : SYMBOL_OTHER;
    for (token *at = start; at < end; at++) {
        if (is(at, "="))
            at = skip_to(at, ", ;");
        else if (is_any(at, "{ [") ||
                 (is(at, "(") && !is(at + 1, "*") && !is(at->partner + 1, "(")))
            at = at->partner;
        else if (is_name(at) && is_any(at + 1, "; , = [ ( ) __attribute__ __asm__"))
            LIST_ADD(all->symbols, (symbol){.kind = kind, .name = at, .body = start, .end = end});
    }
}

static void add_file_scope(unit *all)
{
    token *start = all->tokens.first;
    for (token *at = start; at < all->tokens.end; at++) {
        if (is(at, "{") && is(at - 1, ")") && is_name(at[-1].partner - 1)) {
            LIST_ADD(all->symbols,
                     (symbol){SYMBOL_FUNCTION, at[-1].partner - 1, at, at->partner, .visit = 0});
            start = at->partner + 1;
        } else if (is(at, ";")) {
            add_declaration(all, start, at);
            start = at + 1;
        }
        if (at->partner > at)
            at = at->partner;
    }
}

unit unit_read(const char *preprocessed)
{
    unit all = {.tokens = tokenize(preprocessed)};
    for (token *at = all.tokens.first; at < all.tokens.end; at++) {
        if (at->kind == TOKEN_DIRECTIVE)
            add_macro(&all, at);
        else if (is(at, "{") && (is(at - 1, "enum") || is(at - 2, "enum")))
            add_constants(&all, at);
    }
    add_file_scope(&all);
    return all;
}

void unit_free(unit *all)
{
    for (size_t i = 0; i < all->symbols.count; i++)
        if (all->symbols.at[i].kind == SYMBOL_MACRO)
            tokens_free(&all->symbols.at[i].own);
    free(all->symbols.at);
    tokens_free(&all->tokens);
}

symbol *unit_find(const unit *all, const token *name, unsigned kinds, symbol *after)
{
    for (size_t i = after ? (size_t)(after - all->symbols.at) + 1 : 0; i < all->symbols.count; i++)
        if ((all->symbols.at[i].kind & kinds) && is(all->symbols.at[i].name, name->text))
            return &all->symbols.at[i];
    return NULL;
}

bool starts_type(const unit *all, const token *at)
{
    if (at->kind != TOKEN_WORD)
        return false;
    if (is_type_keyword(at) || unit_find(all, at, SYMBOL_TYPE, NULL))
        return true;
    const symbol *macro = unit_find(all, at, SYMBOL_MACRO, NULL); /* such as bool */
    return macro && !macro_parameters(macro) &&
           (is_type_keyword(macro->body) || unit_find(all, macro->body, SYMBOL_TYPE, NULL));
}
