/* Hierarchical MCS lock (Chabbi, Fagan and Mellor-Crummey, 2015).
 * A tree of MCS locks: one for each cache, one for each cluster, and the root. A thread queues at
 * its leaf, and whoever heads a queue joins the parent's on behalf of all behind it. A holder hands
 * over at the lowest level that has a waiter, who inherits every level above. Each level does so at
 * most SY_CLUSTER_HANDOVERS times in a row, so nobody starves.
 *
 * A level with a single member is left out: on a machine with one cache this is the MCS lock. */
#ifndef SY_HMCS_H
#define SY_HMCS_H

#include "mcs_cohort.h"

#define sy_hmcs_traits (SY_LOCK_TRY | SY_LOCK_HIERARCHICAL)
#define sy_hmcs_summary "tree of MCS locks over caches and clusters"

typedef struct sy_hmcs_domain {
    SY_PADDED sy_mcs_lock queue;
    struct sy_hmcs_domain *parent; /* NULL at the root */
    sy_mcs_context delegate;       /* in the parent's queue; used by whoever holds `queue` */
} sy_hmcs_domain;

typedef struct {
    sy_hmcs_domain *domains; /* level by level: the leaves first, the root last */
    sy_shape shape;
} sy_hmcs_lock;

typedef struct {
    sy_mcs_context node;
    sy_place place; /* fixed, so that a thread that migrates releases what it acquired */
} sy_hmcs_context;

static inline int sy_hmcs_init(sy_hmcs_lock *lock, const sy_lock_config *config)
{
    sy_shape shape = sy_lock_shape(config);
    size_t caches = shape.caches > 1 ? (size_t)shape.clusters * shape.caches : 0;
    size_t clusters = shape.clusters > 1 ? shape.clusters : 0;
    size_t root = caches + clusters;
    sy_hmcs_domain *domains = SY_NEW(sy_hmcs_domain, root + 1);
    if (!domains)
        return ENOMEM;
    for (size_t i = 0; i <= root; i++)
        sy_mcs_init(&domains[i].queue, NULL);
    for (size_t i = 0; i < caches; i++)
        domains[i].parent = &domains[caches + i / shape.caches]; /* a lone cluster is the root */
    for (size_t i = caches; i < root; i++)
        domains[i].parent = &domains[root];
    domains[root].parent = NULL;
    lock->domains = domains;
    lock->shape = shape;
    return 0;
}

static inline void sy_hmcs_destroy(sy_hmcs_lock *lock)
{
    SY_DELETE(lock->domains);
}

static inline int sy_hmcs_context_init(sy_hmcs_context *context)
{
    context->place = sy_current_place();
    return 0;
}

static inline void sy_hmcs_context_destroy(sy_hmcs_context *context)
{
    (void)context;
}

SY_INLINE sy_hmcs_domain *sy_hmcs_leaf(sy_hmcs_lock *lock, sy_hmcs_context *context)
{
    size_t cluster = sy_fold(context->place.cluster, lock->shape.clusters);
    size_t cache = sy_fold(context->place.cache, lock->shape.caches);
    return &lock->domains[cluster * lock->shape.caches + cache];
}

SY_INLINE void sy_hmcs_acquire(sy_hmcs_lock *lock, sy_hmcs_context *context)
{
    sy_hmcs_domain *domain = sy_hmcs_leaf(lock, context);
    sy_mcs_context *node = &context->node;
    while (!sy_mcs_cohort_join(&domain->queue, node) && domain->parent) {
        node = &domain->delegate;
        domain = domain->parent;
    }
}

/* Takes `domain` and all above it, or nothing. */
static inline bool sy_hmcs_try_from(sy_hmcs_domain *domain, sy_mcs_context *node)
{
    if (!sy_mcs_cohort_try_join(&domain->queue, node))
        return false;
    if (!domain->parent || sy_hmcs_try_from(domain->parent, &domain->delegate))
        return true;
    sy_mcs_cohort_leave(&domain->queue, node);
    return false;
}

SY_INLINE bool sy_hmcs_try_acquire(sy_hmcs_lock *lock, sy_hmcs_context *context)
{
    return sy_hmcs_try_from(sy_hmcs_leaf(lock, context), &context->node);
}

/* Levels are given up from the top down, because a queue's next holder reuses its delegate.
 * The tree is at most three deep, so the climb is written out. */
SY_INLINE void sy_hmcs_release_parent(sy_hmcs_domain *leaf)
{
    sy_hmcs_domain *parent = leaf->parent;
    sy_hmcs_domain *root = parent->parent;
    if (root) {
        if (sy_mcs_cohort_pass(&leaf->delegate, SY_CLUSTER_HANDOVERS))
            return;
        sy_mcs_cohort_leave(&root->queue, &parent->delegate);
    }
    sy_mcs_cohort_leave(&parent->queue, &leaf->delegate);
}

SY_INLINE void sy_hmcs_release(sy_hmcs_lock *lock, sy_hmcs_context *context)
{
    /* Tried first, so that a handover does not touch the leaf's line. If the leaf is the root there
     * is nothing to inherit, and either way out serves the same successor. */
    if (sy_mcs_cohort_pass(&context->node, SY_CLUSTER_HANDOVERS))
        return;
    sy_hmcs_domain *leaf = sy_hmcs_leaf(lock, context);
    if (leaf->parent)
        sy_hmcs_release_parent(leaf);
    sy_mcs_cohort_leave(&leaf->queue, &context->node);
}

#endif
