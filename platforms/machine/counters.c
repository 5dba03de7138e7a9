#include "counters.h"

#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

#include "counters_internals.h"
#include "platforms/arch/arch.h"
#include "support/allocate.h"

static sy_counters *open_counters(const char *const *names, size_t count, sy_error *error)
{
    const sy_counter_source *source = sy_choose_counter_source();
    if (!source) {
        sy_error_set(error, "built without PAPI");
        return NULL;
    }
    if (count == 0 || count > SY_MAX_COUNTERS) {
        sy_error_set(error, "1 to %d events can be counted at once, not %zu", SY_MAX_COUNTERS,
                     count);
        return NULL;
    }
    sy_counters *counters = zeroed_array(1, sizeof(sy_counters));
    counters->source = source;
    counters->count = count;
    for (size_t i = 0; i < count; i++)
        counters->handles[i] = -1;
    if (source->start(counters, names, error))
        return counters;
    sy_counters_close(counters);
    return NULL;
}

/* A probe leaves the limit alone, because the programs that we start would inherit it. */
sy_counters *sy_counters_open(const char *const *names, size_t count, sy_error *error)
{
    struct rlimit files;
    if (getrlimit(RLIMIT_NOFILE, &files) == 0 && files.rlim_cur < files.rlim_max) {
        files.rlim_cur = files.rlim_max;
        setrlimit(RLIMIT_NOFILE, &files);
    }
    return open_counters(names, count, error);
}

bool sy_counters_read(sy_counters *counters, uint64_t *totals, sy_error *error)
{
    return counters->source->read(counters, totals, error);
}

void sy_counters_close(sy_counters *counters)
{
    if (counters)
        counters->source->stop(counters);
    free(counters);
}

/* Causes each event that has a short name: it faults, misses, mispredicts and sleeps. */
static void cause_events(void)
{
    enum { BYTES = 1 << 20 };
    char *block = mmap(NULL, BYTES, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    must_exist(block == MAP_FAILED ? NULL : block);
    volatile char *bytes = block;
    for (size_t at = 0; at < BYTES; at += SY_LINE_BYTES) {
        bytes[at] = 1;
        sy_flush_line(block + at);
    }
    sy_drain();
    unsigned seed = 1;
    for (size_t i = 0; i < BYTES / SY_LINE_BYTES; i++) {
        size_t at = (size_t)rand_r(&seed) % BYTES;
        if (rand_r(&seed) % 2)
            bytes[at] = bytes[at];
    }
    munmap(block, BYTES);
    usleep(1000);
}

static bool count_once(const char *name, uint64_t *total, sy_error *error)
{
    sy_counters *counters = open_counters(&name, 1, error);
    if (!counters)
        return false;
    cause_events();
    bool counted = sy_counters_read(counters, total, error);
    sy_counters_close(counters);
    return counted;
}

/* Whether a trial that reads 0 says nothing against the event. That holds for the CPU's own, such
 * as snoops, which may need a second thread. The kernel's events, and those that leave out user
 * mode, read 0 for ever when their modes are wrong. */
static bool may_be_rare(const char *name)
{
    static const char *const suspects[] = {"perf::", "perf_count_", "switches", "migrations",
                                           "dummy",  "bpf-output",  ":u=0"};
    for (size_t i = 0; i < SY_COUNT(suspects); i++)
        if (strcasestr(name, suspects[i]))
            return false;
    return !sy_find_named_event(name) && strcasecmp(name, "cs") != 0;
}

/* Some hypervisors accept every hardware event and count none. */
static bool hardware_counts(void)
{
    uint64_t cycles;
    sy_error ignored;
    return count_once("cycles", &cycles, &ignored) && cycles > 0;
}

static void explain_unknown(const char *name, sy_error *why_not)
{
    char aliases[256] = "";
    for (size_t i = 0, used = 0; sy_counter_alias(i) && used < sizeof aliases; i++)
        used +=
            (size_t)snprintf(aliases + used, sizeof aliases - used, "%s, ", sy_counter_alias(i));
    sy_error_set(why_not, "no event is called \"%s\"; use %sor a name from papi_native_avail", name,
                 aliases);
}

sy_counter_status sy_counter_probe(const char *name, sy_error *why_not)
{
    const sy_counter_source *source = sy_choose_counter_source();
    if (source && !sy_find_named_event(name) && !source->knows(name)) {
        explain_unknown(name, why_not);
        return SY_COUNTER_UNKNOWN;
    }
    uint64_t total;
    if (!count_once(name, &total, why_not))
        return SY_COUNTER_UNAVAILABLE;
    if (total > 0 || (may_be_rare(name) && hardware_counts()))
        return SY_COUNTER_WORKS;
    sy_error_set(why_not, "cannot count %s: it is accepted, but stayed at 0 in a trial", name);
    return SY_COUNTER_UNAVAILABLE;
}

typedef struct {
    const sy_topology *topology;
    const char *name;
    sy_error *why_not;
    sy_counter_status status;
} kinds_probe;

static void *probe_each_kind(void *argument)
{
    kinds_probe *probe = argument;
    const sy_topology *topology = probe->topology;
    int kind = 0; /* kinds are numbered as the CPUs bring them up */
    for (size_t i = 0; i < topology->cpu_count && probe->status == SY_COUNTER_WORKS; i++) {
        const sy_cpu *cpu = &topology->cpus[i];
        if (cpu->kind != kind)
            continue;
        sy_error cause;
        probe->status = sy_topology_pin(topology, cpu->os, &cause)
                            ? sy_counter_probe(probe->name, &cause)
                            : SY_COUNTER_UNAVAILABLE;
        if (probe->status != SY_COUNTER_WORKS && kind > 0)
            sy_error_set(probe->why_not, "%s (on CPU %d; choose cores of one kind with --cpus)",
                         cause.message, cpu->os);
        else if (probe->status != SY_COUNTER_WORKS)
            *probe->why_not = cause;
        kind++;
    }
    return NULL;
}

sy_counter_status sy_counter_probe_kinds(const sy_topology *topology, const char *name,
                                         sy_error *why_not)
{
    if (!sy_choose_counter_source() || !topology->is_this_machine)
        return sy_counter_probe(name, why_not);
    kinds_probe probe = {topology, name, why_not, SY_COUNTER_WORKS};
    pthread_t thread; /* of its own, so that the caller stays unpinned */
    int failure = pthread_create(&thread, NULL, probe_each_kind, &probe);
    if (failure) {
        sy_error_set(why_not, "cannot start a thread to try %s: %s", name, strerror(failure));
        return SY_COUNTER_UNAVAILABLE;
    }
    pthread_join(thread, NULL);
    return probe.status;
}
