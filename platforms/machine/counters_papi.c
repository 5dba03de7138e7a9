#include "counters_internals.h"

#ifdef SY_HAVE_PAPI

#include <errno.h>
#include <papi.h>
#include <pthread.h>
#include <string.h>

static const sy_counter_source *chosen;
static int cpu_component;
static _Thread_local unsigned users;

/* PAPI's tables of names and of event sets move when they grow, the second at 64 sets, and it reads
 * them without a lock. */
static pthread_mutex_t tables_lock = PTHREAD_MUTEX_INITIALIZER;

/* PAPI crashes if a thread that it does not know looks up a name. Always pair it with leave. */
static int enter(void)
{
    users++;
    return PAPI_register_thread();
}

/* Without this, a later thread that gets the same id would inherit this one's state. */
static void leave(void)
{
    if (--users == 0)
        PAPI_unregister_thread();
}

static bool is_event(const char *name)
{
    int code;
    bool known = enter() == PAPI_OK && strlen(name) < PAPI_MAX_STR_LEN &&
                 PAPI_event_name_to_code(name, &code) == PAPI_OK;
    leave();
    return known;
}

static const char *explain(int status)
{
    if ((status == PAPI_ESYS && errno != 0) || (status == PAPI_ECOUNT && errno == EMFILE))
        return strerror(errno);
    switch (status) {
    case PAPI_EPERM:
        return "not permitted; see /proc/sys/kernel/perf_event_paranoid";
    case PAPI_ENOEVNT:
    case PAPI_ENOSUPP:
        return "this machine has no such counter";
    case PAPI_ECNFLCT:
    case PAPI_ECOUNT:
        return "no counter is free for it";
    default:
        return PAPI_strerror(status) ? PAPI_strerror(status) : "PAPI gives no reason";
    }
}

/* A name that PAPI knows may still not exist here: only adding it tells. */
static bool add_event(int set, const char *name, sy_error *error)
{
    const sy_named_event *event = sy_find_named_event(name);
    int code;
    int status = PAPI_event_name_to_code(event ? event->papi_name : name, &code);
    if (status == PAPI_OK && PAPI_get_event_component(code) != cpu_component)
        return sy_fail(error, "cannot count %s: it is not an event of one thread", name);
    errno = 0;
    if (status == PAPI_OK)
        status = PAPI_add_event(set, code);
    return status == PAPI_OK || sy_fail(error, "cannot count %s: %s", name, explain(status));
}

static bool build_set(int *set, const char *const *names, size_t count, sy_error *error)
{
    *set = PAPI_NULL;
    int status = enter();
    if (status == PAPI_OK)
        status = PAPI_create_eventset(set);
    for (size_t i = 0; status == PAPI_OK && i < count; i++)
        if (!add_event(*set, names[i], error))
            return false;
    if (status == PAPI_OK)
        status = PAPI_start(*set);
    return status == PAPI_OK || sy_fail(error, "cannot start counting: %s", explain(status));
}

static bool start_set(sy_counters *counters, const char *const *names, sy_error *error)
{
    pthread_mutex_lock(&tables_lock);
    bool started = build_set(&counters->handles[0], names, counters->count, error);
    pthread_mutex_unlock(&tables_lock);
    return started;
}

static bool read_set(sy_counters *counters, uint64_t *totals, sy_error *error)
{
    long long values[SY_MAX_COUNTERS];
    int status = PAPI_read(counters->handles[0], values);
    if (status != PAPI_OK)
        return sy_fail(error, "cannot read the counters: %s", explain(status));
    for (size_t i = 0; i < counters->count; i++)
        totals[i] = (uint64_t)values[i];
    return true;
}

static void stop_set(sy_counters *counters)
{
    int *set = &counters->handles[0];
    pthread_mutex_lock(&tables_lock);
    if (*set != PAPI_NULL) {
        long long values[SY_MAX_COUNTERS];
        PAPI_stop(*set, values);
        PAPI_cleanup_eventset(*set);
        PAPI_destroy_eventset(set);
    }
    leave();
    pthread_mutex_unlock(&tables_lock);
}

static unsigned long thread_id(void)
{
    return (unsigned long)pthread_self();
}

/* On a CPU that libpfm does not know, PAPI starts well and turns off the component that counts. */
static bool start_papi(void)
{
    if (PAPI_library_init(PAPI_VER_CURRENT) != PAPI_VER_CURRENT ||
        PAPI_thread_init(thread_id) != PAPI_OK)
        return false;
    cpu_component = PAPI_get_component_index("perf_event");
    const PAPI_component_info_t *component = PAPI_get_component_info(cpu_component);
    return component && !component->disabled;
}

static void choose(void)
{
    static const sy_counter_source papi = {is_event, start_set, read_set, stop_set};
    chosen = start_papi() ? &papi : &sy_kernel_counters;
}

const sy_counter_source *sy_choose_counter_source(void)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, choose);
    return chosen;
}

#else

const sy_counter_source *sy_choose_counter_source(void)
{
    return NULL;
}

#endif
