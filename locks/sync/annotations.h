/* Tells ThreadSanitizer and clang's -Wthread-safety what is a lock. */
#ifndef SY_SYNC_ANNOTATIONS_H
#define SY_SYNC_ANNOTATIONS_H

#ifdef __SANITIZE_THREAD__
#define SY_INSTRUMENTED
#elif defined(__has_feature)
#if __has_feature(thread_sanitizer)
#define SY_INSTRUMENTED
#endif
#endif

/* The simulator uses the sanitizer's instrumentation without its run-time library. */
#if defined(SY_INSTRUMENTED) && !defined(SY_SIMULATED)
#include <sanitizer/tsan_interface.h>
#define SY_TSAN 1
#define SY_TSAN_READ __tsan_mutex_read_lock
#define SY_TSAN_TRY __tsan_mutex_try_lock
#define SY_BEFORE_LOCK(lock, how) __tsan_mutex_pre_lock(lock, how)
#define SY_AFTER_LOCK(lock, how, taken)                                                            \
    __tsan_mutex_post_lock(lock, (how) | ((taken) ? 0 : __tsan_mutex_try_lock_failed), 0)
#define SY_BEFORE_UNLOCK(lock, how) ((void)__tsan_mutex_pre_unlock(lock, how))
#define SY_AFTER_UNLOCK(lock, how) __tsan_mutex_post_unlock(lock, how)
#else
#define SY_TSAN 0
#define SY_BEFORE_LOCK(lock, how) ((void)0)
#define SY_AFTER_LOCK(lock, how, taken) ((void)0)
#define SY_BEFORE_UNLOCK(lock, how) ((void)0)
#define SY_AFTER_UNLOCK(lock, how) ((void)0)
#endif

#ifdef __clang__
#define SY_ANALYSIS(...) __attribute__((__VA_ARGS__))
#else
#define SY_ANALYSIS(...)
#endif

#define SY_CAPABILITY SY_ANALYSIS(capability("mutex"))
#define SY_GUARDED_BY(lock) SY_ANALYSIS(guarded_by(lock))
#define SY_REQUIRES(lock) SY_ANALYSIS(requires_capability(lock))
#define SY_REQUIRES_SHARED(lock) SY_ANALYSIS(requires_shared_capability(lock))
/* For a function that implements locking: its callers are analysed, and its body is not. */
#define SY_LOCKING(effect) SY_ANALYSIS(effect, no_thread_safety_analysis)

#endif
