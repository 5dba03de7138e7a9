/* The lock to use when in doubt. One word, ready when zeroed, and safe to free as soon as it is
 * released. Private to one process. All its state is that word and the kernel's queue of sleepers,
 * so it does not matter how its users were linked.
 *
 * It is the futex mutex of Drepper's "Futexes Are Tricky", with three changes.
 *
 * Release is a load and a plain store, unless SLEEPERS is set. A waiter that sets the flag between
 * those two loses it, so whoever has set it sleeps only briefly, and then looks for itself. Nobody
 * sleeps for ever, so a waiter that a signal or a debugger has stopped holds up no other for long.
 *
 * The word has a tag of its holder. A waiter that keeps seeing one tag polls often, which costs
 * that holder nothing. One that sees the tag change is in a crowd, and backs off: first between its
 * polls, and then asleep.
 *
 * A waiter that has been woken in vain too often sets STARVING. The next release then leaves the
 * lock to the threads that have slept. */
#ifndef SY_ADAPTIVE_H
#define SY_ADAPTIVE_H

#include "lock.h"
#include "sync/annotations.h"

#define sy_adaptive_traits (SY_LOCK_TRY | SY_LOCK_SLEEPS)
#define sy_adaptive_summary "spins briefly, then sleeps; the default"

typedef struct {
    sy_atomic_u32 word;
} sy_adaptive_lock;

SY_NO_CONTEXT(adaptive)

/* Without HELD the word is 0, or else the other two flags: the lock is reserved. */
#define SY_ADAPTIVE_HELD 1u
#define SY_ADAPTIVE_SLEEPERS 2u
#define SY_ADAPTIVE_STARVING 4u
#define SY_ADAPTIVE_FLAGS 7u

#ifndef SY_ADAPTIVE_POLL_NS /* a model checker brings smaller ones */
#define SY_ADAPTIVE_POLL_NS 32
#define SY_ADAPTIVE_YIELD_AFTER_NS 1500
#define SY_ADAPTIVE_YIELD_NS (3 * (uint64_t)SY_SPIN_BEFORE_SLEEP_NS)
#define SY_ADAPTIVE_YIELDS 4 /* at least, since among many threads one yield takes milliseconds */
#define SY_ADAPTIVE_CROWD 3  /* changes of holder, after which a waiter sleeps */
/* A timer that is due after the kernel's next tick costs almost nothing to set. */
#define SY_ADAPTIVE_SHORTEST_SLEEP_NS 4000000
#define SY_ADAPTIVE_LONGEST_SLEEP_NS 256000000
#define SY_ADAPTIVE_SHORTEST_BACKOFF_NS 250000
#define SY_ADAPTIVE_LONGEST_BACKOFF_NS 4000000
#endif

/* The time until a deadline, or 0 once it has passed. */
typedef uint64_t sy_time_left(const void *deadline);

static inline int sy_adaptive_init(sy_adaptive_lock *lock, const sy_lock_config *config)
{
    (void)config;
    sy_store_relaxed(&lock->word, 0);
    return 0;
}

static inline void sy_adaptive_destroy(sy_adaptive_lock *lock)
{
    (void)lock;
}

/* From a word that is not held. A thread that has slept owes the next sleeper its wake-up, and
 * passes SLEEPERS as `owed`. The acquire pairs with the store and the CAS that release. */
SY_INLINE bool sy_adaptive_take(sy_adaptive_lock *lock, uint32_t seen, uint32_t owed)
{
    uint32_t tag = sy_thread_tag() & ~SY_ADAPTIVE_FLAGS;
    return sy_cas_acquire(&lock->word, seen, tag | SY_ADAPTIVE_HELD | owed);
}

SY_INLINE bool sy_adaptive_is_open(uint32_t word, uint32_t owed)
{
    return word == 0 || (owed && !(word & SY_ADAPTIVE_HELD));
}

/* It takes a reserved lock too, since the thread that reserved it may be gone. */
SY_INLINE bool sy_adaptive_try_acquire(sy_adaptive_lock *lock, sy_adaptive_context *context)
{
    (void)context;
    SY_BEFORE_LOCK(lock, SY_TSAN_TRY);
    uint32_t word = 0;
    while (!(word & SY_ADAPTIVE_HELD) &&
           SY_UNLIKELY(!sy_adaptive_take(lock, word, word & SY_ADAPTIVE_SLEEPERS)))
        word = sy_load_relaxed(&lock->word);
    SY_AFTER_LOCK(lock, SY_TSAN_TRY, !(word & SY_ADAPTIVE_HELD));
    return !(word & SY_ADAPTIVE_HELD);
}

/* A waiter's state between its spins and sleeps. */
typedef struct {
    uint32_t owed;
    uint32_t sleeps;
    uint32_t timeout_ns;
    uint32_t backoff_ns;
    bool in_crowd; /* as its last spin found */
} sy_adaptive_waiter;

/* The first polls are far apart, so that a holder of short sections goes on in its own cache. Later
 * ones follow a yield, which lets a holder on this CPU run. */
static inline bool sy_adaptive_spin(sy_adaptive_lock *lock, sy_adaptive_waiter *waiter)
{
    uint32_t delay_ns = SY_ADAPTIVE_BACKOFF_NS;
    uint32_t holder = 0, repeats = 0, yields = 0;
    uint32_t changes = waiter->in_crowd ? SY_ADAPTIVE_CROWD - 1 : 0;
    uint64_t give_up_ns = 0;
    for (uint32_t spun_ns = 0; changes < SY_ADAPTIVE_CROWD;) {
        bool changes_hands = changes > 0 && repeats < 2;
        if (spun_ns < (changes_hands ? SY_ADAPTIVE_YIELD_NS : SY_ADAPTIVE_YIELD_AFTER_NS)) {
            uint32_t pause_ns = repeats >= 2 ? SY_ADAPTIVE_POLL_NS : delay_ns;
            sy_pause_for(pause_ns);
            spun_ns += pause_ns;
        } else {
            uint64_t now_ns = sy_now_ns();
            if (yields++ == 0)
                give_up_ns = now_ns + SY_ADAPTIVE_YIELD_NS;
            else if (yields > SY_ADAPTIVE_YIELDS && now_ns >= give_up_ns)
                break;
            sy_yield();
            if (sy_now_ns() - now_ns > SY_ADAPTIVE_YIELD_AFTER_NS)
                holder = 0; /* another thread had this CPU, so a new holder shows no crowd */
        }
        uint32_t word = sy_load_relaxed(&lock->word);
        if (sy_adaptive_is_open(word, waiter->owed) && sy_adaptive_take(lock, word, waiter->owed))
            return true;
        word &= ~SY_ADAPTIVE_FLAGS;
        changes += holder && word && word != holder;
        repeats = word && (!holder || word == holder) ? repeats + 1 : 0;
        holder = word ? word : holder;
        delay_ns = repeats < 2 && delay_ns < SY_BACKOFF_MAX_NS ? 2 * delay_ns : delay_ns;
    }
    waiter->in_crowd = changes == SY_ADAPTIVE_CROWD;
    return false;
}

/* A waiter that asks for a wake-up makes the next release wake another, so the crowd would stay as
 * large. This one sleeps without asking. False once it has done so often enough. */
static inline bool sy_adaptive_back_off(sy_adaptive_waiter *waiter, uint64_t left_ns)
{
    uint32_t sleep_ns =
        waiter->backoff_ns ? 2 * waiter->backoff_ns : SY_ADAPTIVE_SHORTEST_BACKOFF_NS;
    if (sleep_ns > SY_ADAPTIVE_LONGEST_BACKOFF_NS)
        return false;
    waiter->backoff_ns = sleep_ns;
    sy_atomic_u32 unwatched = {0};
    sy_futex_wait_for(&unwatched, 0, left_ns < sleep_ns ? (uint32_t)left_ns : sleep_ns);
    return true;
}

/* Sets the flags that the waiter needs. Returns the new word, or 0 if it was no longer `seen`. */
static inline uint32_t sy_adaptive_ask(sy_adaptive_lock *lock, sy_adaptive_waiter *waiter,
                                       uint32_t seen)
{
    uint32_t word = seen | SY_ADAPTIVE_SLEEPERS;
    if (waiter->sleeps >= SY_ADAPTIVE_LOSSES)
        word |= SY_ADAPTIVE_STARVING;
    if (word != seen && !sy_cas_relaxed(&lock->word, seen, word))
        return 0;
    waiter->owed = SY_ADAPTIVE_SLEEPERS;
    if (!(seen & SY_ADAPTIVE_SLEEPERS) || !(seen & SY_ADAPTIVE_HELD))
        waiter->timeout_ns = SY_ADAPTIVE_SHORTEST_SLEEP_NS;
    return word;
}

/* Sleeps once, for at most `left_ns`. False if the word has changed since. */
static inline bool sy_adaptive_sleep(sy_adaptive_lock *lock, sy_adaptive_waiter *waiter,
                                     uint32_t seen, uint64_t left_ns)
{
    uint32_t word = sy_adaptive_ask(lock, waiter, seen);
    if (word == 0)
        return false;
    /* A release that has missed the flag is about to land, unless its thread was preempted. */
    if (!(seen & SY_ADAPTIVE_SLEEPERS))
        sy_pause_for(SY_ADAPTIVE_YIELD_AFTER_NS);
    if (sy_load_relaxed(&lock->word) != word)
        return false;
    sy_futex_wait_for(&lock->word, word,
                      left_ns < waiter->timeout_ns ? (uint32_t)left_ns : waiter->timeout_ns);
    waiter->sleeps++;
    if (waiter->timeout_ns < SY_ADAPTIVE_LONGEST_SLEEP_NS)
        waiter->timeout_ns *= 2;
    return sy_load_relaxed(&lock->word) == word;
}

/* `time_left` is NULL for no deadline. False if that has passed. */
SY_OUT_OF_LINE bool sy_adaptive_contend_until(sy_adaptive_lock *lock, sy_time_left *time_left,
                                              const void *deadline)
{
    sy_adaptive_waiter waiter = {0, 0, SY_ADAPTIVE_LONGEST_SLEEP_NS, 0, false};
    for (bool spins = true;;) {
        uint32_t word = sy_load_relaxed(&lock->word);
        bool is_open = sy_adaptive_is_open(word, waiter.owed);
        if (is_open && sy_adaptive_take(lock, word, waiter.owed))
            return true;
        uint64_t left_ns = time_left ? time_left(deadline) : UINT64_MAX;
        if (left_ns == 0)
            break;
        if (spins && !is_open && waiter.sleeps >= SY_ADAPTIVE_LOSSES)
            sy_adaptive_ask(lock, &waiter, word); /* while it is awake to take what is reserved */
        if (spins && sy_adaptive_spin(lock, &waiter))
            return true;
        if (spins && waiter.in_crowd && sy_adaptive_back_off(&waiter, left_ns))
            continue;
        spins = !spins && !is_open && !sy_adaptive_sleep(lock, &waiter, word, left_ns);
    }
    if (waiter.owed)
        sy_futex_wake_one(&lock->word);
    return false;
}

static inline uint64_t sy_time_left_until(const void *deadline_ns)
{
    uint64_t now_ns = sy_now_ns();
    return *(const uint64_t *)deadline_ns > now_ns ? *(const uint64_t *)deadline_ns - now_ns : 0;
}

/* False if the lock is not to be had before sy_now_ns() reaches the deadline. */
SY_INLINE bool sy_adaptive_acquire_before(sy_adaptive_lock *lock, uint64_t deadline_ns)
{
    if (sy_adaptive_try_acquire(lock, NULL))
        return true;
    SY_BEFORE_LOCK(lock, SY_TSAN_TRY);
    bool taken = sy_adaptive_contend_until(lock, sy_time_left_until, &deadline_ns);
    SY_AFTER_LOCK(lock, SY_TSAN_TRY, taken);
    return taken;
}

SY_INLINE void sy_adaptive_acquire(sy_adaptive_lock *lock, sy_adaptive_context *context)
{
    (void)context;
    SY_BEFORE_LOCK(lock, 0);
    if (SY_UNLIKELY(!sy_adaptive_take(lock, 0, 0)))
        sy_adaptive_contend_until(lock, NULL, NULL);
    SY_AFTER_LOCK(lock, 0, true);
}

/* The lock may be gone after the CAS, and the wake-up needs its address alone. */
SY_OUT_OF_LINE void sy_adaptive_release_and_wake(sy_adaptive_lock *lock)
{
    uint32_t word;
    do
        word = sy_load_relaxed(&lock->word);
    while (!sy_cas_release(&lock->word, word,
                           word & SY_ADAPTIVE_STARVING ? SY_ADAPTIVE_SLEEPERS | SY_ADAPTIVE_STARVING
                                                       : 0));
    sy_futex_wake_one(&lock->word);
}

SY_INLINE void sy_adaptive_release(sy_adaptive_lock *lock, sy_adaptive_context *context)
{
    (void)context;
    SY_BEFORE_UNLOCK(lock, 0);
    if (SY_UNLIKELY(sy_load_relaxed(&lock->word) & SY_ADAPTIVE_SLEEPERS))
        sy_adaptive_release_and_wake(lock);
    else
        sy_store_release(&lock->word, 0);
    SY_AFTER_UNLOCK(lock, 0);
}

#endif
