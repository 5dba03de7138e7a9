/* Where a tally goes from the front of its thread's cache: to the back, and then to the shared
 * table. */
#include <string.h>

#include "recorder.h"

enum {
    BUCKET_BITS = 19,
    /* The table fills in three stages, so that a flood of short-lived locks leaves room for a hot
     * one that comes later, and both leave room for the merged rest. */
    ROOM_FOR_ANY = MAX_ENTRIES / 2,
    ROOM_FOR_NOTABLE = MAX_ENTRIES / 8 * 7,
    NOTABLE_ACQUISITIONS = 8,
    BACK_PROBES = 4,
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

static struct tally *back_place(struct tally_key key, uint32_t probe)
{
    uint32_t at = hash_pair(key.lock, key.site, self.back_bits) + probe;
    return &self.cache[(1u << FRONT_BITS) + (at & ((1u << self.back_bits) - 1))];
}

static struct tally *find_in_back(struct tally_key key)
{
    for (uint32_t probe = 0; probe < BACK_PROBES; probe++) {
        struct tally *place = back_place(key, probe);
        if (place->key.process == 0 || same_key(place->key, key))
            return place;
    }
    tally_flush(back_place(key, 0));
    return back_place(key, 0);
}

/* The newcomer's place at the back is fetched now, so that nobody waits for it when it moves there.
 * With a striped lock, such waits would be most of the profiler's cost. */
void tally_replace(struct tally *front, struct tally_key key)
{
    __builtin_prefetch(back_place(key, 0), 1);
    __builtin_prefetch((char *)back_place(key, 0) + SY_LINE_BYTES, 1);
    __builtin_prefetch(back_place(key, 1), 1);
    if (front->key.process != 0) {
        struct tally *back = find_in_back(front->key);
        back->key = front->key;
        for (int i = 0; i < MEASURES; i++)
            back->of[i] += front->of[i];
    }
    *front = (struct tally){.key = key};
}
