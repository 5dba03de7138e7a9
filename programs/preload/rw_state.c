#include "programs/preload/rw_state.h"

#include <string.h>

#include "locks/adaptive.h"

enum { STATES_BEFORE_REUSE = 1024, TRIES_TO_REUSE = 16, BEING_MOVED = 1 << 30 };

static struct {
    SY_PADDED sy_adaptive_lock guard; /* also of every change of owner */
    rw_state *hand;
    size_t count;
} ring;

static bool try_to_move(rw_state *state, pthread_rwlock_t *rwlock)
{
    if (!sy_cas_acquire(&state->pins, 0, BEING_MOVED)) /* pairs with rw_state_unpin */
        return false;
    sy_rw_context context;
    sy_rw_context_init(&context);
    bool is_idle = sy_rw_write_try_acquire(&state->lock, &context);
    if (is_idle) {
        sy_store_relaxed(&state->owner, rwlock);
        sy_rw_write_release(&state->lock, &context);
    }
    sy_fetch_add_release(&state->pins, -(uint32_t)BEING_MOVED); /* pairs with rw_state_pin */
    return is_idle;
}

static rw_state *state_for(pthread_rwlock_t *rwlock)
{
    for (int i = 0; ring.count >= STATES_BEFORE_REUSE && i < TRIES_TO_REUSE; i++) {
        ring.hand = ring.hand->next;
        if (try_to_move(ring.hand, rwlock))
            return ring.hand;
    }
    rw_state *state = SY_NEW(rw_state, 1);
    if (sy_rw_init(&state->lock, NULL) != 0)
        die(1, "a readers-writer lock failed to initialise", NULL);
    sy_store_relaxed(&state->owner, rwlock);
    state->generation = settings.generation;
    state->next = ring.hand ? ring.hand->next : state;
    if (ring.hand)
        ring.hand->next = state;
    ring.hand = state;
    ring.count++;
    return state;
}

rw_state *rw_state_pin(pthread_rwlock_t *rwlock)
{
    rw_state *state = rw_state_hint(rwlock);
    if (state) {
        if (sy_fetch_add_acquire(&state->pins, 1) < BEING_MOVED && rw_state_serves(state, rwlock))
            return state;
        rw_state_unpin(state);
    }
    sy_adaptive_acquire(&ring.guard, NULL);
    state = rw_state_hint(rwlock);
    if (!rw_state_serves(state, rwlock)) {
        state = state_for(rwlock);
        sy_store_release(&((replaced_rwlock *)rwlock)->state, state); /* pairs with the hint */
    }
    sy_fetch_add_relaxed(&state->pins, 1);
    sy_adaptive_release(&ring.guard, NULL);
    return state;
}

void rw_state_unpin(rw_state *state)
{
    sy_fetch_add_release(&state->pins, UINT32_MAX);
}

void rw_state_after_fork(void)
{
    memset(&ring, 0, sizeof ring);
}
