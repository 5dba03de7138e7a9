/* What must not move to another thread or function. The search follows macros and calls, and what
 * it cannot see counts as unsafe. */
#include <string.h>

#include "section.h"

static const struct {
    const char *words, *reason;
} hazards[] = {
    {"pthread_cond_wait pthread_cond_timedwait pthread_cond_clockwait", "a condition wait"},
    {"pthread_mutex_trylock pthread_mutex_timedlock pthread_mutex_clocklock",
     "a trylock or timed lock"},
    {"pthread_mutex_lock pthread_rwlock_rdlock pthread_rwlock_wrlock pthread_spin_lock mtx_lock "
     "sem_wait flockfile sy_rewritten_run",
     "a lock taken inside the section"},
    {"pthread_mutex_unlock pthread_rwlock_unlock pthread_spin_unlock mtx_unlock",
     "an unlock that is not the section's own"},
    {"errno __errno_location h_errno _Thread_local __thread thread_local pthread_self gettid "
     "pthread_getspecific pthread_setspecific",
     "thread-local data"},
    {"alloca __builtin_alloca va_start va_arg __builtin_frame_address __builtin_return_address",
     "a use of the stack frame"},
    {"setjmp _setjmp sigsetjmp __sigsetjmp longjmp _longjmp siglongjmp pthread_exit exit fork",
     "a jump out of the function"},
    {"asm __asm__ __asm", "inline assembly"},
};

static const char harmless[] =
    "memcpy memmove memset memcmp memchr strlen strnlen strcmp strncmp strcpy strncpy strcat "
    "strchr strrchr strstr strdup strndup snprintf sprintf malloc calloc realloc free abs labs "
    "llabs abort assert __assert_fail time clock_gettime gettimeofday pthread_cond_signal "
    "pthread_cond_broadcast __builtin_expect __builtin_prefetch";

const char *hazard_of(const token *at)
{
    for (size_t i = 0; at->kind == TOKEN_WORD && i < sizeof hazards / sizeof *hazards; i++)
        if (is_any(at, hazards[i].words) && !is_any(at - 1, ". ->"))
            return hazards[i].reason;
    return NULL;
}

static bool is_harmless(const section *candidate, const token *name)
{
    return is_any(name, harmless) || is_any(name, candidate->trusted) ||
           strncmp(name->text, "__atomic_", 9) == 0 || strncmp(name->text, "__sync_", 7) == 0;
}

static bool is_parameter(const symbol *macro, const token *at)
{
    return macro_parameters(macro) && find_any(macro->name + 1, macro->body, at->text);
}

/* A local that moves turns into an expression, so a macro must not use it as a member's name, or
 * declare it. */
static bool takes_local_as_name(const section *candidate, const symbol *macro, const token *use)
{
    token *parameter = macro_parameters(macro), *argument = use[1].partner->partner;
    for (; parameter && is_any(parameter, "( ,") && is_any(argument, "( ,");
         parameter = skip_to(parameter + 1, ","), argument = skip_to(argument + 1, ",")) {
        if (use < candidate->body || use >= candidate->end || !local_named(candidate, argument + 1))
            continue;
        for (token *at = macro->body; at < macro->end; at++)
            if (is(at, parameter[1].text) && (!is_name(at) || starts_type(candidate->all, at - 1)))
                return true;
    }
    return false;
}

/* Whether the macro named here means the same in another function. */
static bool check_macro(section *candidate, const token *name)
{
    unit *all = candidate->all;
    for (symbol *macro = NULL; (macro = unit_find(all, name, SYMBOL_MACRO, macro));) {
        if (takes_local_as_name(candidate, macro, name))
            return refuse(candidate, "the macro %s depends on the names of locals", name->text);
        if (macro->visit == all->visit || is(name, "assert"))
            continue;
        macro->visit = all->visit;
        token *body = macro->body, *end = macro->end;
        bool wrapped = is(body, "do") && is(end - 1, ")");
        if (!macro->own.balanced || find_any(body, end, "return goto break continue case") ||
            (!wrapped && find_any(body, end, "for while switch if else ;")))
            return refuse(candidate, "the macro %s may hide control flow", name->text);
        for (token *at = body; at < end; at++) {
            bool bound = is(at, "#") && !is_any(end - 1, "U L UL LL ULL"); /* as in UINT64_C */
            for (size_t i = 0; is_name(at) && i < candidate->local_count; i++)
                bound |= is(at, candidate->locals[i].name->text) && !is_parameter(macro, at);
            if (bound)
                return refuse(candidate, "the macro %s depends on the names of locals", name->text);
            if (is_name(at) && !check_macro(candidate, at))
                return false;
        }
    }
    return true;
}

static bool calls_pointer(const unit *all, const token *at)
{
    if (!is(at + 1, "("))
        return false;
    if (is(at, ")")) {
        const token *open = at->partner;
        bool is_cast = starts_type(all, open + 1) && !is_name(open - 1);
        return !is_cast && !is_any(open - 1, "if for while switch");
    }
    return is(at, "]") || (at->kind == TOKEN_WORD && is_any(at - 1, ". ->"));
}

/* `in_frame` is false in the functions that the section calls. */
static bool check_token(section *candidate, const token *at, bool in_frame);

static bool check_definitions(section *candidate, const token *name, bool in_frame)
{
    unit *all = candidate->all;
    unsigned kinds = SYMBOL_FUNCTION | (in_frame ? SYMBOL_MACRO : 0);
    bool visible = false;
    for (symbol *found = NULL; (found = unit_find(all, name, kinds, found));) {
        bool is_macro = found->kind == SYMBOL_MACRO;
        visible |= !is_macro ||
                   (macro_parameters(found) && !find_any(found->body, found->end, name->text));
        if (found->visit == all->visit)
            continue;
        found->visit = all->visit;
        for (token *at = found->body; at < found->end; at++) {
            if (is_name(at) && is(at + 1, "(") && find_any(found->name + 1, found->body, at->text))
                return refuse(candidate, "%s calls its parameter '%s'", name->text, at->text);
            if (!check_token(candidate, at, is_macro))
                return false;
        }
    }
    if (is(name + 1, "(") && !visible)
        return refuse(candidate, "it calls %s, whose body is not in view (see --trust)",
                      name->text);
    return true;
}

static bool check_token(section *candidate, const token *at, bool in_frame)
{
    if (hazard_of(at))
        return refuse(candidate, "%s (%s)", hazard_of(at), at->text);
    if (calls_pointer(candidate->all, at))
        return refuse(candidate, "it calls a function through a pointer");
    if (in_frame && is_any(at, "__func__ __FUNCTION__ __PRETTY_FUNCTION__ __LINE__ __COUNTER__ "
                               "__attribute__"))
        return refuse(candidate, "%s would mean something else in another function", at->text);
    if (in_frame && is(at, "{") && is(at - 1, ")") &&
        !is_any(at[-1].partner - 1, "if for while switch"))
        return refuse(candidate, "a compound literal or a macro's block may not survive the move");
    if (!is_name(at) || is_harmless(candidate, at))
        return true;
    if (unit_find(candidate->all, at, SYMBOL_THREAD_LOCAL, NULL))
        return refuse(candidate, "thread-local data (%s)", at->text);
    return check_definitions(candidate, at, in_frame);
}

bool section_check_hazards(section *candidate)
{
    candidate->all->visit++;
    for (token *at = candidate->body; at < candidate->unlock; at++) {
        if (tail_around(candidate, at))
            continue;
        if (local_named(candidate, at) && is(at + 1, "("))
            return refuse(candidate, "it calls a function through a pointer");
        if (!local_named(candidate, at) && !check_token(candidate, at, true))
            return false;
    }
    candidate->all->visit++;
    for (token *at = candidate->body; at < candidate->unlock; at++)
        if (is_name(at) && !check_macro(candidate, at))
            return false;
    return true;
}
