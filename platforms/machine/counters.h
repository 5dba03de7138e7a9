/* Per-thread event counters, through PAPI. On a CPU newer than PAPI, which then counts nothing, the
 * short names go straight to the kernel. Hardware events count user mode alone. */
#ifndef PLATFORMS_MACHINE_COUNTERS_H
#define PLATFORMS_MACHINE_COUNTERS_H

#include "topology.h"

enum { SY_MAX_COUNTERS = 8 };

typedef enum {
    SY_COUNTER_WORKS,
    SY_COUNTER_UNAVAILABLE, /* not on this machine, for this user or in this build */
    SY_COUNTER_UNKNOWN,     /* no such name */
} sy_counter_status;

typedef struct sy_counters sy_counters;

/* Tries an event for real, and refuses one that would silently read 0.
 * Names are PAPI's, or the short ones that sy_counter_alias lists.
 * Call it from the main thread, for each event, before any sy_counters_open. */
sy_counter_status sy_counter_probe(const char *name, sy_error *why_not);

/* The same, on a CPU of each kind: where cores differ, the kernel counts a hardware event on one
 * kind alone, and PAPI reads 0 on the others. */
sy_counter_status sy_counter_probe_kinds(const sy_topology *topology, const char *name,
                                         sy_error *why_not);

/* The short names, such as "cycles"; NULL past the last. */
const char *sy_counter_alias(size_t index);

/* Starts counting for the calling thread, which alone may read and close the result.
 * Raises the process's limit on open files, since each event of each thread takes one. */
sy_counters *sy_counters_open(const char *const *names, size_t count, sy_error *error);

/* The counts since the opening, in the order of the names. It takes no lock, so call it only while
 * no thread is in sy_counters_open. */
bool sy_counters_read(sy_counters *counters, uint64_t *totals, sy_error *error);
void sy_counters_close(sy_counters *counters);

#endif
