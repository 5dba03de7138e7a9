/* The two ways to count: PAPI, and the kernel where PAPI does not know the CPU. */
#ifndef PLATFORMS_MACHINE_COUNTERS_INTERNALS_H
#define PLATFORMS_MACHINE_COUNTERS_INTERNALS_H

#include "counters.h"

typedef struct {
    const char *alias;
    const char *papi_name;
    uint64_t config; /* this and type are perf_event_open's */
    uint32_t type;
    bool in_kernel; /* happens in kernel mode, which ordinary users often may not watch */
} sy_named_event;

/* By either name; NULL if it has no short one. */
const sy_named_event *sy_find_named_event(const char *name);

typedef struct {
    /* Whether the name is, or may well be, that of an event. */
    bool (*knows)(const char *name);
    /* `stop` is called even if this fails. */
    bool (*start)(sy_counters *counters, const char *const *names, sy_error *error);
    bool (*read)(sy_counters *counters, uint64_t *totals, sy_error *error);
    void (*stop)(sy_counters *counters);
} sy_counter_source;

struct sy_counters {
    const sy_counter_source *source;
    size_t count;
    int handles[SY_MAX_COUNTERS]; /* the source's own; -1 at first */
};

extern const sy_counter_source sy_kernel_counters;

/* Starts PAPI, once, and picks the source; NULL in a build without PAPI. */
const sy_counter_source *sy_choose_counter_source(void);

#endif
