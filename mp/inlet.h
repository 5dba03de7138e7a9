/* InletQueue (Calciu et al., 2013).
 * Each cluster has one inlet. Its clients compete, by compare-and-swap, to put a pointer to their
 * message there, and the server goes round the inlets. So only neighbours contend, and the server
 * polls one line for each cluster. Clusters get equal turns, whatever their number of clients. */
#ifndef SY_INLET_H
#define SY_INLET_H

#include "letter.h"

#define sy_inlet_traits (SY_HAS_SERVER | SY_LOCK_HIERARCHICAL)
#define sy_inlet_summary "InletQueue: a server with a slot for each cluster"

typedef struct {
    sy_letter_box box;
    sy_fairness fairness;
} sy_inlet;

typedef struct {
    sy_letter_office office;
    sy_inlet *inlets;
    unsigned clusters;
} sy_inlet_executor;

typedef sy_letter sy_inlet_client;

static inline int sy_inlet_init(sy_inlet_executor *queue, void *object,
                                const sy_executor_config *config)
{
    int status = sy_letter_office_init(&queue->office, object, config);
    if (status != 0)
        return status;
    sy_lock_config lock_config = sy_executor_lock_config(config);
    queue->clusters = sy_lock_shape(&lock_config).clusters;
    queue->inlets = SY_NEW(sy_inlet, queue->clusters);
    return queue->inlets ? 0 : ENOMEM;
}

static inline void sy_inlet_destroy(sy_inlet_executor *queue)
{
    SY_DELETE(queue->inlets);
}

static inline int sy_inlet_join(sy_inlet_executor *queue, sy_letter *letter)
{
    return sy_letter_join(&queue->office, letter);
}

static inline void sy_inlet_leave(sy_inlet_executor *queue, sy_letter *letter)
{
    (void)letter;
    sy_service_leave(&queue->office.service);
}

SY_INLINE int sy_inlet_call(sy_inlet_executor *queue, sy_letter *letter, sy_section section,
                            const void *arguments, size_t bytes, uint64_t *result)
{
    if (SY_UNLIKELY(bytes > SY_ARGUMENT_BYTES))
        return EMSGSIZE;
    sy_inlet *inlet = &queue->inlets[sy_fold(sy_current_place().cluster, queue->clusters)];
    sy_letter_write(letter, section, arguments, bytes);
    sy_contest contest = sy_contest_enter(&queue->office, &inlet->fairness, letter);
    for (bool again = false; !sy_letter_try_put(&inlet->box, letter, again); again = true)
        sy_contest_lost(&contest);
    sy_contest_won(&contest);
    *result = sy_letter_await(&queue->office, letter);
    return 0;
}

static inline void sy_inlet_serve(sy_inlet_executor *queue)
{
    sy_service *service = &queue->office.service;
    sy_idleness idleness = sy_not_idle();
    for (;;) {
        bool found = false;
        for (unsigned i = 0; i < queue->clusters; i++)
            found |= sy_letter_try_serve(&queue->inlets[i].box, service->object);
        if (found)
            idleness = sy_not_idle();
        else if (!sy_service_idle(service, &idleness))
            return;
    }
}

static inline void sy_inlet_stop(sy_inlet_executor *queue)
{
    sy_service_stop(&queue->office.service);
}

#endif
