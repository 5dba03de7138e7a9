/* Threads that are pinned, know their cluster, and start together. */
#ifndef HARNESS_SAMPLING_TEAM_H
#define HARNESS_SAMPLING_TEAM_H

#include <pthread.h>

#include "barrier.h"
#include "harness/plan.h"

struct team {
    const struct group *group;
    void (*body)(struct worker *self, void *argument);
    void *argument;
    sy_shape shape;
    struct barrier barrier;
    sy_atomic_u32 complete; /* all threads exist */
    struct member *members;
};

/* Fails the run if a thread cannot start or be pinned. */
void team_start(struct team *team, const struct group *group,
                void (*body)(struct worker *self, void *argument), void *argument);
void team_join(struct team *team);

#endif
