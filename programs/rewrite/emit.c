/* Writes the new file. A section's text moves as it is, with its comments, except that it reaches
 * the caller's variables through pointers, and returns where it unlocked. */
#include <string.h>

#include "section.h"

static void copy(FILE *out, const char *from, const char *to)
{
    fwrite(from, 1, (size_t)(to - from), out);
}

static void emit_name(FILE *out, const section *moved, const char *role)
{
    fprintf(out, "sy_%s_%s_%u", moved->lock[3].text, role, moved->number);
}

static void new_line(FILE *out, const section *moved, int depth)
{
    const char *start = moved->lock->start;
    while (start > moved->function->start && start[-1] != '\n')
        start--;
    fprintf(out, "\n%.*s%*s", (int)strspn(start, " \t"), start, 4 * depth, "");
}

static bool passes_locals(const section *moved)
{
    for (size_t i = 0; i < moved->local_count; i++)
        if (moved->locals[i].passed)
            return true;
    return false;
}

static void emit_pointer_to(FILE *out, const local *variable)
{
    fputs("    ", out);
    for (const token *at = variable->start; at < variable->declarators; at++)
        if (!is_any(at, "static auto"))
            fprintf(out, "%s ", at->text);
    const token *name = variable->name, *rest = name + 1;
    copy(out, variable->declarator->start, name->start);
    if (!is(rest, "[")) {
        fprintf(out, "*%s", name->text);
    } else if (variable->is_parameter) {
        fprintf(out, "(**%s)", name->text);
        rest = rest->partner + 1;
    } else {
        fprintf(out, "(*%s)", name->text);
    }
    if (rest < variable->end)
        copy(out, rest->start, variable->end[-1].end);
    fputs(";\n", out);
}

static const local *hoisted_at(const section *moved, const token *start)
{
    for (size_t i = 0; i < moved->local_count; i++)
        if (moved->locals[i].hoisted && moved->locals[i].start == start)
            return &moved->locals[i];
    return NULL;
}

static void emit_body(FILE *out, const section *moved)
{
    for (const token *at = moved->body; at < moved->unlock; at++) {
        copy(out, at[-1].end, at->start);
        const early_exit *way = tail_around(moved, at);
        const local *declared = hoisted_at(moved, at), *used = local_named(moved, at);
        if (way) {
            fprintf(out, "return %td;", way - moved->exits + 1);
            at = way->end - 1;
        } else if (declared) {
            if (is(declared->end, "="))
                fprintf(out, "*sy_locals->%s", declared->name->text);
            at = declared->end - 1;
        } else if (used && used->passed) {
            fprintf(out, "(*sy_locals->%s)", at->text);
        } else {
            fputs(at->text, out);
        }
    }
    copy(out, moved->unlock[-1].end, moved->unlock->start);
    fputs("return 0;\n", out);
}

static void emit_function(FILE *out, const section *moved)
{
    if (passes_locals(moved)) {
        fputs("struct ", out);
        emit_name(out, moved, "locals");
        fputs(" {\n", out);
        for (size_t i = 0; i < moved->local_count; i++)
            if (moved->locals[i].passed)
                emit_pointer_to(out, &moved->locals[i]);
        fputs("};\n\n", out);
    }
    fputs("static int ", out);
    emit_name(out, moved, "section");
    fputs("(void *sy_context)\n{\n    ", out);
    if (passes_locals(moved)) {
        fputs("struct ", out);
        emit_name(out, moved, "locals");
        fputs(" *sy_locals = sy_context;", out);
    } else {
        fputs("(void)sy_context;", out);
    }
    emit_body(out, moved);
    fputs("}\n\n", out);
}

static void emit_context(FILE *out, const section *moved)
{
    if (!passes_locals(moved)) {
        fputs(", NULL", out);
        return;
    }
    fputc(',', out);
    new_line(out, moved, 2);
    fputs("&(struct ", out);
    emit_name(out, moved, "locals");
    const char *separator = "){";
    for (size_t i = 0; i < moved->local_count; i++) {
        if (moved->locals[i].passed) {
            fprintf(out, "%s&%s", separator, moved->locals[i].name->text);
            separator = ", ";
        }
    }
    fputc('}', out);
}

/* One level deeper than it was, and with its closing brace. */
static void emit_tail(FILE *out, const early_exit *way)
{
    for (const token *at = way->tail; at <= way->end; at++) {
        for (const char *gap = at[-1].end; gap < at->start; gap++)
            fprintf(out, "%c%s", *gap, *gap == '\n' && !strchr("\r\n", gap[1]) ? "    " : "");
        fputs(at->text, out);
    }
}

static void emit_call(FILE *out, const section *moved, const section *first)
{
    for (size_t i = 0; i < moved->local_count; i++) {
        const local *variable = &moved->locals[i];
        if (variable->hoisted) {
            fputs(is(moved->lock - 1, ":") ? "; " : "", out); /* a label needs a statement */
            copy(out, variable->start->start, variable->end[-1].end);
            fputc(';', out);
            new_line(out, moved, 0);
        }
    }
    if (moved->exit_count > 0) {
        fputc('{', out);
        new_line(out, moved, 1);
        fputs("int sy_exit = ", out);
    }
    fputs("sy_rewritten_run(&", out);
    emit_name(out, first, "executor");
    fputs(", ", out);
    copy(out, moved->lock[2].start, moved->lock[1].partner[-1].end);
    fputs(", ", out);
    emit_name(out, moved, "section");
    emit_context(out, moved);
    fputs(");", out);
    for (size_t i = 0; i < moved->exit_count; i++) { /* no switch: a tail may hold a break */
        new_line(out, moved, 1);
        fprintf(out, "if (sy_exit == %zu) {", i + 1);
        emit_tail(out, &moved->exits[i]);
    }
    if (moved->exit_count > 0) {
        new_line(out, moved, 0);
        fputc('}', out);
    }
}

/* Above the function and its comment. */
static const char *function_start(const section *moved)
{
    const token *at = moved->function;
    while (*at[-1].text && at[-1].kind != TOKEN_DIRECTIVE && !is_any(at - 1, "; }"))
        at--;
    const char *gap = at[-1].end;
    size_t blank = strspn(gap, " \t\r\n");
    if (*at[-1].text && !memchr(gap, '\n', blank))
        return at->start;
    return gap + blank;
}

/* The first section's place, or that of the outermost #if around it. */
static const char *preamble_place(const token_list *file, const section *first)
{
    const char *place = function_start(first), *outermost = place;
    int depth = 0;
    for (const token *at = file->first; at->start < place; at++) {
        if (at->kind != TOKEN_DIRECTIVE)
            continue;
        const char *word = at->text + strspn(at->text, "# \t");
        if (strncmp(word, "if", 2) == 0 && depth++ == 0)
            outermost = at->start;
        depth -= strncmp(word, "endif", 5) == 0;
    }
    return depth > 0 ? outermost : place;
}

void emit_file(FILE *out, const token_list *file, const section *sections, size_t count,
               const char *executor)
{
    const char *done = preamble_place(file, sections);
    copy(out, file->end->start, done);
    fputs("#include <syncscope/mp/rewritten.h>\n\nstatic sy_rewritten ", out);
    emit_name(out, sections, "executor");
    fprintf(out, " = SY_REWRITTEN(\"%s\");\n\n", executor);
    for (size_t i = 0; i < count; i++) {
        const section *moved = &sections[i];
        if (i == 0 || moved[-1].function != moved->function) {
            copy(out, done, function_start(moved));
            done = function_start(moved);
            for (size_t j = i; j < count && sections[j].function == moved->function; j++)
                emit_function(out, &sections[j]);
        }
        copy(out, done, moved->lock->start);
        emit_call(out, moved, sections);
        done = moved->end[-1].end;
    }
    fputs(done, out);
}
