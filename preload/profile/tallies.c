/* The shared table, which takes the tallies that fall out of the threads' caches. */
#include <string.h>

#include "recorder.h"

enum {
    BUCKET_BITS = 19,
    /* The table fills in three stages, so that a flood of short-lived locks leaves room for a hot
     * one that comes later, and both leave room for the merged rest. */
    ROOM_FOR_ANY = MAX_ENTRIES / 2,
    ROOM_FOR_NOTABLE = MAX_ENTRIES / 8 * 7,
    NOTABLE_ACQUISITIONS = 8,
};
_Static_assert(1 << BUCKET_BITS == 2 * MAX_ENTRIES, "a search ends at an empty bucket");

static struct tally *find_entry(struct tally_key key, uint32_t room)
{
    uint32_t fresh = 0;
    uint32_t at = hash_pair(key.lock, (uint64_t)key.process << 18 | key.site, BUCKET_BITS);
    for (;; at = (at + 1) % SY_COUNT(region->buckets)) {
        uint32_t index = atomic_load(&region->buckets[at]);
        if (index == 0) {
            fresh = fresh ? fresh : take_index(&region->last_entry, room);
            if (fresh == 0)
                return NULL;
            region->entries[fresh].key = key;
            if (atomic_compare_exchange_strong(&region->buckets[at], &index, fresh))
                return &region->entries[fresh];
        }
        if (same_key(region->entries[index].key, key))
            return &region->entries[index];
    }
}

void tally_flush(struct tally *tally)
{
    struct tally_key key = tally->key;
    if (key.process == 0)
        return;
    bool notable = tally->of[CONTENDED] > 0 || tally->of[ACQUIRED] >= NOTABLE_ACQUISITIONS;
    struct tally *entry = find_entry(key, notable ? ROOM_FOR_NOTABLE : ROOM_FOR_ANY);
    if (!entry) {
        key.lock = 0;
        entry = find_entry(key, MAX_ENTRIES);
    }
    if (!entry)
        region->losses[LOST_ACQUISITIONS] += tally->of[ACQUIRED];
    for (int i = 0; entry && i < MEASURES; i++)
        if (tally->of[i] > 0)
            __atomic_fetch_add(&entry->of[i], tally->of[i], __ATOMIC_RELAXED);
    memset(tally, 0, sizeof *tally);
}
