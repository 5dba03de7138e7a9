#include "cluster.h"

#include <errno.h>
#include <pthread.h>
#include <sched.h>

#include "atomic.h"
#include "cluster_internals.h"

static sy_cluster_map map;
static sy_atomic_u32 map_is_read;

/* Initial-exec, because the other models may call malloc from inside a lock. */
static _Thread_local struct {
    bool is_set;
    sy_place place;
} assigned __attribute__((tls_model("initial-exec")));

/* Taking a lock must not change errno, nor be a point at which a thread is cancelled. */
static void read_map(void)
{
    int saved_errno = errno;
    int cancel_state;
    pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, &cancel_state);
    map = sy_read_cluster_map("/sys/devices/system", SY_CLUSTER_LEVEL);
    sy_store_release(&map_is_read, 1); /* pairs with the acquire in need_map */
    pthread_setcancelstate(cancel_state, NULL);
    errno = saved_errno;
}

static void need_map(void)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    if (SY_UNLIKELY(!sy_load_acquire(&map_is_read)))
        pthread_once(&once, read_map);
}

sy_shape sy_machine_shape(void)
{
    need_map();
    return map.shape;
}

unsigned sy_machine_cpus(void)
{
    need_map();
    return (unsigned)map.count;
}

sy_place sy_current_place(void)
{
    static const sy_place first = {0, 0};
    if (assigned.is_set)
        return assigned.place;
    need_map();
    if (map.shape.clusters == 1 && map.shape.caches == 1)
        return first;
    /* A failure, or a CPU that came online later, falls outside the map. */
    size_t cpu = (size_t)sched_getcpu();
    return cpu < map.count ? map.places[cpu] : first;
}

void sy_assign_place(sy_place place)
{
    assigned.place = place;
    assigned.is_set = true;
}

void sy_forget_place(void)
{
    assigned.is_set = false;
}
