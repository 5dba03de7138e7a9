/* What an executor reads on every request lies apart from what its clients fight over. */
#include <stddef.h>

#include "locks/adaptive.h"
#include "locks/mcs.h"
#include "locks/mutex.h"
#include "mp/cc_synch.h"
#include "mp/flat_combining.h"
#include "mp/h_synch.h"
#include "mp/hqd.h"
#include "mp/locked.h"
#include "mp/mpsc.h"
#include "mp/mr_qd.h"
#include "mp/oyama.h"
#include "mp/rcl.h"
#include "mp/ring.h"

#include "tests/tap.h"

SY_LOCKED_EXECUTOR(adaptive)
SY_LOCKED_EXECUTOR(mcs)
SY_LOCKED_EXECUTOR(mutex)

#define CHECK_APART(type, a, b)                                                                    \
    CHECK(_Alignof(type) >= SY_PAD_BYTES &&                                                        \
          offsetof(type, a) / SY_PAD_BYTES != offsetof(type, b) / SY_PAD_BYTES)

/* Programs may take these from malloc, so they must be apart at any address. */
#define CHECK_LOCKED(type)                                                                         \
    CHECK(offsetof(type, lock) >= offsetof(type, object) + SY_PAD_BYTES &&                         \
          _Alignof(type) <= _Alignof(max_align_t))

static void a_lock_does_not_share_its_line(void)
{
    CHECK_LOCKED(sy_adaptive_locked_executor);
    CHECK_LOCKED(sy_mcs_locked_executor);
    CHECK_LOCKED(sy_mutex_locked_executor);
}

static void nor_does_a_mechanism(void)
{
    CHECK_APART(sy_cc_synch_executor, object, tail);
    CHECK_APART(sy_flat_combining_executor, object, lock);
    CHECK_APART(sy_h_synch_executor, clusters, global);
    CHECK_APART(sy_hqd_executor, clusters, global);
    CHECK_APART(sy_mpsc_executor, lanes, put_cursor);
    CHECK_APART(sy_mpsc_executor, lanes, fairness);
    CHECK_APART(sy_mr_qd_executor, readers, writing);
    CHECK_APART(sy_oyama_executor, object, top);
    CHECK_APART(sy_qd_executor, object, queue.lock);
    CHECK_APART(sy_qd_executor, queue.lock, queue.claimed);
    CHECK_APART(sy_rcl_lock, server, holder);
    CHECK_APART(sy_ring, sender, receiver);
    CHECK_APART(sy_ring, receiver, sent);
    CHECK_APART(sy_ring, sent, received);
}

int main(void)
{
    RUN(a_lock_does_not_share_its_line);
    RUN(nor_does_a_mechanism);
    return 0;
}
