/* Allocation that ends the program, with a message, when memory is short. Every finished record is
 * in its file by then. */
#ifndef SUPPORT_ALLOCATE_H
#define SUPPORT_ALLOCATE_H

#include <stddef.h>

__attribute__((returns_nonnull)) void *must_exist(void *allocated);
__attribute__((returns_nonnull)) void *zeroed_array(size_t count, size_t size);

/* A growing array. It starts zeroed, and free(list.at) ends it. */
#define LIST_OF(type)                                                                              \
    struct {                                                                                       \
        type *at;                                                                                  \
        size_t count;                                                                              \
    }
#define LIST_ADD(list, ...)                                                                        \
    ((list).at = list_make_room((list).at, (list).count, sizeof *(list).at),                       \
     (list).at[(list).count] = (__VA_ARGS__), (void)(list).count++)

/* Keeps, in their order, the items for whose index `i` the condition holds. */
#define LIST_KEEP_IF(list, i, condition)                                                           \
    do {                                                                                           \
        size_t kept_ = 0;                                                                          \
        for (size_t i = 0; (i) < (list).count; (i)++)                                              \
            if (condition)                                                                         \
                (list).at[kept_++] = (list).at[i];                                                 \
        (list).count = kept_;                                                                      \
    } while (0)

__attribute__((returns_nonnull)) void *list_make_room(void *items, size_t count, size_t item_size);

#endif
