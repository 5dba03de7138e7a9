/* A one-way channel from one thread to another (SSYNC's libssmp, section 4.1).
 * It is one cache line with the flag inside, so a message and the news of it travel together. It
 * holds one message. Ready when zeroed.
 *
 * Each int is 0 or an errno value. A receiver says how many bytes it has room for, and learns how
 * many came if `received` is not NULL. A message that does not fit gives EMSGSIZE, and stays. */
#ifndef SY_CHANNEL_H
#define SY_CHANNEL_H

#include "common/words.h"

#define SY_CHANNEL_BYTES 56

typedef struct {
    SY_PADDED sy_atomic_u32 filled; /* 0 when empty; else the message's size plus one */
    sy_word words[SY_CHANNEL_BYTES / 8];
} sy_channel;

static inline void sy_channel_init(sy_channel *channel)
{
    sy_store_relaxed(&channel->filled, 0);
}

/* With `prefetchw` a poll takes the line in a writable state (SSYNC, section 5.3), so the store
 * that follows needs no second trip. Each side's release pairs with the other's poll. */
SY_INLINE uint32_t sy_channel_poll(sy_channel *channel, bool prefetchw)
{
    if (prefetchw)
        sy_prefetch_write(channel);
    return sy_load_acquire(&channel->filled);
}

SY_INLINE int sy_channel_try_send_with(sy_channel *channel, const void *message, size_t bytes,
                                       bool prefetchw)
{
    if (SY_UNLIKELY(bytes > SY_CHANNEL_BYTES))
        return EMSGSIZE;
    if (sy_channel_poll(channel, prefetchw) != 0)
        return EAGAIN;
    sy_words_write(channel->words, message, bytes);
    sy_store_release(&channel->filled, (uint32_t)bytes + 1);
    return 0;
}

SY_INLINE int sy_channel_try_receive_with(sy_channel *channel, void *message, size_t room,
                                          size_t *received, bool prefetchw)
{
    uint32_t filled = sy_channel_poll(channel, prefetchw);
    if (filled == 0)
        return EAGAIN;
    size_t bytes = filled - 1;
    if (received)
        *received = bytes;
    if (SY_UNLIKELY(bytes > room))
        return EMSGSIZE;
    if (SY_LIKELY(bytes == room)) /* often a constant */
        sy_words_read(message, channel->words, room);
    else
        sy_words_read(message, channel->words, bytes);
    sy_store_release(&channel->filled, 0);
    return 0;
}

SY_INLINE int sy_channel_send_with(sy_channel *channel, const void *message, size_t bytes,
                                   bool prefetchw)
{
    int status;
    SY_AWAIT((status = sy_channel_try_send_with(channel, message, bytes, prefetchw)) != EAGAIN);
    return status;
}

SY_INLINE int sy_channel_receive_with(sy_channel *channel, void *message, size_t room,
                                      size_t *received, bool prefetchw)
{
    int status;
    SY_AWAIT((status = sy_channel_try_receive_with(channel, message, room, received, prefetchw)) !=
             EAGAIN);
    return status;
}

/* Some channels with one receiver: all that it has, or any subset. */
typedef struct {
    sy_channel *const *channels;
    size_t count;
    size_t next; /* start it at 0 */
} sy_channel_set;

/* Starts after the last sender, so none is served twice while another waits. `sender` is an index
 * into the set. */
SY_INLINE int sy_channel_try_receive_any_with(sy_channel_set *set, size_t *sender, void *message,
                                              size_t room, size_t *received, bool prefetchw)
{
    int status = set->count > 0 ? EAGAIN : EINVAL;
    for (size_t polled = 0; polled < set->count && status == EAGAIN; polled++) {
        *sender = set->next;
        set->next = set->next + 1 < set->count ? set->next + 1 : 0;
        status =
            sy_channel_try_receive_with(set->channels[*sender], message, room, received, prefetchw);
    }
    return status;
}

SY_INLINE int sy_channel_receive_any_with(sy_channel_set *set, size_t *sender, void *message,
                                          size_t room, size_t *received, bool prefetchw)
{
    int status;
    SY_AWAIT((status = sy_channel_try_receive_any_with(set, sender, message, room, received,
                                                       prefetchw)) != EAGAIN);
    return status;
}

/* The same, with the tuning's choice. The `try` forms give EAGAIN where the others wait. */
#define sy_channel_send(channel, message, bytes)                                                   \
    sy_channel_send_with(channel, message, bytes, SY_USE_PREFETCHW)
#define sy_channel_try_send(channel, message, bytes)                                               \
    sy_channel_try_send_with(channel, message, bytes, SY_USE_PREFETCHW)
#define sy_channel_receive(channel, message, room, received)                                       \
    sy_channel_receive_with(channel, message, room, received, SY_USE_PREFETCHW)
#define sy_channel_try_receive(channel, message, room, received)                                   \
    sy_channel_try_receive_with(channel, message, room, received, SY_USE_PREFETCHW)
#define sy_channel_receive_any(set, sender, message, room, received)                               \
    sy_channel_receive_any_with(set, sender, message, room, received, SY_USE_PREFETCHW)
#define sy_channel_try_receive_any(set, sender, message, room, received)                           \
    sy_channel_try_receive_any_with(set, sender, message, room, received, SY_USE_PREFETCHW)

#endif
