/* A readers-writer lock that sleeps: one word that holds the lock, and a mutex in front of it at
 * which blocked threads queue, as in Linux's qrwlock.
 *
 * The thread that holds the queue's mutex marks the word, so that no newcomer of the other side
 * gets in before it. Each side is therefore as safe from starving as a waiter for that mutex. A
 * release is one atomic operation on the word, after which the lock may be gone. */
#ifndef SY_SYNC_RWLOCK_H
#define SY_SYNC_RWLOCK_H

#include "annotations.h"
#include "checks.h"
#include "waiting.h"

#define SY_RWLOCK_WRITER 1u
#define SY_RWLOCK_PENDING 2u /* the head of the queue is a writer */
#define SY_RWLOCK_ASLEEP 4u  /* the head of the queue needs a wake-up */
#define SY_RWLOCK_READER 8u  /* the unit of the readers' count */
#define SY_RWLOCK_CLOSED (SY_RWLOCK_WRITER | SY_RWLOCK_PENDING)

typedef struct SY_CAPABILITY sy_rwlock {
    sy_atomic_u32 word;
    sy_adaptive_lock queue;
    sy_atomic_u32 owner; /* for SY_CHECK_LOCKS: the writer, or the latest reader plus 1 */
} sy_rwlock;

/* Every acquire of the word pairs with this release, or with sy_rwlock_exit_write's. */
SY_INLINE void sy_rwlock_drop_reader(sy_rwlock *lock)
{
    if (SY_UNLIKELY(sy_fetch_add_release(&lock->word, 0u - SY_RWLOCK_READER) ==
                    (SY_RWLOCK_READER | SY_RWLOCK_PENDING | SY_RWLOCK_ASLEEP)))
        sy_futex_wake_one(&lock->word);
}

SY_INLINE bool sy_rwlock_add_reader(sy_rwlock *lock)
{
    for (uint32_t word; !((word = sy_load_relaxed(&lock->word)) & SY_RWLOCK_CLOSED);)
        if (sy_cas_acquire(&lock->word, word, word + SY_RWLOCK_READER))
            return true;
    return false;
}

/* Most writers are soon done, and then there is no need to queue. */
static inline void sy_rwlock_outwait_writer(sy_rwlock *lock)
{
    unsigned steps = 0;
    while (sy_load_relaxed(&lock->word) & SY_RWLOCK_CLOSED && sy_sync_spin(&steps))
        continue;
}

/* The reader has counted itself in, and found the lock closed. */
SY_OUT_OF_LINE void sy_rwlock_contend_read(sy_rwlock *lock)
{
    sy_rwlock_drop_reader(lock);
    sy_rwlock_outwait_writer(lock);
    if (sy_rwlock_add_reader(lock))
        return;
    sy_adaptive_acquire(&lock->queue, NULL);
    sy_fetch_add_relaxed(&lock->word, SY_RWLOCK_READER);
    if (sy_sync_await_clear(&lock->word, SY_RWLOCK_WRITER, SY_RWLOCK_ASLEEP) & SY_RWLOCK_ASLEEP)
        sy_fetch_add_relaxed(&lock->word, 0u - SY_RWLOCK_ASLEEP);
    sy_adaptive_release(&lock->queue, NULL);
}

SY_OUT_OF_LINE void sy_rwlock_contend_write(sy_rwlock *lock)
{
    sy_rwlock_outwait_writer(lock);
    if (sy_cas_acquire(&lock->word, 0, SY_RWLOCK_WRITER))
        return;
    sy_adaptive_acquire(&lock->queue, NULL);
    sy_fetch_or_relaxed(&lock->word, SY_RWLOCK_PENDING);
    uint32_t word, holders = ~(SY_RWLOCK_PENDING | SY_RWLOCK_ASLEEP);
    do
        word = sy_sync_await_clear(&lock->word, holders, SY_RWLOCK_ASLEEP);
    while (!sy_cas_relaxed(&lock->word, word, SY_RWLOCK_WRITER)); /* PENDING let nobody in since */
    sy_adaptive_release(&lock->queue, NULL);
}

SY_INLINE void sy_rwlock_enter_read(sy_rwlock *lock) SY_LOCKING(acquire_shared_capability(lock))
{
    SY_FORBID_RELOCK(lock, sy_owner_id());
    SY_BEFORE_LOCK(lock, SY_TSAN_READ);
    if (SY_UNLIKELY(sy_fetch_add_acquire(&lock->word, SY_RWLOCK_READER) & SY_RWLOCK_CLOSED))
        sy_rwlock_contend_read(lock);
    SY_AFTER_LOCK(lock, SY_TSAN_READ, true);
    SY_NOTE_OWNER(lock, sy_owner_id() + 1);
}

SY_INLINE bool sy_rwlock_try_enter_read(sy_rwlock *lock)
    SY_LOCKING(try_acquire_shared_capability(true, lock))
{
    SY_BEFORE_LOCK(lock, SY_TSAN_READ | SY_TSAN_TRY);
    bool taken = sy_rwlock_add_reader(lock);
    SY_AFTER_LOCK(lock, SY_TSAN_READ | SY_TSAN_TRY, taken);
    if (taken)
        SY_NOTE_OWNER(lock, sy_owner_id() + 1);
    return taken;
}

SY_INLINE void sy_rwlock_exit_read(sy_rwlock *lock) SY_LOCKING(release_shared_capability(lock))
{
    SY_FORBID_NON_OWNER(sy_load_relaxed(&lock->word) < SY_RWLOCK_READER, lock);
    SY_IF_CHECKING(sy_cas_relaxed(&lock->owner, sy_owner_id() + 1, 0));
    SY_BEFORE_UNLOCK(lock, SY_TSAN_READ);
    sy_rwlock_drop_reader(lock);
    SY_AFTER_UNLOCK(lock, SY_TSAN_READ);
}

SY_INLINE void sy_rwlock_enter_write(sy_rwlock *lock) SY_LOCKING(acquire_capability(lock))
{
    SY_FORBID_RELOCK(lock, sy_owner_id());
    SY_FORBID_RELOCK(lock, sy_owner_id() + 1);
    SY_BEFORE_LOCK(lock, 0);
    if (SY_UNLIKELY(!sy_cas_acquire(&lock->word, 0, SY_RWLOCK_WRITER)))
        sy_rwlock_contend_write(lock);
    SY_AFTER_LOCK(lock, 0, true);
    SY_NOTE_OWNER(lock, sy_owner_id());
}

SY_INLINE bool sy_rwlock_try_enter_write(sy_rwlock *lock)
    SY_LOCKING(try_acquire_capability(true, lock))
{
    SY_BEFORE_LOCK(lock, SY_TSAN_TRY);
    bool taken = sy_cas_acquire(&lock->word, 0, SY_RWLOCK_WRITER);
    SY_AFTER_LOCK(lock, SY_TSAN_TRY, taken);
    if (taken)
        SY_NOTE_OWNER(lock, sy_owner_id());
    return taken;
}

SY_INLINE void sy_rwlock_exit_write(sy_rwlock *lock) SY_LOCKING(release_capability(lock))
{
    SY_FORBID_NON_OWNER(sy_load_relaxed(&lock->owner) != sy_owner_id(), lock);
    SY_NOTE_OWNER(lock, 0);
    SY_BEFORE_UNLOCK(lock, 0);
    if (SY_UNLIKELY(sy_fetch_add_release(&lock->word, 0u - SY_RWLOCK_WRITER) & SY_RWLOCK_ASLEEP))
        sy_futex_wake_one(&lock->word);
    SY_AFTER_UNLOCK(lock, 0);
}

#endif
