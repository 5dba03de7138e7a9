/* C text as tokens, before preprocessing, with the few rules of syntax that the rewriter needs. */
#ifndef PROGRAMS_REWRITE_TOKENS_H
#define PROGRAMS_REWRITE_TOKENS_H

#include <stdbool.h>
#include <stddef.h>

enum token_kind { TOKEN_OTHER, TOKEN_WORD, TOKEN_DIRECTIVE };
enum token_mark { MARK_NONE, MARK_PAIRED, MARK_LOCAL }; /* from sections.cocci */

typedef struct token {
    enum token_kind kind;
    enum token_mark mark;
    char *text;
    const char *start, *end; /* in the source */
    unsigned line;
    struct token *partner; /* the matching bracket; any other token is its own partner */
} token;

/* Empty tokens lie on both sides, so a token's neighbours can always be read. */
typedef struct {
    token *first, *end;
    bool balanced;
} token_list;

/* The source must outlive the list. */
token_list tokenize(const char *source);
void tokens_free(token_list *tokens);

/* `words` is separated by spaces. */
bool is_any(const token *at, const char *words);
bool is(const token *at, const char *text);
bool is_keyword(const token *at);
bool is_type_keyword(const token *at);
/* An ordinary identifier: no keyword, member, tag or target of a goto. */
bool is_name(const token *at);
bool starts_statement(const token *at);

/* The first of the words in [from, to), or NULL. */
token *find_any(token *from, const token *to, const char *words);
/* The same, passing over nested brackets; it stops at a closing bracket or the list's end. */
token *skip_to(token *from, const char *words);
/* The token after the statement. */
token *statement_end(token *start);
/* The innermost open bracket around the token, or NULL. */
token *enclosing(token *at);

#endif
