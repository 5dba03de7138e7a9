#include "recipe.h"

static void add_step(struct recipe *recipe, size_t thread, enum action action)
{
    recipe->steps[recipe->step_count++] = (struct recipe_step){thread, action};
    recipe->needs_flush |= action == FLUSH;
    if (thread != EVERYONE && thread >= recipe->threads)
        recipe->threads = thread + 1;
}

struct recipe recipe_for(enum line_state state, size_t holder, size_t sharer)
{
    struct recipe result = {0};
    add_step(&result, holder, WRITE);
    /* A clean line must come from memory: read from a dirty copy, it would leave that one Owned. */
    if (state != MODIFIED && state != OWNED)
        add_step(&result, holder, FLUSH);
    if (state == EXCLUSIVE || state == SHARED)
        add_step(&result, holder, READ);
    if (state == SHARED || state == OWNED)
        add_step(&result, sharer, READ);
    return result;
}

struct recipe recipe_shared_by_all(size_t threads)
{
    struct recipe result = recipe_for(EXCLUSIVE, REQUESTER, REQUESTER);
    add_step(&result, EVERYONE, READ);
    result.threads = threads;
    return result;
}
