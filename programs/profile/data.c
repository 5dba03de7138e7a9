/* The program could write anywhere in the region, and its children may still be running, so no
 * index from there is trusted. */
#include "data.h"

#include <signal.h>
#include <stdlib.h>
#include <unistd.h>

#include "support/fail.h"
#include "support/units.h"

void tally_add(struct tally *sum, const struct tally *part)
{
    for (int i = 0; i < MEASURES; i++)
        sum->of[i] += part->of[i];
}

uint64_t tally_ticks(const struct tally *tally)
{
    return tally->of[WAIT_TICKS] + tally->of[HOLD_TICKS] + tally->of[RELEASE_TICKS];
}

static int order(uint64_t a, uint64_t b)
{
    return (a > b) - (a < b);
}

static int order_locks(struct tally_key a, struct tally_key b)
{
    if (a.process != b.process)
        return order(a.process, b.process);
    return a.lock != b.lock ? order(a.lock, b.lock)
                            : order(a.mode != MODE_MUTEX, b.mode != MODE_MUTEX);
}

static int by_key(const void *left, const void *right)
{
    struct tally_key a = ((const struct tally *)left)->key;
    struct tally_key b = ((const struct tally *)right)->key;
    int locks = order_locks(a, b);
    return locks ? locks : a.site != b.site ? order(a.site, b.site) : order(a.mode, b.mode);
}

static int by_time(const void *left, const void *right)
{
    const struct tally *a = &((const struct profiled_lock *)left)->total;
    const struct tally *b = &((const struct profiled_lock *)right)->total;
    int time = order(tally_ticks(b), tally_ticks(a));
    return time ? time : by_key(a, b);
}

static size_t copy_used(struct tally *to, const struct tally *from, size_t count)
{
    size_t used = 0;
    for (size_t i = 0; i < count; i++) {
        struct tally tally = from[i];
        if (tally.key.process != 0 && tally.key.site < MAX_SITES && tally.key.mode <= MODE_WRITE &&
            (tally.of[ACQUIRED] || tally.of[FAILED] || tally_ticks(&tally)))
            to[used++] = tally;
    }
    return used;
}

/* The shared table and the caches, sorted, with one tally for each key. Returns their number. */
static size_t gather_tallies(struct profile *profile)
{
    const struct region *region = profile->region;
    size_t entries = min_u64(region->last_entry, MAX_ENTRIES - 1);
    size_t slots = min_u64(region->last_slot, MAX_SLOTS - 1);
    size_t cached = cache_start(slots + 1);
    struct tally *all = zeroed_array(entries + cached, sizeof *all);
    size_t count = copy_used(all, region->entries + 1, entries);
    count += copy_used(all + count, region->caches, cached);
    qsort(all, count, sizeof *all, by_key);
    size_t distinct = 0;
    for (size_t i = 0; i < count; i++)
        if (distinct > 0 && by_key(&all[distinct - 1], &all[i]) == 0)
            tally_add(&all[distinct - 1], &all[i]);
        else
            all[distinct++] = all[i];
    profile->tallies = all;
    return distinct;
}

static void gather_locks(struct profile *profile)
{
    size_t count = gather_tallies(profile);
    profile->locks = zeroed_array(count, sizeof *profile->locks);
    struct profiled_lock *lock = NULL;
    for (size_t i = 0; i < count; i++) {
        const struct tally *tally = &profile->tallies[i];
        if (!lock || order_locks(lock->total.key, tally->key) != 0) {
            lock = &profile->locks[profile->lock_count++];
            lock->total.key = tally->key;
            lock->sites = tally;
        }
        lock->site_count++;
        tally_add(&lock->total, tally);
    }
    qsort(profile->locks, profile->lock_count, sizeof *profile->locks, by_time);
}

/* When the threads that never said goodbye ended. 0 for a descendant that was killed or called
 * _exit: nobody saw when, so its last lock call has to do. */
static uint64_t end_of(const struct process *process, uint64_t end)
{
    if (process->ended)
        return process->ended;
    bool is_ours = process->parent_pid == getpid();
    return is_ours || (process->pid > 0 && kill(process->pid, 0) == 0) ? end : 0;
}

static void gather_threads(struct profile *profile, uint64_t end)
{
    const struct region *region = profile->region;
    size_t processes = min_u64(region->last_process, MAX_PROCESSES - 1);
    size_t slots = min_u64(region->last_slot, MAX_SLOTS - 1);
    uint64_t *last_seen = zeroed_array(MAX_PROCESSES, sizeof *last_seen);
    profile->thread_ticks = zeroed_array(MAX_PROCESSES, sizeof *profile->thread_ticks);
    for (const struct slot *slot = region->slots + 1; slot <= region->slots + slots; slot++)
        last_seen[slot->process] = max_u64(last_seen[slot->process], slot->last_seen);
    for (const struct slot *slot = region->slots + 1; slot <= region->slots + slots; slot++) {
        if (slot->pid <= 0)
            continue;
        uint16_t owner = slot->process;
        uint64_t ended = max_u64(end_of(&region->processes[owner], end), last_seen[owner]);
        profile->thread_ticks[owner] += ended - min_u64(slot->started, ended);
        profile->all_section_ticks += slot->section_ticks;
    }
    for (size_t i = 1; i <= processes; i++) {
        const struct process *process = &region->processes[i];
        profile->thread_ticks[i] += process->thread_ticks;
        profile->all_thread_ticks += profile->thread_ticks[i];
        profile->all_section_ticks += process->section_ticks;
        profile->threads += process->threads;
        profile->processes += process->threads > 0;
    }
    free(last_seen);
}

void profile_gather(struct profile *profile, const struct region *region, uint64_t end)
{
    *profile = (struct profile){.region = region};
    gather_locks(profile);
    gather_threads(profile, end);
}

void profile_free(struct profile *profile)
{
    free(profile->tallies);
    free(profile->locks);
    free(profile->thread_ticks);
}
