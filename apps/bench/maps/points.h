/* Plans one setting of a map over its contenders. */
#ifndef APPS_BENCH_MAPS_POINTS_H
#define APPS_BENCH_MAPS_POINTS_H

#include "app_peers.h"
#include "fixture.h"

#ifdef SY_HAVE_CK
#define CK_HT_NAME ",ck-ht"
#else
#define CK_HT_NAME ""
#endif
#ifdef SY_HAVE_URCU
#define URCU_NAME ",urcu"
#else
#define URCU_NAME ""
#endif

/* The tables that synchronize themselves, as a list to append and as app_sweep wants them. */
#define HASH_STANDALONE_NAMES ",optimistic" CK_HT_NAME URCU_NAME
extern const char *const hash_standalones[];

struct map_setting {
    const char *structure;
    const char *preset;
    struct map_store *store; /* its kind, buckets and entries */
    uint32_t read_percent;
    uint32_t skew_percent;
    uint64_t most_locks;
    uint64_t servers; /* or OPTION_AUTO */
};

void plan_map_setting(struct plan *plan, const struct option_spec *algos,
                      const struct map_setting *setting);

#endif
