/* One cache line for a request and its response, between one client and one server.
 * The response overwrites the request, so nobody has to hand back an empty line: a round trip is
 * two transfers, where a pair of channels needs four. It is the slot of server.h, without a
 * server. Ready when zeroed.
 *
 * The two sides agree on the sizes. Each int is 0 or an errno value; past SY_SLOT_BYTES, EMSGSIZE.
 */
#ifndef SY_SLOT_H
#define SY_SLOT_H

#include "common/words.h"

#define SY_SLOT_BYTES 56

typedef struct {
    /* Says whose the words are. Each side's release pairs with the other's poll. */
    SY_PADDED sy_atomic_u32 turn;
    sy_word words[SY_SLOT_BYTES / 8];
} sy_slot;

enum { SY_SLOT_CLIENT, SY_SLOT_SERVER };

static inline void sy_slot_init(sy_slot *slot)
{
    sy_store_relaxed(&slot->turn, SY_SLOT_CLIENT);
}

SY_INLINE int sy_slot_put(sy_slot *slot, uint32_t next_turn, const void *message, size_t bytes)
{
    if (SY_UNLIKELY(bytes > SY_SLOT_BYTES))
        return EMSGSIZE;
    sy_words_write(slot->words, message, bytes);
    sy_store_release(&slot->turn, next_turn);
    return 0;
}

/* Whoever reads a message writes the next, so a poll asks for the line in a writable state. */
SY_INLINE int sy_slot_try_take(sy_slot *slot, uint32_t turn, void *message, size_t bytes)
{
    if (SY_UNLIKELY(bytes > SY_SLOT_BYTES))
        return EMSGSIZE;
    if (SY_SLOT_PREFETCHW)
        sy_prefetch_write(slot);
    if (sy_load_acquire(&slot->turn) != turn)
        return EAGAIN;
    sy_words_read(message, slot->words, bytes);
    return 0;
}

SY_INLINE int sy_slot_take(sy_slot *slot, uint32_t turn, void *message, size_t bytes)
{
    int status;
    SY_AWAIT((status = sy_slot_try_take(slot, turn, message, bytes)) != EAGAIN);
    return status;
}

/* The client. It must have its response before it asks again. */

SY_INLINE int sy_slot_request(sy_slot *slot, const void *request, size_t bytes)
{
    return sy_slot_put(slot, SY_SLOT_SERVER, request, bytes);
}

SY_INLINE int sy_slot_try_collect(sy_slot *slot, void *response, size_t bytes)
{
    return sy_slot_try_take(slot, SY_SLOT_CLIENT, response, bytes);
}

SY_INLINE int sy_slot_call(sy_slot *slot, const void *request, size_t request_bytes, void *response,
                           size_t response_bytes)
{
    int status =
        response_bytes > SY_SLOT_BYTES ? EMSGSIZE : sy_slot_request(slot, request, request_bytes);
    return status != 0 ? status : sy_slot_take(slot, SY_SLOT_CLIENT, response, response_bytes);
}

/* The server. A request stays until it is answered. */

SY_INLINE int sy_slot_try_accept(sy_slot *slot, void *request, size_t bytes)
{
    return sy_slot_try_take(slot, SY_SLOT_SERVER, request, bytes);
}

SY_INLINE int sy_slot_accept(sy_slot *slot, void *request, size_t bytes)
{
    return sy_slot_take(slot, SY_SLOT_SERVER, request, bytes);
}

SY_INLINE int sy_slot_respond(sy_slot *slot, const void *response, size_t bytes)
{
    return sy_slot_put(slot, SY_SLOT_CLIENT, response, bytes);
}

#endif
