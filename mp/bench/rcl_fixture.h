/* What `mp rcl` runs on: some servers and locks, each lock guarding a chain of cache lines. */
#ifndef MP_BENCH_RCL_FIXTURE_H
#define MP_BENCH_RCL_FIXTURE_H

#include "locks/bench/fixture.h"
#include "mp/rcl.h"

struct rcl_fixture {
    uint32_t lock_count;
    uint32_t server_count;
    uint32_t line_count;
    uint64_t think_ns;
    sy_wait_policy wait;
    /* Made anew for each sample. */
    struct delay think;
    sy_rcl_server *servers;
    sy_rcl_lock *locks;
    struct guarded_line *lines; /* the first of each lock's, then the second of each, and so on */
    sy_atomic_u32 *working_clients;
};

#endif
