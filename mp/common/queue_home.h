/* A server's queue on a NUMA node of its own choosing (Calciu et al., 2013, section 5.4). A miss
 * may have to ask the line's home node, even for a line that never leaves the caches. */
#ifndef SY_QUEUE_HOME_H
#define SY_QUEUE_HOME_H

#include "../../platforms/platform.h"

typedef struct {
    bool is_set; /* cleared if the queue could not be put there */
    unsigned node;
    int status;
} sy_queue_home;

static inline sy_queue_home sy_queue_home_of(bool is_set, unsigned node)
{
    sy_queue_home home = {is_set, node, 0};
    return home;
}

/* As SY_NEW and SY_DELETE, on the home's node if it has one and the kernel allows. */
#define SY_NEW_QUEUE(queue, type, count, home)                                                     \
    do {                                                                                           \
        (queue) =                                                                                  \
            (home)->is_set ? SY_NEW_ON_NODE(type, count, (home)->node, &(home)->status) : NULL;    \
        (home)->is_set = (queue) != NULL;                                                          \
        if (!(queue))                                                                              \
            (queue) = SY_NEW(type, count);                                                         \
    } while (0)

#define SY_DELETE_QUEUE(queue, count, home)                                                        \
    ((home)->is_set ? SY_DELETE_ON_NODE(queue, count) : SY_DELETE(queue))

#endif
