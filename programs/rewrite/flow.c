/* Where a section ends, and the ways out of it. */

#include "section.h"
#include "support/fail.h"

static bool is_whole_statement(token *call)
{
    token *block = enclosing(call);
    return starts_statement(call) && is(call[1].partner + 1, ";") && block && is(block, "{");
}

static bool unlocks(const section *candidate, const token *at)
{
    const token *lock = candidate->lock;
    if (!is(at, "pthread_mutex_unlock") || at[1].partner - at != lock[1].partner - lock)
        return false;
    for (ptrdiff_t i = 1; lock + i < lock[1].partner; i++)
        if (!is(at + i, lock[i].text))
            return false;
    return true;
}

static bool add_exit(section *candidate, token *unlock)
{
    early_exit way = {unlock, unlock[1].partner + 2, enclosing(unlock)->partner};
    token *last = way.tail;
    for (token *at = last; at < way.end && statement_end(at) > at; at = statement_end(at))
        last = at;
    if (!is_any(last, "return break continue goto"))
        return refuse(candidate, "the block of the unlock on line %u does not end in a jump",
                      unlock->line);
    candidate->exits[candidate->exit_count++] = way;
    return true;
}

static bool check_function(section *candidate)
{
    for (token *at = candidate->lock; at; at = enclosing(at))
        candidate->function = at;
    token *function = candidate->function;
    if (!is(function, "{") || !is(function - 1, ")") ||
        !unit_find(candidate->all, function[-1].partner - 1, SYMBOL_FUNCTION, NULL))
        return refuse(candidate, "its function is hidden by #if or a macro, or has an odd form");
    token *jump = find_any(function, function->partner, "setjmp _setjmp sigsetjmp");
    if (jump)
        return refuse(candidate, "its function uses %s", jump->text);
    return true;
}

/* The section's text moves above its function, so no directive may lie on the way. */
static bool check_directives(section *candidate)
{
    for (token *at = candidate->function[-1].partner; at < candidate->end; at++)
        if (at->kind == TOKEN_DIRECTIVE)
            return refuse(candidate, "the #if or other directive on line %u may hide control flow",
                          at->line);
    return true;
}

bool section_find_bounds(section *candidate)
{
    token *lock = candidate->lock;
    if (!check_function(candidate))
        return false;
    if (!is_whole_statement(lock))
        return refuse(candidate, "the lock is conditional, or its result is used");
    candidate->body = lock[1].partner + 2;
    token *block = enclosing(lock);
    candidate->exits = zeroed_array((size_t)(block->partner - lock), sizeof(early_exit));
    for (token *at = candidate->body; at < block->partner; at++) {
        if (!unlocks(candidate, at))
            continue;
        if (!is_whole_statement(at))
            return refuse(candidate, "the unlock on line %u is conditional, or its result is used",
                          at->line);
        if (enclosing(at) == block) {
            candidate->unlock = at;
            candidate->end = at[1].partner + 2;
            return check_directives(candidate);
        }
        if (!add_exit(candidate, at))
            return false;
        at = enclosing(at)->partner;
    }
    return refuse(candidate, "lock and unlock are in different functions or blocks");
}

const early_exit *tail_around(const section *candidate, const token *at)
{
    for (size_t i = 0; i < candidate->exit_count; i++)
        if (candidate->exits[i].unlock <= at && at < candidate->exits[i].end)
            return &candidate->exits[i];
    return NULL;
}

/* Whether a break, continue or case belongs to a statement that starts at or after `from`. */
static bool owned_within(token *from, const token *jump)
{
    const char *owners = is(jump, "break")      ? "for while do switch"
                         : is(jump, "continue") ? "for while do"
                                                : "switch";
    for (token *at = from; at < jump; at++)
        if (is_any(at, owners) && statement_end(at) > jump)
            return true;
    return false;
}

static bool is_label(const token *at)
{
    return is_name(at) && is(at + 1, ":") &&
           (starts_statement(at) || is_any(at - 1, "else do") ||
            (is(at - 1, ")") && is_any(at[-1].partner - 1, "if for while switch")));
}

bool section_check_jumps(section *candidate)
{
    for (token *at = candidate->body; at < candidate->unlock; at++) {
        const early_exit *way = tail_around(candidate, at);
        if (is_label(at))
            return refuse(candidate, "it holds the label '%s'", at->text);
        if (way && at >= way->tail && is_any(at, "pthread_mutex_lock"))
            return refuse(candidate, "a lock is taken after the unlock on line %u",
                          way->unlock->line);
        bool crosses = !way && is_any(at, "return goto");
        if (is_any(at, "break continue case default") &&
            !owned_within(way ? way->tail : candidate->body, at))
            crosses = !way || is_any(at, "case default") || owned_within(candidate->body, at);
        if (crosses)
            return refuse(candidate, "the %s on line %u crosses the section's bounds", at->text,
                          at->line);
    }
    if (candidate->lock->mark != MARK_PAIRED)
        return refuse(candidate, "Coccinelle cannot parse its function, or finds a path that does "
                                 "not unlock");
    return true;
}
