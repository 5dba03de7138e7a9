/* Messages are kept as words, so that a model checker can watch each one. With a constant size
 * these compile to a few moves. */
#ifndef SY_WORDS_H
#define SY_WORDS_H

#include <errno.h>
#include <string.h>

#include "../../platforms/platform.h"

typedef SY_GUARDED(uint64_t) sy_word;

SY_INLINE size_t sy_words_for(size_t bytes)
{
    return (bytes + 7) / 8;
}

SY_INLINE void sy_words_write(sy_word *words, const void *message, size_t bytes)
{
    SY_UNROLL
    for (size_t i = 0; i < sy_words_for(bytes); i++) {
        uint64_t word = 0;
        memcpy(&word, (const char *)message + 8 * i, i < bytes / 8 ? 8 : bytes % 8);
        words[i] = word;
    }
}

SY_INLINE void sy_words_read(void *message, sy_word *words, size_t bytes)
{
    SY_UNROLL
    for (size_t i = 0; i < sy_words_for(bytes); i++) {
        uint64_t word = words[i];
        memcpy((char *)message + 8 * i, &word, i < bytes / 8 ? 8 : bytes % 8);
    }
}

#endif
