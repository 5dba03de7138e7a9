/* The accounting around each lock call. A thread writes to its own cache of tallies alone, so the
 * usual path has no atomic operation and shares no line. Most of it runs outside the lock. */
#ifndef PROGRAMS_PRELOAD_PROFILE_SECTIONS_H
#define PROGRAMS_PRELOAD_PROFILE_SECTIONS_H

#include "platforms/arch/arch.h"
#include "recorder.h"

SY_INLINE bool is_recording(void)
{
    _Atomic uint32_t *process = atomic_load_explicit(&current_process, memory_order_acquire);
    if (SY_LIKELY(self.process != 0 &&
                  self.process == atomic_load_explicit(process, memory_order_relaxed)))
        return !self.busy;
    return thread_join_profile();
}

SY_INLINE uint32_t site_of(struct caller caller)
{
    uint32_t callee = 0;
    for (int frames = 1;; frames++) {
        uint32_t index = atomic_load_explicit(
            &first_sites[hash_pair(caller.pc, callee, FIRST_SITE_BITS)], memory_order_acquire);
        if (SY_UNLIKELY(region->sites[index].pc != caller.pc ||
                        region->sites[index].callee != callee))
            index = site_search(callee, caller);
        const struct site *site = &region->sites[index];
        if (site->frame_words == 0 || frames == MAX_FRAMES)
            return index ? index : callee;
        caller = (struct caller){caller.stack[site->return_word], caller.stack + site->frame_words};
        callee = index;
    }
}

/* A thread with no cache gets `spare`, which close_tally then flushes. */
SY_INLINE struct tally *open_tally(struct tally_key key, struct tally *spare)
{
    if (SY_UNLIKELY(!self.cache)) {
        *spare = (struct tally){.key = key};
        return spare;
    }
    struct tally *tally = &self.cache[hash_pair(key.lock, key.site, FRONT_BITS)];
    if (SY_UNLIKELY(!same_key(tally->key, key)))
        tally_replace(tally, key);
    return tally;
}

SY_INLINE void close_tally(struct tally *tally)
{
    if (SY_UNLIKELY(!self.cache))
        tally_flush(tally);
}

/* Unordered clock reads on two CPUs can come out a little backwards. */
SY_INLINE uint64_t ticks_between(uint64_t start, uint64_t end)
{
    return end > start ? end - start : 0;
}

/* Adds the time since the mark to the thread's total, once however many sections are open. */
SY_INLINE void count_section_time(uint64_t now)
{
    uint64_t ticks = ticks_between(self.section_mark, now);
    self.section_mark = now;
    if (SY_LIKELY(self.slot)) {
        self.slot->section_ticks += ticks;
        self.slot->last_seen = now;
        return;
    }
    region->processes[self.process].section_ticks += ticks;
    region->processes[self.process].thread_ticks += ticks_between(self.started, now);
    self.started = now;
}

SY_INLINE struct held_lock *find_held(const void *lock)
{
    for (uint32_t i = self.depth; i-- > 0;)
        if (self.held[i].key.lock == (uintptr_t)lock)
            return &self.held[i];
    return NULL;
}

SY_INLINE void remove_held(struct held_lock *held)
{
    if (held != &self.held[--self.depth])
        *held = self.held[self.depth];
}

SY_INLINE void begin_hold(struct tally_key key, uint32_t repeats, uint64_t now)
{
    if (SY_UNLIKELY(self.depth == MAX_HELD)) {
        self.untimed++;
        region->losses[LOST_HOLDS]++;
        return;
    }
    if (self.depth == 0)
        self.section_mark = now;
    struct held_lock *held = &self.held[self.depth++];
    held->key = key;
    held->repeats = repeats;
    held->since = now;
    held->sampled = false;
    if (SY_UNLIKELY(self.until_sample != 0 && --self.until_sample == 0)) {
        counter_schedule();
        held->sampled = counter_read(&held->start);
        held->since = sy_ticks();
    }
}

/* A hold's end, read while the lock is still held. */
struct hold_end {
    uint64_t ticks;
    uint64_t events;
    bool sampled;
};

SY_INLINE struct hold_end read_hold_end(const struct held_lock *held)
{
    struct hold_end end = {.ticks = sy_ticks()};
    if (SY_UNLIKELY(held->sampled)) {
        struct counter_reading now;
        end.sampled = counter_read(&now);
        end.events = now.events - held->start.events;
        if (end.sampled && now.missed_ns != held->start.missed_ns) {
            end.sampled = false;
            region->losses[LOST_SAMPLES]++;
        }
    }
    return end;
}

SY_INLINE void end_hold(struct held_lock *held, struct hold_end end, uint64_t release_ticks,
                        bool for_condition)
{
    struct tally spare;
    struct tally *tally = open_tally(held->key, &spare);
    tally->of[HOLD_TICKS] += ticks_between(held->since, end.ticks);
    tally->of[RELEASE_TICKS] += release_ticks;
    tally->of[CONDITION_WAITS] += for_condition;
    if (SY_UNLIKELY(end.sampled)) {
        tally->of[SAMPLED]++;
        tally->of[EVENTS] += end.events;
    }
    close_tally(tally);
    count_section_time(end.ticks + release_ticks);
    remove_held(held);
}

SY_INLINE void note_wait(struct tally *tally, uint64_t start, uint64_t end)
{
    tally->of[WAIT_TICKS] += ticks_between(start, end);
    if (self.depth == 0)
        self.section_mark = start;
    count_section_time(end);
}

SY_INLINE void note_acquired(struct tally *tally, const void *lock, bool may_repeat, uint64_t now)
{
    tally->of[ACQUIRED]++;
    struct held_lock *held = find_held(lock);
    if (SY_UNLIKELY(held)) {
        if (may_repeat) {
            held->repeats++;
            return;
        }
        remove_held(held); /* another thread unlocked it */
    }
    begin_hold(tally->key, 0, now);
}

SY_INLINE void note_unknown_unlock(void)
{
    if (self.untimed > 0)
        self.untimed--;
    else
        region->losses[FOREIGN_UNLOCKS]++;
}

#endif
