#include "analysis/predict/paths.h"

#include <string.h>

#include "analysis/records/model.h"

/* clang-format off */
#define TRANSFER(count, op) {count, STEP_TRANSFER, op}
#define UPGRADE(count) {count, STEP_UPGRADE, "store"}
#define LOCAL(count, op) {count, STEP_LOCAL, op}

static const critical_path paths[] = {
    /* Acquiring a free lock that the other CPU held last. */
    {"uncontended", NAMES("tas", "ttas", "adaptive"), 0,
     {TRANSFER(1, "swap")}, "the lock word"},
    {"uncontended", NAMES("mutex"), 0,
     {TRANSFER(1, "cas")}, "the lock word"},
    {"uncontended", NAMES("ticket", "ticket-plain", "ticket-prefetchw"), 0,
     {TRANSFER(1, "fai")}, "the line with both counters"},
    {"uncontended", NAMES("array"), 0,
     {TRANSFER(1, "fai"), TRANSFER(1, "load")}, "the counter, then the slot"},
    {"uncontended", NAMES("mcs"), 0,
     {TRANSFER(1, "swap")}, "the tail"},
    {"uncontended", NAMES("mcs-tp"), 0,
     {TRANSFER(1, "swap")}, "the tail; reading the clock is not priced"},
    {"uncontended", NAMES("clh"), 0,
     {TRANSFER(1, "swap"), TRANSFER(1, "load")}, "the tail, then the predecessor's flag"},
    {"uncontended", NAMES("hticket"), IF_SAME_CLUSTER,
     {TRANSFER(2, "fai")}, "the cluster's counters, then the global ones"},
    {"uncontended", NAMES("hticket"), IF_OTHER_CLUSTER,
     {LOCAL(1, "fai"), TRANSFER(1, "fai")}, "its own cluster's counters, then the global ones"},
    {"uncontended", NAMES("cohort", "cohort-unfair"), IF_SAME_CLUSTER,
     {TRANSFER(1, "swap"), TRANSFER(1, "fai")}, "the cluster's tail, then the global counters"},
    {"uncontended", NAMES("cohort", "cohort-unfair"), IF_OTHER_CLUSTER,
     {LOCAL(1, "swap"), TRANSFER(1, "fai")}, "its own cluster's tail, then the global counters"},
    {"uncontended", NAMES("hclh"), IF_SAME_CLUSTER,
     {TRANSFER(2, "swap"), TRANSFER(2, "load")},
     "the cluster's tail, the predecessor's flag, the global tail, then the gate"},
    {"uncontended", NAMES("hclh"), IF_OTHER_CLUSTER,
     {LOCAL(1, "swap"), TRANSFER(1, "swap"), TRANSFER(1, "load")},
     "its own cluster's tail, the global tail, then the gate"},
    {"uncontended", NAMES("hmcs"), IF_SAME_CACHE,
     {TRANSFER(1, "swap")}, "the tail of a tree with one level"},
    {"uncontended", NAMES("hmcs"), IF_OTHER_CACHE,
     {LOCAL(1, "swap"), TRANSFER(1, "swap")}, "its own leaf's tail, then the root's"},

    /* Releasing to a waiter. Only a FIFO lock changes hands at every release. */
    {"throughput", NAMES("ticket-plain"), 0,
     {UPGRADE(1), TRANSFER(1, "load")}, "the holder writes the counter, the waiter reads it"},
    {"throughput", NAMES("ticket"), IF_GENERIC_TUNING,
     {UPGRADE(1), TRANSFER(1, "load")}, "the holder writes the counter, the waiter reads it"},
    {"throughput", NAMES("ticket-prefetchw"), 0,
     {TRANSFER(2, "store")}, "the holder takes the counter's line, the waiter takes it back"},
    {"throughput", NAMES("array", "clh"), 0,
     {UPGRADE(1), TRANSFER(1, "load")}, "the holder writes the flag, the waiter reads it"},
    {"throughput", NAMES("mcs"), 0,
     {TRANSFER(2, "load"), TRANSFER(1, "store")},
     "the holder reads the link and writes the successor's flag, the successor reads it"},

    {"roundtrip", NAMES("pingpong"), 0,
     {TRANSFER(2, "cas")}, "one line, there and back"},
    {"roundtrip", NAMES("pingpong-prefetchw"), 0,
     {TRANSFER(2, "store")}, "one line, there and back"},
    {"roundtrip", NAMES("slot"), IF_GENERIC_TUNING,
     {TRANSFER(2, "store")}, "the slot, there and back"},
    {"roundtrip", NAMES("server"), IF_GENERIC_TUNING | IF_PLAIN_SERVER,
     {TRANSFER(2, "store")}, "the slot, there and back"},
    {"roundtrip", NAMES("channel"), 0,
     {TRANSFER(4, "load"), UPGRADE(2)},
     "each way, the sender reads the flag and writes, then the receiver reads"},
    {"roundtrip", NAMES("channel-prefetchw"), 0,
     {TRANSFER(4, "store")}, "each way, the sender takes the line, then the receiver"},
    {"roundtrip", NAMES("rcl"), 0,
     {TRANSFER(2, "load"), UPGRADE(2), LOCAL(1, "fai"), LOCAL(1, "swap"), LOCAL(1, "cas")},
     "each side writes the request's line and the other reads it; the server claims and locks"},
    {"roundtrip", NAMES("inlet"), 0,
     {TRANSFER(1, "cas"), TRANSFER(3, "load"), UPGRADE(2)},
     "the client writes its letter and the inlet, the server reads both and answers, the client "
     "reads"},
    {"roundtrip", NAMES("mpsc"), 0,
     {TRANSFER(1, "cas"), TRANSFER(3, "load"), UPGRADE(2), LOCAL(1, "cas")},
     "the client writes its letter, the cursor and a lane, the server reads lane and letter and "
     "answers, the client reads"},
    {"roundtrip", NAMES("dnc-inlet"), 0,
     {TRANSFER(3, "load"), TRANSFER(1, "store"), UPGRADE(2), LOCAL(1, "cas")},
     "the client resets its letter, locks, reads and fills the inlet, the server reads it and "
     "answers, the client reads"},

    {"oneway", NAMES("channel"), 0,
     {TRANSFER(2, "load"), UPGRADE(2)}, "the sender reads and fills, the receiver reads and clears"},
    {"oneway", NAMES("channel-prefetchw"), 0,
     {TRANSFER(2, "store")}, "the sender takes the line, then the receiver"},
};
/* clang-format on */

const critical_path *critical_path_of(const char *test, const char *algo, unsigned facts)
{
    for (const critical_path *path = paths; path < paths + SY_COUNT(paths); path++)
        if (strcmp(path->test, test) == 0 && name_listed(path->algos, algo) &&
            (path->conditions & ~facts) == 0)
            return path;
    return NULL;
}
