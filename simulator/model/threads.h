/* Simulated threads: coroutines, each with a clock of its own, of which the earliest runs next. */
#ifndef SIMULATOR_MODEL_THREADS_H
#define SIMULATOR_MODEL_THREADS_H

#include <setjmp.h>

#include "costs.h"
#include "platforms/cluster.h"
#include "support/allocate.h"

enum { MOST_SIMULATED_THREADS = 16384 };

struct cpu {
    size_t number; /* the machine's */
    size_t core;
    unsigned slowdown;      /* of instructions: 2 while the core has other threads */
    struct thread *running; /* or NULL */
    struct thread *first_ready, *last_ready;
    uint64_t slice_end;
    struct cpu *next_sibling; /* a ring */
};

/* A line that a thread has used since its last pause. While it waits, the line links its watchers.
 */
struct watch {
    struct line *line;
    uint32_t version;
    struct thread *thread;
    struct watch *next, **back;
};

/* See polling.c. */
struct polling {
    LIST_OF(struct watch) watches;
    size_t room;
    bool is_watching;               /* the list has every line since its last pause */
    bool has_acted, has_read_clock; /* since its last pause */
    const void *last_load;
    uint32_t pauses; /* since it last had to wait for a line */
    uint64_t since;
    char *stack; /* a copy */
    size_t stack_bytes;
};

enum thread_state {
    THREAD_RUNNING,
    THREAD_POLLING,  /* keeps its CPU until it is roused, or its time is up */
    THREAD_STALLED,  /* keeps its CPU until it is resumed */
    THREAD_SLEEPING, /* until it is woken, or its time is up */
    THREAD_READY,
    THREAD_ENDED
};

struct thread {
    uint64_t now;
    struct cpu *cpu;
    struct polling polling;
    char *stack_bottom, *stack_top;
    uint64_t stop_polls; /* how often it has looked at the sample's stop flag */

    enum thread_state state;
    uint64_t owed; /* to interrupts */
    uint64_t cpu_time, on_cpu_since;
    struct thread *next_ready, *joiner;

    struct request { /* see caches.c */
        struct line *line;
        bool writes;
        uint64_t asked_at;
        struct thread *next, *previous;
    } request;
    const void *futex; /* see kernel.c */
    struct thread *next_sleeper;

    uint32_t id; /* from 1 */
    sy_place assigned_place;
    void *role;
    void (*body)(void *argument);
    void *argument;
    jmp_buf registers;
};

/* NULL between calls of threads_run. */
extern struct thread *current;
/* Up to this time, nothing that another thread has yet to do can reach the current one. */
extern uint64_t horizon;

/* Forgets all threads, and starts virtual time again. No line moves in less than `lookahead`. */
void threads_reset(uint64_t seed, uint64_t lookahead);
struct cpu *threads_cpu(size_t number);
struct thread *thread_numbered(uint32_t id); /* NULL past the last */
uint64_t threads_time(void);
uint64_t random_time(uint64_t below);

struct thread *thread_start(struct cpu *cpu, void (*body)(void *argument), void *argument);
void thread_join(struct thread *thread);

/* Runs the threads up to that time. False if none of them will ever run again. */
bool threads_run(uint64_t until);

/* For the current thread. */
void thread_catch_up(void); /* lets all that are earlier run, and may lose its CPU */
void thread_yield(void);
void thread_wait(enum thread_state state, uint64_t until);

static inline void thread_spend(uint64_t cost)
{
    current->now += cost * current->cpu->slowdown;
}

/* Ends the wait at that time, unless it ends earlier. */
void thread_resume(struct thread *thread, uint64_t at);
void threads_rouse_all(void); /* those that poll */

/* Takes this much time from every other running thread, and returns how many there are. */
size_t threads_interrupt(uint64_t cost);

uint64_t thread_cpu_time(const struct thread *thread, uint64_t at);

#endif
