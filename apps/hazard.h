/* Hazard pointers (Michael, 2004), one for each thread. A node that has left its structure is
 * *retired*, and is recycled once no hazard points at it. A stalled thread holds back one node, so
 * no thread ever has more than `batch + threads` retired.
 *
 * All four of these are seq_cst, so one side sees the other's write:
 *
 *     reader:     store the hazard;  load the source again
 *     reclaimer:  unlink the node;   load the hazards
 *
 * An asymmetric fence would spare the reader a few nanoseconds, but its heavy side interrupts every
 * CPU, and needs batches so large that the nodes leave the cache.
 *
 * Threads go by a number, which has one user at a time. */
#ifndef SY_HAZARD_H
#define SY_HAZARD_H

#include <errno.h>

#include "../platforms/platform.h"

#ifndef SY_HAZARD_BUCKETS
#define SY_HAZARD_BUCKETS 16
#endif

/* The first member of whatever is protected. */
typedef struct sy_hazard_node {
    SY_GUARDED(struct sy_hazard_node *) next_retired;
} sy_hazard_node;

typedef SY_ATOMIC(sy_hazard_node *) sy_hazard_source;

typedef struct {
    SY_PADDED sy_hazard_source hazard;
    SY_GUARDED(size_t) retired_lately;
    /* Hashed by address, to shorten the search for each hazard. */
    SY_GUARDED(sy_hazard_node *) retired[SY_HAZARD_BUCKETS];
} sy_hazard_seat;

typedef struct {
    sy_hazard_seat *seats;
    unsigned threads;
    size_t batch;
} sy_hazards;

typedef void (*sy_recycler)(void *context, sy_hazard_node *node);

/* 0, EINVAL for no threads, or ENOMEM. A thread reclaims each time it has retired `batch` nodes. */
static inline int sy_hazards_init(sy_hazards *hazards, unsigned threads, size_t batch)
{
    if (threads == 0)
        return EINVAL;
    hazards->threads = threads;
    hazards->batch = batch;
    hazards->seats = SY_NEW(sy_hazard_seat, threads);
    return hazards->seats ? 0 : ENOMEM;
}

/* Retired nodes are their owner's to free. */
static inline void sy_hazards_destroy(sy_hazards *hazards)
{
    SY_DELETE(hazards->seats);
}

/* Reads `source`. The node is not recycled before this thread's next call. Protecting the same node
 * again costs no store. */
SY_INLINE sy_hazard_node *sy_hazard_protect(const sy_hazards *hazards, unsigned thread,
                                            sy_hazard_source *source)
{
    sy_hazard_source *hazard = &hazards->seats[thread].hazard;
    for (sy_hazard_node *announced = sy_load_relaxed(hazard);;) {
        sy_hazard_node *node = sy_load_seq_cst(source); /* also acquires the node's contents */
        if (node == announced)
            return node;
        sy_store_seq_cst(hazard, node); /* also releases the previous one, to sy_hazard_keep */
        announced = node;
    }
}

SY_INLINE size_t sy_hazard_bucket(const sy_hazard_node *node)
{
    return (size_t)((uint64_t)(uintptr_t)node * UINT64_C(0x9e3779b97f4a7c15) >> 40) %
           SY_HAZARD_BUCKETS;
}

SY_INLINE void sy_hazard_file(sy_hazard_seat *seat, sy_hazard_node *node)
{
    size_t bucket = sy_hazard_bucket(node);
    node->next_retired = seat->retired[bucket];
    seat->retired[bucket] = node;
}

/* The node must have been unlinked from every source, with seq_cst. True if it is time to call
 * sy_hazard_reclaim. */
SY_INLINE bool sy_hazard_retire(const sy_hazards *hazards, unsigned thread, sy_hazard_node *node)
{
    sy_hazard_seat *seat = &hazards->seats[thread];
    sy_hazard_file(seat, node);
    return ++seat->retired_lately >= hazards->batch;
}

/* Takes the nodes that others protect out of the thread's buckets, and returns them as a list. */
static inline sy_hazard_node *sy_hazard_keep(const sy_hazards *hazards, unsigned thread)
{
    sy_hazard_node *kept = NULL;
    for (unsigned other = 0; other < hazards->threads; other++) {
        if (other == thread)
            continue;
        sy_hazard_node *node = sy_load_seq_cst(&hazards->seats[other].hazard);
        SY_GUARDED(sy_hazard_node *) *link =
            &hazards->seats[thread].retired[sy_hazard_bucket(node)];
        while (*link && *link != node)
            link = &(*link)->next_retired;
        if (*link) {
            *link = node->next_retired;
            node->next_retired = kept;
            kept = node;
        }
    }
    return kept;
}

/* Recycles those that no other thread protects. The caller must be done with its own. */
SY_INLINE void sy_hazard_reclaim(const sy_hazards *hazards, unsigned thread, sy_recycler recycle,
                                 void *context)
{
    sy_hazard_seat *seat = &hazards->seats[thread];
    seat->retired_lately = 0;
    sy_hazard_node *kept = sy_hazard_keep(hazards, thread);
    for (size_t bucket = 0; bucket < SY_HAZARD_BUCKETS; bucket++) {
        for (sy_hazard_node *node = seat->retired[bucket], *next; node; node = next) {
            next = node->next_retired;
            recycle(context, node);
        }
        seat->retired[bucket] = NULL;
    }
    for (sy_hazard_node *next; kept; kept = next) {
        next = kept->next_retired;
        sy_hazard_file(seat, kept);
    }
}

#endif
