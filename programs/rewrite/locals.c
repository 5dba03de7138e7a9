/* A function's variables, and which of them a section shares with its caller. */
#include "section.h"
#include "support/fail.h"

static token *skip_specifiers(token *at)
{
    for (bool has_type = false;; at++) {
        if (is_any(at, "typeof __typeof__ __typeof _Atomic _Alignas __attribute__") &&
            is(at + 1, "(")) {
            has_type |= !is_any(at, "_Alignas __attribute__");
            at = at[1].partner;
        } else if (is_any(at, "struct union enum")) {
            at += at[1].kind == TOKEN_WORD;
            at = is(at + 1, "{") ? at[1].partner : at;
            has_type = true;
        } else if (is_any(at, "const volatile _Atomic static extern register auto typedef "
                              "_Thread_local __thread thread_local")) {
            continue;
        } else if (is_type_keyword(at) || (at->kind == TOKEN_WORD && !has_type)) {
            has_type = true;
        } else {
            return at;
        }
    }
}

/* Returns the token that ends the declaration. */
static token *add_declaration(section *candidate, token *start, token *scope_end, bool is_parameter)
{
    token *declarators = skip_specifiers(start);
    for (token *at = declarators;; at++) {
        local found = {start,        declarators,    at, at, skip_to(at, "= , ;"), scope_end,
                       is_parameter, .passed = false};
        while (found.name < found.end && !is_name(found.name))
            found.name++;
        if (found.name < found.end)
            candidate->locals[candidate->local_count++] = found;
        at = skip_to(found.end, ", ;");
        if (is_parameter || !is(at, ","))
            return at;
    }
}

void section_find_locals(section *candidate)
{
    token *body = candidate->function, *parameters = body[-1].partner;
    candidate->locals = zeroed_array((size_t)(body->partner - parameters), sizeof(local));
    for (token *at = parameters; is_any(at, "( ,");)
        at = add_declaration(candidate, at + 1, body->partner, true);
    for (token *at = body + 1; at < body->partner; at++) {
        bool in_for = is(at - 1, "(") && is(at - 2, "for");
        if (!in_for && !starts_statement(at))
            continue;
        if (starts_type(candidate->all, at) || (is_name(at) && at[1].kind == TOKEN_WORD))
            at = add_declaration(candidate, at,
                                 in_for ? statement_end(at - 2) : enclosing(at)->partner, false);
    }
}

local *local_named(const section *candidate, const token *use)
{
    for (size_t i = candidate->local_count; is_name(use) && i-- > 0;) {
        local *variable = &candidate->locals[i];
        if (variable->name <= use && use < variable->scope_end && is(variable->name, use->text))
            return variable;
    }
    return NULL;
}

static bool is_constant(const unit *all, const token *at, unsigned depth)
{
    if (!is_name(at) || unit_find(all, at, SYMBOL_CONSTANT | SYMBOL_TYPE, NULL))
        return true;
    const symbol *macro = unit_find(all, at, SYMBOL_MACRO, NULL);
    if (!macro || depth == 0)
        return false;
    for (const token *part = macro->body; part < macro->end; part++)
        if (!is_constant(all, part, depth - 1))
            return false;
    return true;
}

static bool has_fixed_size(section *candidate, const local *variable)
{
    token *from = variable->name + 1;
    if (variable->is_parameter && is(from, "["))
        from = from->partner;
    for (token *at = from; at < variable->end; at++) {
        token *bracket = enclosing(at);
        while (bracket && bracket >= from && !is(bracket, "["))
            bracket = enclosing(bracket);
        if (bracket && bracket >= from &&
            (local_named(candidate, at) || !is_constant(candidate->all, at, 8)))
            return refuse(candidate, "'%s' may be a variable-length array", variable->name->text);
    }
    return true;
}

/* Whether a type's name stands for an array or a function, which turn into pointers. */
static bool decays(const unit *all, const token *name, unsigned depth)
{
    const symbol *type = unit_find(all, name, SYMBOL_TYPE, NULL);
    if (!type || depth == 0)
        return is(name, "__builtin_va_list");
    return is_any(type->name + 1, "[ (") || decays(all, type->name - 1, depth - 1);
}

/* Types declared in the function cannot be named above it, and may hide others. */
static bool defines_types(const section *candidate)
{
    for (token *at = candidate->function; at < candidate->unlock; at++)
        if (is(at, "typedef") ||
            (is_any(at, "struct union enum") && (is(at + 1, "{") || is(at + 2, "{"))))
            return true;
    return false;
}

static bool can_point_to(section *candidate, const local *variable)
{
    token *start = variable->start, *name = variable->name;
    if (find_any(start, variable->declarators, "_Thread_local __thread thread_local"))
        return refuse(candidate, "it uses thread-local data ('%s')", name->text);
    bool known = !find_any(start, variable->end,
                           "register extern typeof __typeof__ __typeof __auto_type _Alignas "
                           "alignas __attribute__ asm __asm__") &&
                 !is(name + 1, "(") && !is_name(name + 1);
    for (token *at = start; at < variable->declarators; at++)
        if (is_name(at))
            known &= starts_type(candidate->all, at) &&
                     !(variable->is_parameter && name == variable->declarator &&
                       decays(candidate->all, at, 8));
    if (!known)
        return refuse(candidate, "the local '%s' is of unknown type, or has no address",
                      name->text);
    return has_fixed_size(candidate, variable);
}

/* Whether the caller may need, by name or by address, a variable that the section declares. */
static bool outlives(const section *candidate, const local *variable)
{
    bool spans_unlock = false, escapes = is(variable->name + 1, "[");
    for (token *at = variable->start; at < variable->declarators; at++)
        escapes |= decays(candidate->all, at, 8);
    for (token *at = variable->name + 1; at < variable->scope_end; at++) {
        bool unlocked = at >= candidate->unlock || tail_around(candidate, at);
        spans_unlock |= unlocked;
        const symbol *macro = unit_find(candidate->all, at, SYMBOL_MACRO, NULL);
        escapes |= macro && (macro_parameters(macro) ||
                             find_any(macro->body, macro->end, variable->name->text));
        if (local_named(candidate, at) != variable)
            continue;
        const token *before = at - 1;
        while (is(before, "("))
            before--;
        escapes |= unlocked || is(before, "&") || is(at + 1, ".");
    }
    return spans_unlock && escapes;
}

/* Its declaration goes to the caller, and its initializer becomes an assignment. */
static bool hoist(section *candidate, local *variable)
{
    token *name = variable->name, *end = variable->end;
    bool is_pointer = find_any(variable->declarator, name, "*");
    bool plain =
        enclosing(variable->start) == enclosing(candidate->lock) &&
        variable->declarator == variable->declarators && is(skip_to(end, ", ;"), ";") &&
        !(is(end, "=") && (is(end + 1, "{") || is(name + 1, "["))) &&
        !find_any(variable->start, name, "static") &&
        !(is_pointer ? is(name - 1, "const") : !!find_any(variable->start, name, "const")) &&
        !find_any(candidate->lock, name, name->text);
    if (!plain)
        return refuse(candidate,
                      "'%s' is declared inside and may be needed after the unlock; "
                      "declare it before the lock",
                      name->text);
    variable->hoisted = variable->passed = true;
    return can_point_to(candidate, variable);
}

/* Looks in the preprocessed function, where a declaration that a macro makes is in plain view. */
static bool declared_by_macro(const section *candidate, const token *use)
{
    const token *name = candidate->function[-1].partner - 1;
    const symbol *function = unit_find(candidate->all, name, SYMBOL_FUNCTION, NULL);
    for (token *at = function->name + 1; at < function->end; at++) {
        if (!is(at, use->text) || !is_name(at))
            continue;
        const token *before = at - 1;
        while (is(before, "*"))
            before--;
        if (starts_type(candidate->all, before))
            return true;
    }
    return false;
}

static bool bind_use(section *candidate, token *use)
{
    local *variable = local_named(candidate, use);
    if (variable && variable->name < candidate->lock) {
        variable->passed = true;
        return can_point_to(candidate, variable);
    }
    if (variable || is(use + 1, "("))
        return true;
    if (use->mark == MARK_LOCAL || !unit_find(candidate->all, use, SYMBOL_ANY, NULL) ||
        declared_by_macro(candidate, use))
        return refuse(candidate, "'%s' may be a local of unknown type", use->text);
    return true;
}

bool section_bind_locals(section *candidate)
{
    if (defines_types(candidate))
        return refuse(candidate, "its function defines a type, which is unknown outside it");
    for (token *at = candidate->lock + 2; at < candidate->body; at++)
        if (local_named(candidate, at))
            return refuse(candidate, "the mutex is a local, not one at file scope");
    for (token *at = candidate->body; at < candidate->unlock; at++)
        if (is_name(at) && !tail_around(candidate, at) && !bind_use(candidate, at))
            return false;
    for (size_t i = 0; i < candidate->local_count; i++) {
        local *variable = &candidate->locals[i];
        if (variable->name < candidate->body || variable->name > candidate->unlock ||
            tail_around(candidate, variable->name))
            continue;
        if (!has_fixed_size(candidate, variable) ||
            (outlives(candidate, variable) && !hoist(candidate, variable)))
            return false;
    }
    return true;
}
