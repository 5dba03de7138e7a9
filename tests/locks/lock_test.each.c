/* What every lock must do, under stress from more threads than most test machines have CPUs. */
#include "locks/selected.h"
#include "tests/tap.h"

enum { THREADS = 8, CLUSTERS = 4, CACHES = 2, LOCKS = 3, STRESS_NS = 100000000, LEAST_ROUNDS = 20 };

static struct {
    selected_lock lock;
    unsigned owner;
    uint64_t count;
} guarded[LOCKS];

static sy_atomic_u64 sections;
static void (*stress_round)(unsigned thread, unsigned round, selected_context *contexts);

static void open_locks(const sy_lock_config *config)
{
    sy_store_relaxed(&sections, 0);
    for (int i = 0; i < LOCKS; i++) {
        CHECK(lock_init(&guarded[i].lock, config) == 0);
        guarded[i].count = 0;
    }
}

static void close_locks(void)
{
    uint64_t total = 0;
    for (int i = 0; i < LOCKS; i++) {
        total += guarded[i].count;
        lock_destroy(&guarded[i].lock);
    }
    CHECK(total > 0 && total == sy_load_relaxed(&sections));
}

/* Yielding inside the section lets a queue build up, even on one CPU. */
static void critical_section(unsigned which, unsigned thread, unsigned round)
{
    guarded[which].owner = thread;
    uint64_t count = guarded[which].count;
    sy_compiler_barrier();
    if (round % 64 == thread)
        sy_yield();
    CHECK(guarded[which].owner == thread);
    guarded[which].count = count + 1;
    sy_fetch_add_relaxed(&sections, 1);
}

static void move_to(unsigned position)
{
    sy_assign_place((sy_place){position % CLUSTERS, position / CLUSTERS % CACHES});
}

static void stress_thread(unsigned thread)
{
    selected_context contexts[LOCKS];
    move_to(thread);
    for (int i = 0; i < LOCKS; i++)
        CHECK(lock_context_init(&contexts[i]) == 0);
    uint64_t end = sy_now_ns() + STRESS_NS;
    for (unsigned round = 0; round < LEAST_ROUNDS || sy_now_ns() < end; round++)
        stress_round(thread, round, contexts);
    for (int i = 0; i < LOCKS; i++)
        lock_context_destroy(&contexts[i]);
}

static void stress(void (*round)(unsigned, unsigned, selected_context *),
                   const sy_lock_config *config)
{
    open_locks(config);
    stress_round = round;
    run_threads(THREADS, stress_thread);
    close_locks();
}

static const sy_lock_config four_clusters = {THREADS, {CLUSTERS, CACHES}};

static void take_one(unsigned thread, unsigned round, selected_context *contexts)
{
    lock_acquire(&guarded[0].lock, contexts);
    critical_section(0, thread, round);
    lock_release(&guarded[0].lock, contexts);
}

static void excludes_8_threads_in_4_clusters(void)
{
    stress(take_one, &four_clusters);
}

static void excludes_with_the_default_config(void)
{
    stress(take_one, NULL);
}

static void excludes_more_threads_and_clusters_than_it_was_made_for(void)
{
    stress(take_one, &(sy_lock_config){3, {3, 1}});
}

static void take_all(unsigned thread, unsigned round, selected_context *contexts)
{
    for (unsigned i = 0; i < LOCKS; i++)
        lock_acquire(&guarded[i].lock, &contexts[(i + round) % LOCKS]);
    for (unsigned step = 0; step < LOCKS; step++) {
        unsigned i = (thread + step * (1 + round % 2)) % LOCKS;
        critical_section(i, thread, round);
        lock_release(&guarded[i].lock, &contexts[(i + round) % LOCKS]);
    }
}

static void releases_several_in_any_order(void)
{
    stress(take_all, &four_clusters);
}

static void take_while_moving(unsigned thread, unsigned round, selected_context *contexts)
{
    lock_context_destroy(contexts);
    CHECK(lock_context_init(contexts) == 0);
    lock_acquire(&guarded[0].lock, contexts);
    move_to(thread + round);
    critical_section(0, thread, round);
    lock_release(&guarded[0].lock, contexts);
}

static void survives_migration_and_short_lived_contexts(void)
{
    stress(take_while_moving, &four_clusters);
}

#if LOCK_TRAITS & SY_LOCK_TRY
static bool try_once(unsigned thread, unsigned round, selected_context *context)
{
    if (!lock_try_acquire(&guarded[0].lock, context))
        return false;
    critical_section(0, thread, round);
    lock_release(&guarded[0].lock, context);
    return true;
}

static void try_or_take(unsigned thread, unsigned round, selected_context *contexts)
{
    if (!try_once(thread, round, contexts) && thread % 2)
        take_one(thread, round, contexts);
}

static void try_acquire_excludes(void)
{
    stress(try_or_take, &four_clusters);
}

static void try_and_fail(unsigned thread)
{
    selected_context context;
    move_to(thread);
    CHECK(lock_context_init(&context) == 0);
    CHECK(!lock_try_acquire(&guarded[0].lock, &context));
    lock_context_destroy(&context);
}

static void try_acquire_fails_only_while_held(void)
{
    open_locks(&four_clusters);
    for (unsigned place = 0; place < THREADS; place++) {
        selected_context context;
        move_to(place);
        CHECK(lock_context_init(&context) == 0);
        CHECK(try_once(0, 1, &context));
        lock_acquire(&guarded[0].lock, &context);
        run_threads(THREADS, try_and_fail);
        lock_release(&guarded[0].lock, &context);
        lock_context_destroy(&context);
    }
    close_locks();
}
#endif

int main(void)
{
    RUN(excludes_8_threads_in_4_clusters);
    RUN(excludes_with_the_default_config);
    RUN(excludes_more_threads_and_clusters_than_it_was_made_for);
    RUN(releases_several_in_any_order);
    RUN(survives_migration_and_short_lived_contexts);
#if LOCK_TRAITS & SY_LOCK_TRY
    RUN(try_acquire_excludes);
    RUN(try_acquire_fails_only_while_held);
#endif
    return 0;
}
