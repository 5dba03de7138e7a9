#include "tokens.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "support/fail.h"

enum { MARGIN = 8 };

static bool in_word(char c)
{
    return isalnum((unsigned char)c) || c == '_' || c == '$' || (unsigned char)c >= 0x80;
}

static size_t splice_length(const char *at)
{
    return strncmp(at, "\\\n", 2) == 0 ? 2 : strncmp(at, "\\\r\n", 3) == 0 ? 3 : 0;
}

/* Passes over one comment, line splice or literal, if one starts here. */
static const char *skip_opaque(const char *at)
{
    if (strncmp(at, "/*", 2) == 0) {
        const char *end = strstr(at + 2, "*/");
        return end ? end + 2 : at + strlen(at);
    }
    bool quoted = *at == '"' || *at == '\'';
    if (!quoted && strncmp(at, "//", 2) != 0)
        return at + splice_length(at);
    const char *end = at + 1;
    while (*end && *end != '\n' && !(quoted && *end == *at))
        end += splice_length(end) ? splice_length(end) : quoted && *end == '\\' && end[1] ? 2 : 1;
    return end + (quoted && *end == *at);
}

static const char *token_end(const char *at, enum token_kind kind)
{
    if (kind == TOKEN_DIRECTIVE) {
        while (*at && *at != '\n')
            at = skip_opaque(at) > at ? skip_opaque(at) : at + 1;
        return at;
    }
    if (in_word(*at)) {
        while (in_word(*at) || (kind != TOKEN_WORD && *at == '.'))
            at++;
        return at;
    }
    if (skip_opaque(at) > at)
        return skip_opaque(at);
    bool doubled = at[0] == at[1] && strchr("-+&=", *at);
    return at + (doubled || strncmp(at, "->", 2) == 0 ? 2 : 1);
}

/* Returns the count; `out` may be NULL. */
static size_t scan(const char *at, token *out)
{
    size_t count = 0;
    unsigned line = 1;
    for (bool line_start = true; *at;) {
        const char *end = *at == '"' || *at == '\'' ? at : skip_opaque(at);
        if (isspace((unsigned char)*at)) {
            line_start |= *at == '\n';
            end = at + 1;
        } else if (end == at) {
            enum token_kind kind = line_start && *at == '#'                       ? TOKEN_DIRECTIVE
                                   : in_word(*at) && !isdigit((unsigned char)*at) ? TOKEN_WORD
                                                                                  : TOKEN_OTHER;
            end = token_end(at, kind);
            if (out) {
                char *text = must_exist(strndup(at, (size_t)(end - at)));
                out[count] = (token){kind, MARK_NONE, text, at, end, line, &out[count]};
            }
            count++;
            line_start = false;
        }
        for (; at < end; at++)
            line += *at == '\n';
    }
    return count;
}

static bool pair_brackets(token *first, const token *end)
{
    token **open = zeroed_array((size_t)(end - first) + 1, sizeof *open);
    size_t depth = 0;
    bool balanced = true;
    for (token *at = first; at < end; at++) {
        if (is_any(at, "( [ {")) {
            open[depth++] = at;
        } else if (is_any(at, ") ] }")) {
            balanced &= depth > 0;
            if (depth > 0) {
                at->partner = open[--depth];
                at->partner->partner = at;
            }
        }
    }
    free(open);
    return balanced && depth == 0;
}

token_list tokenize(const char *source)
{
    static char nothing[] = "";
    size_t count = scan(source, NULL), room = count + MARGIN + MARGIN;
    token *all = zeroed_array(room, sizeof *all);
    for (size_t i = 0; i < room; i++)
        all[i] = (token){.text = nothing, .start = source, .end = source, .partner = &all[i]};
    token *first = all + MARGIN;
    scan(source, first);
    return (token_list){first, first + count, pair_brackets(first, first + count)};
}

void tokens_free(token_list *tokens)
{
    for (token *at = tokens->first; at < tokens->end; at++)
        free(at->text);
    free(tokens->first - MARGIN);
}

bool is(const token *at, const char *text)
{
    return strcmp(at->text, text) == 0;
}

bool is_any(const token *at, const char *words)
{
    size_t length = strlen(at->text);
    for (const char *hit = words; length > 0 && (hit = strstr(hit, at->text)); hit++)
        if ((hit == words || hit[-1] == ' ') && (hit[length] == ' ' || hit[length] == '\0'))
            return true;
    return false;
}

bool is_type_keyword(const token *at)
{
    return is_any(at, "void char short int long float double signed unsigned _Bool _Complex "
                      "__int128 struct union enum const volatile restrict __restrict _Atomic "
                      "static extern register auto typedef _Thread_local __thread typeof "
                      "__typeof__ __typeof __auto_type _Alignas __attribute__");
}

bool is_keyword(const token *at)
{
    return is_type_keyword(at) ||
           is_any(at, "if else for while do switch case default break continue return goto sizeof "
                      "_Alignof __alignof__ _Generic _Static_assert __extension__");
}

bool is_name(const token *at)
{
    return at->kind == TOKEN_WORD && !is_keyword(at) &&
           !is_any(at - 1, ". -> struct union enum goto");
}

bool starts_statement(const token *at)
{
    while (at[-1].kind == TOKEN_DIRECTIVE)
        at--;
    if (!is(at - 1, ":"))
        return is_any(at - 1, "; { }");
    const token *label = is(at - 3, "case") ? at - 3 : at - 2;
    return starts_statement(label);
}

token *find_any(token *from, const token *to, const char *words)
{
    for (; from < to; from++)
        if (is_any(from, words))
            return from;
    return NULL;
}

token *skip_to(token *from, const char *words)
{
    while (*from->text && !is_any(from, words) && !is_any(from, ") ] }"))
        from = from->partner + 1;
    return from;
}

token *statement_end(token *start)
{
    if (is(start, "{"))
        return start->partner + 1;
    if (is_any(start, "if for while switch") && is(start + 1, "(")) {
        token *end = statement_end(start[1].partner + 1);
        return is(start, "if") && is(end, "else") ? statement_end(end + 1) : end;
    }
    if (is(start, "do"))
        return statement_end(statement_end(start + 1));
    if (is(start, "case") || (start->kind == TOKEN_WORD && is(start + 1, ":")))
        start = skip_to(start, ":");
    if (is(start, ":"))
        return statement_end(start + 1);
    token *end = skip_to(start, ";");
    return end + is(end, ";");
}

token *enclosing(token *at)
{
    for (at--; *at->text; at = at->partner - 1)
        if (at->partner > at)
            return at;
    return NULL;
}
