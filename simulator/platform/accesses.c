/* The functions that code compiled with -fsanitize=thread calls for each access. One host thread
 * runs everything, so an atomic operation is a plain one, once its time has come. */
#include "back_end.h"

#include "accesses.h"
#include "simulator/model/polling.h"

const sy_atomic_u32 *counted_flag;

/* NULL outside the model. */
static struct line *reach(const volatile void *address, bool writes, uint64_t cost)
{
    if (!caches_are_on || !current)
        return NULL;
    thread_spend(cost);
    struct line *line = caches_access((const void *)address, writes);
    current->polling.last_load = NULL;
    polling_note(line);
    return line;
}

/* A change to the thread's own stack shows when that is compared. */
static void note_change(struct line *line, const volatile void *address, bool changed)
{
    if (!line || !changed)
        return;
    caches_note_change(line);
    if ((const char *)address < current->stack_bottom ||
        (const char *)address >= current->stack_top)
        current->polling.has_acted = true;
}

static void reach_range(const void *address, size_t bytes, bool writes)
{
    for (size_t done = 0; done < bytes;
         done += SY_LINE_BYTES - ((uintptr_t)address + done) % SY_LINE_BYTES)
        note_change(reach((const char *)address + done, writes, ACCESS_COST), address, writes);
}

/* A loop that only loads one word is a wait too, though it has no pause. */
static __attribute__((noinline)) void pause_between_loads(void)
{
    __builtin_unwind_init();
    polling_pause(0);
    sy_compiler_barrier();
}

static void reach_to_load(const volatile void *address)
{
    if (address == counted_flag && current) {
        thread_spend(ACCESS_COST);
        if (current->now > horizon)
            thread_catch_up();
        current->stop_polls++;
        current->polling.last_load = NULL;
    } else if (current) {
        if (current->polling.last_load == address || !caches_are_on)
            pause_between_loads();
        if (!reach(address, false, ACCESS_COST))
            thread_spend(ACCESS_COST);
        current->polling.last_load = (const void *)address;
    }
}

/* NOLINTBEGIN(bugprone-reserved-identifier,bugprone-macro-parentheses) */
#define HOOK(type, name, ...)                                                                      \
    type __tsan_##name(__VA_ARGS__);                                                               \
    type __tsan_##name(__VA_ARGS__)

#define PLAIN(kind, bytes)                                                                         \
    HOOK(void, kind##read##bytes, const void *at)                                                  \
    {                                                                                              \
        reach_range(at, bytes, false);                                                             \
    }                                                                                              \
    HOOK(void, kind##write##bytes, const void *at)                                                 \
    {                                                                                              \
        reach_range(at, bytes, true);                                                              \
    }

#define MODIFY(bits, name, result)                                                                 \
    HOOK(uint##bits##_t, atomic##bits##_##name, uint##bits##_t *at, uint##bits##_t value,          \
         int order)                                                                                \
    {                                                                                              \
        (void)order;                                                                               \
        struct line *line = reach(at, true, ATOMIC_COST);                                          \
        uint##bits##_t old = *at;                                                                  \
        *at = (uint##bits##_t)(result);                                                            \
        note_change(line, at, *at != old);                                                         \
        return old;                                                                                \
    }

#define COMPARE(bits, name)                                                                        \
    HOOK(int, atomic##bits##_compare_exchange_##name, uint##bits##_t *at,                          \
         uint##bits##_t *expected, uint##bits##_t value, int order, int otherwise)                 \
    {                                                                                              \
        uint##bits##_t wanted = *expected;                                                         \
        *expected =                                                                                \
            __tsan_atomic##bits##_compare_exchange_val(at, wanted, value, order, otherwise);       \
        return *expected == wanted;                                                                \
    }

#define ATOMIC(bits)                                                                               \
    HOOK(uint##bits##_t, atomic##bits##_load, const uint##bits##_t *at, int order)                 \
    {                                                                                              \
        (void)order;                                                                               \
        reach_to_load(at);                                                                         \
        return *at;                                                                                \
    }                                                                                              \
    HOOK(void, atomic##bits##_store, uint##bits##_t *at, uint##bits##_t value, int order)          \
    {                                                                                              \
        struct line *line =                                                                        \
            reach(at, true, order == __ATOMIC_SEQ_CST ? ATOMIC_COST : ACCESS_COST);                \
        note_change(line, at, *at != value);                                                       \
        *at = value;                                                                               \
    }                                                                                              \
    HOOK(uint##bits##_t, atomic##bits##_compare_exchange_val, uint##bits##_t *at,                  \
         uint##bits##_t expected, uint##bits##_t value, int order, int otherwise)                  \
    {                                                                                              \
        (void)order, (void)otherwise;                                                              \
        struct line *line = reach(at, true, ATOMIC_COST);                                          \
        uint##bits##_t old = *at;                                                                  \
        *at = old == expected ? value : old;                                                       \
        note_change(line, at, *at != old);                                                         \
        return old;                                                                                \
    }                                                                                              \
    COMPARE(bits, strong)                                                                          \
    COMPARE(bits, weak)                                                                            \
    MODIFY(bits, exchange, value)                                                                  \
    MODIFY(bits, fetch_add, old + value)                                                           \
    MODIFY(bits, fetch_sub, old - value)                                                           \
    MODIFY(bits, fetch_and, old &value)                                                            \
    MODIFY(bits, fetch_or, old | value)                                                            \
    MODIFY(bits, fetch_xor, old ^ value)                                                           \
    MODIFY(bits, fetch_nand, ~(old & value))

/* clang-format off */
PLAIN(, 1) PLAIN(, 2) PLAIN(, 4) PLAIN(, 8) PLAIN(, 16)
PLAIN(unaligned_, 2) PLAIN(unaligned_, 4) PLAIN(unaligned_, 8) PLAIN(unaligned_, 16)
ATOMIC(8) ATOMIC(16) ATOMIC(32) ATOMIC(64)

HOOK(void, read_range, const void *at, size_t bytes) { reach_range(at, bytes, false); }
HOOK(void, write_range, const void *at, size_t bytes) { reach_range(at, bytes, true); }
HOOK(void, init, void) {}
HOOK(void, func_entry, void *caller) { (void)caller; }
HOOK(void, func_exit, void) {}
HOOK(void, atomic_signal_fence, int order) { (void)order; }
/* clang-format on */

HOOK(void, atomic_thread_fence, int order)
{
    if (current && order == __ATOMIC_SEQ_CST)
        thread_spend(ATOMIC_COST);
}

HOOK(void *, memmove, void *to, const void *from, size_t bytes)
{
    reach_range(from, bytes, false);
    reach_range(to, bytes, true);
    return __builtin_memmove(to, from, bytes);
}

HOOK(void *, memcpy, void *to, const void *from, size_t bytes)
{
    return __tsan_memmove(to, from, bytes);
}

HOOK(void *, memset, void *to, int value, size_t bytes)
{
    reach_range(to, bytes, true);
    return __builtin_memset(to, value, bytes);
}

uint32_t simulated_load(const uint32_t *word)
{
    reach(word, false, ACCESS_COST);
    return *word;
}

uint32_t simulated_swap(uint32_t *word, uint32_t value)
{
    return __tsan_atomic32_exchange(word, value, __ATOMIC_SEQ_CST);
}

bool simulated_cas(uint32_t *word, uint32_t expected, uint32_t desired)
{
    return __tsan_atomic32_compare_exchange_val(word, expected, desired, __ATOMIC_SEQ_CST,
                                                __ATOMIC_SEQ_CST) == expected;
}
/* NOLINTEND(bugprone-reserved-identifier,bugprone-macro-parentheses) */

/* The model has one access in flight for each thread, so this waits for its line. */
void sy_prefetch_write(const void *address)
{
    reach(address, true, ACCESS_COST);
}

void sy_store_streaming(sy_atomic_u64 *word, uint64_t value)
{
    if (caches_are_on && current) {
        thread_spend(ACCESS_COST);
        caches_stream(word);
        current->polling.has_acted = true;
    }
    word->value = value;
}

bool sy_cas_pair(sy_atomic_pair *pair, uint64_t first, uint64_t second, uint64_t new_first,
                 uint64_t new_second)
{
    struct line *line = reach(pair, true, ATOMIC_COST);
    if (pair->words[0] != first || pair->words[1] != second)
        return false;
    sy_pair_init(pair, new_first, new_second);
    note_change(line, pair, true);
    return true;
}
