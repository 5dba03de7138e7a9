#include "rewrite.h"

#include <stdlib.h>
#include <string.h>

#include "section.h"
#include "support/fail.h"

static void read_marks(token_list *file, const char *source)
{
    char *text = run_coccinelle(source);
    token_list marked = tokenize(text);
    if (marked.end - marked.first != file->end - file->first)
        fail_run("spatch changed more than it was asked to, so its answers cannot be read");
    for (token *at = marked.first, *own = file->first; at < marked.end; at++, own++)
        own->mark = is(at, "sy_mark_paired")  ? MARK_PAIRED
                    : is(at, "sy_mark_local") ? MARK_LOCAL
                                              : MARK_NONE;
    tokens_free(&marked);
    free(text);
}

/* Whether the call's first argument is &MUTEX. */
static bool is_on(const token *call, const token_list *mutex)
{
    if (!is(call + 1, "(") || !is(call + 2, "&"))
        return false;
    const token *at = call + 3;
    for (const token *part = mutex->first; part < mutex->end; part++)
        if (!is(at++, part->text))
            return false;
    return is_any(at, ") ,");
}

/* A macro that takes the mutex holds a section that no check can see. */
static bool hides_lock(const token *directive, const token_list *mutex)
{
    return directive->kind == TOKEN_DIRECTIVE && strstr(directive->text, "pthread_mutex_lock") &&
           strstr(directive->text, mutex->first->text);
}

static bool check(section *candidate, const token_list *file)
{
    token *lock = candidate->lock;
    if (lock->kind == TOKEN_DIRECTIVE)
        return refuse(candidate, "the lock is taken in a macro");
    if (hazard_of(lock) && !is(lock, "pthread_mutex_lock"))
        return refuse(candidate, "%s (%s)", hazard_of(lock), lock->text);
    if (!file->balanced)
        return refuse(candidate, "#if or a macro leaves the file's brackets unbalanced");
    if (unit_find(candidate->all, lock + 3, SYMBOL_THREAD_LOCAL | SYMBOL_MACRO, NULL))
        return refuse(candidate, "the mutex is thread-local or a macro");
    if (unit_find(candidate->all, lock, SYMBOL_MACRO, NULL))
        return refuse(candidate, "a macro stands in for pthread_mutex_lock");
    if (!section_find_bounds(candidate))
        return false;
    section_find_locals(candidate);
    return section_check_hazards(candidate) && section_check_jumps(candidate) &&
           section_bind_locals(candidate);
}

/* Above those of an earlier rewrite of this file. */
static unsigned first_free_number(const token_list *file)
{
    unsigned long number = 0;
    for (const token *at = file->first; at < file->end; at++) {
        if (strncmp(at->text, "sy_", 3) != 0 || !strstr(at->text, "_section_"))
            continue;
        unsigned long used = strtoul(strrchr(at->text, '_') + 1, NULL, 10);
        number = used > number ? used : number;
    }
    return (unsigned)number + 1;
}

static void print_diff(const rewrite_request *request, const token_list *file,
                       const section *sections, size_t count)
{
    string_stream stream;
    emit_file(string_open(&stream), file, sections, count, request->executor);
    char *after = string_close(&stream);
    char *diff = run_diff(request->path, request->source, after);
    fputs(diff, stdout);
    free(diff);
    free(after);
}

static void section_free(section *done)
{
    free(done->exits);
    free(done->locals);
}

void rewrite_file(const rewrite_request *request)
{
    token_list file = tokenize(request->source), mutex = tokenize(request->mutex);
    read_marks(&file, request->source);
    char *preprocessed = run_preprocessor(request->path, request->flags, request->flag_count);
    unit all = unit_read(preprocessed);
    section *sections = NULL;
    size_t count = 0, left = 0;
    unsigned number = first_free_number(&file);
    for (token *at = file.first; at < file.end; at++) {
        bool locks = is_any(at, "pthread_mutex_lock pthread_mutex_trylock pthread_mutex_timedlock "
                                "pthread_mutex_clocklock");
        if (!(locks && is_on(at, &mutex)) && !hides_lock(at, &mutex))
            continue;
        section found = {.all = &all, .trusted = request->trusted, .lock = at, .number = number};
        if (check(&found, &file)) {
            sections = must_exist(reallocarray(sections, count + 1, sizeof found));
            sections[count++] = found;
            number++;
        } else {
            fprintf(stderr, "%s:%u: left alone: %s\n", request->path, at->line,
                    found.reason.message);
            left++;
            section_free(&found);
        }
    }
    if (count + left == 0)
        fail_run("%s has no pthread_mutex_lock(&%s)", request->path, request->mutex);
    if (count > 0)
        print_diff(request, &file, sections, count);
    fprintf(stderr, "%s: %zu rewritten, %zu left alone\n", request->path, count, left);
    for (size_t i = 0; i < count; i++)
        section_free(&sections[i]);
    free(sections);
    unit_free(&all);
    free(preprocessed);
    tokens_free(&mutex);
    tokens_free(&file);
}
