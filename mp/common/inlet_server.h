/* What the two inlet queues share: an inlet for each cluster, and a server that goes round them. */
#ifndef SY_INLET_SERVER_H
#define SY_INLET_SERVER_H

#include "message.h"

typedef struct {
    sy_letter_office letters;
    unsigned clusters;
} sy_inlet_office;

static inline int sy_inlet_office_init(sy_inlet_office *office, void *object,
                                       const sy_executor_config *config)
{
    office->clusters = sy_executor_clusters(config);
    return sy_letter_office_init(&office->letters, object, config);
}

/* The calling thread's inlet. */
SY_INLINE unsigned sy_inlet_office_nearest(const sy_inlet_office *office)
{
    return sy_fold(sy_current_place().cluster, office->clusters);
}

/* `try_serve` is true if it found a request in that inlet. */
SY_INLINE void sy_inlet_office_serve(sy_inlet_office *office, void *inlets,
                                     bool (*try_serve)(void *inlets, unsigned index, void *object))
{
    sy_service *service = &office->letters.service;
    sy_idleness idleness = sy_not_idle();
    for (;;) {
        bool found = false;
        for (unsigned i = 0; i < office->clusters; i++)
            found |= try_serve(inlets, i, service->object);
        if (found)
            idleness = sy_not_idle();
        else if (!sy_service_idle(service, &idleness))
            return;
    }
}

#endif
