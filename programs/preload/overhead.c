/* Times an uncontended lock and unlock under the interposer against glibc's own, which it finds in
 * libc itself. The two take turns in one thread of a threaded process. For `make peers`. */
#include <dlfcn.h>
#include <gnu/lib-names.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "platforms/clock.h"

enum { SAMPLES = 101, PAIRS = 20000 };

typedef int (*mutex_call)(pthread_mutex_t *);

typedef struct {
    SY_PADDED pthread_mutex_t mutex;
    mutex_call lock, unlock;
    double ns[SAMPLES];
} contender;

static mutex_call find(void *library, const char *name)
{
    void *address = dlsym(library, name);
    mutex_call call;
    memcpy(&call, &address, sizeof call);
    return call;
}

static contender contender_in(void *library)
{
    return (contender){.mutex = PTHREAD_MUTEX_INITIALIZER,
                       .lock = find(library, "pthread_mutex_lock"),
                       .unlock = find(library, "pthread_mutex_unlock")};
}

__attribute__((noinline)) static double time_pairs(contender *timed)
{
    uint64_t start = sy_now_ns();
    for (int i = 0; i < PAIRS; i++) {
        timed->lock(&timed->mutex);
        timed->unlock(&timed->mutex);
    }
    return (double)(sy_now_ns() - start) / PAIRS;
}

static int by_value(const void *left, const void *right)
{
    double difference = *(const double *)left - *(const double *)right;
    return (difference > 0) - (difference < 0);
}

static double median_ns(contender *timed)
{
    qsort(timed->ns, SAMPLES, sizeof timed->ns[0], by_value);
    return timed->ns[SAMPLES / 2];
}

static void *idle(void *unused)
{
    pause();
    return unused;
}

int main(void)
{
    const char *name = getenv("SYNCSCOPE_LOCK");
    contender sides[] = {contender_in(RTLD_DEFAULT), contender_in(dlopen(LIBC_SO, RTLD_NOW))};
    pthread_t other;
    if (!name || sides[0].lock == sides[1].lock || pthread_create(&other, NULL, idle, NULL) != 0) {
        fputs("overhead: needs the interposer in LD_PRELOAD, SYNCSCOPE_LOCK, and a thread\n",
              stderr);
        return 1;
    }
    for (int sample = 0; sample < SAMPLES; sample++) {
        for (int turn = 0; turn < 2; turn++) {
            contender *timed = &sides[(sample + turn) % 2];
            timed->ns[sample] = time_pairs(timed);
        }
    }
    double ours = median_ns(&sides[0]);
    double glibc = median_ns(&sides[1]);
    printf("interposed %-9s %6.2f ns   glibc %6.2f ns   ratio %.2f\n", name, ours, glibc,
           ours / glibc);
    return 0;
}
