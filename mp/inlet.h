/* InletQueue (Calciu et al., 2013).
 * Each cluster has one inlet. Its clients compete, by compare-and-swap, to put a pointer to their
 * message there, and the server goes round the inlets. So only neighbours contend, and the server
 * polls one line for each cluster. Clusters get equal turns, whatever their number of clients. */
#ifndef SY_INLET_H
#define SY_INLET_H

#include "common/inlet_server.h"

#define sy_inlet_traits (SY_EXECUTOR_HAS_SERVER | SY_LOCK_HIERARCHICAL)
#define sy_inlet_summary "InletQueue: a server with a slot for each cluster"

typedef struct {
    sy_letter_box box;
    sy_fairness fairness;
} sy_inlet;

typedef struct {
    sy_inlet_office office;
    sy_inlet *inlets;
} sy_inlet_executor;

typedef sy_letter sy_inlet_client;

static inline int sy_inlet_init(sy_inlet_executor *queue, void *object,
                                const sy_executor_config *config)
{
    int status = sy_inlet_office_init(&queue->office, object, config);
    if (status != 0)
        return status;
    queue->inlets = SY_NEW(sy_inlet, queue->office.clusters);
    return queue->inlets ? 0 : ENOMEM;
}

static inline void sy_inlet_destroy(sy_inlet_executor *queue)
{
    SY_DELETE(queue->inlets);
}

static inline int sy_inlet_join(sy_inlet_executor *queue, sy_letter *letter)
{
    return sy_letter_join(&queue->office.letters, letter);
}

static inline void sy_inlet_leave(sy_inlet_executor *queue, sy_letter *letter)
{
    (void)letter;
    sy_service_leave(&queue->office.letters.service);
}

SY_INLINE int sy_inlet_call(sy_inlet_executor *queue, sy_letter *letter, sy_section section,
                            const void *arguments, size_t bytes, uint64_t *result)
{
    if (SY_UNLIKELY(bytes > SY_ARGUMENT_BYTES))
        return EMSGSIZE;
    sy_inlet *inlet = &queue->inlets[sy_inlet_office_nearest(&queue->office)];
    sy_letter_write(letter, section, arguments, bytes);
    sy_contest contest = sy_contest_enter(&queue->office.letters, &inlet->fairness, letter);
    for (bool again = false; !sy_letter_try_put(&inlet->box, letter, again); again = true)
        sy_contest_lost(&contest);
    sy_contest_won(&contest);
    *result = sy_letter_await(&queue->office.letters, letter);
    return 0;
}

static inline bool sy_inlet_try_serve(void *inlets, unsigned index, void *object)
{
    return sy_letter_try_serve(&((sy_inlet *)inlets)[index].box, object);
}

static inline void sy_inlet_serve(sy_inlet_executor *queue)
{
    sy_inlet_office_serve(&queue->office, queue->inlets, sy_inlet_try_serve);
}

static inline void sy_inlet_stop(sy_inlet_executor *queue)
{
    sy_service_stop(&queue->office.letters.service);
}

#endif
