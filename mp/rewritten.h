/* What the output of `syncscope rewrite` calls. It includes nothing else of ours, so that it brings
 * few names into a program. */
#ifndef SY_REWRITTEN_H
#define SY_REWRITTEN_H

#include <pthread.h>

/* One mutex's executor, which lives while a thread that has used it does. The fields are private.
 */
typedef struct {
    const char *name;
    struct sy_executor *executor;
    unsigned clients;
    int failure;
} sy_rewritten;

#define SY_REWRITTEN(executor_name)                                                                \
    {                                                                                              \
        executor_name, NULL, 0, 0                                                                  \
    }

#ifdef __cplusplus
extern "C" {
#endif

/* Runs the section with the mutex held, so that it excludes code that still locks the mutex itself,
 * and returns its result. errno goes in and out with it. Where it cannot be delegated, it runs on
 * the calling thread. */
int sy_rewritten_run(sy_rewritten *shared, pthread_mutex_t *mutex, int (*section)(void *),
                     void *context);

#ifdef __cplusplus
}
#endif

#endif
