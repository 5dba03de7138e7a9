/* How to bring lines into a coherence state, as steps that the threads take in turn. */
#ifndef CCBENCH_RECIPE_H
#define CCBENCH_RECIPE_H

#include <stdbool.h>
#include <stddef.h>

enum line_state { MODIFIED, OWNED, EXCLUSIVE, SHARED, INVALID, LINE_STATES };

/* Thread indexes. The requester is the one whose access is timed. */
enum { REQUESTER, PARTNER, THIRD, EVERYONE };

enum action { WRITE, FLUSH, READ };

struct recipe_step {
    size_t thread;
    enum action action;
};

struct recipe {
    struct recipe_step steps[4]; /* the first is a write, which links the lines */
    size_t step_count;
    size_t threads;
    bool needs_flush;
};

/* Leaves the lines in `state` in the cache of `holder`, which is REQUESTER or PARTNER. For Shared
 * and Owned, `sharer` has the second copy. */
struct recipe recipe_for(enum line_state state, size_t holder, size_t sharer);

/* Leaves a clean copy with each of the threads. */
struct recipe recipe_shared_by_all(size_t threads);

#endif
