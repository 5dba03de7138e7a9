/* "Run this under mutual exclusion": the interface that every mechanism shares. An *executor* owns
 * one object, and runs its clients' sections on it one at a time, each client's in order, on
 * whichever thread suits it. The header NAME.h defines:
 *
 *   sy_NAME_executor, sy_NAME_client
 *   int  sy_NAME_init(executor, object, config)   config may be NULL
 *   void sy_NAME_destroy(executor)                after every leave, and the end of serve
 *   int  sy_NAME_join(executor, client)           EUSERS if it has no room, ESHUTDOWN after stop
 *   void sy_NAME_leave(executor, client)
 *   int  sy_NAME_call(executor, client, section, arguments, bytes, result)
 *   int  sy_NAME_post(executor, client, section, arguments, bytes)    with SY_EXECUTOR_DETACHES
 *   void sy_NAME_serve(executor), sy_NAME_stop(executor)              with SY_EXECUTOR_HAS_SERVER
 *   sy_NAME_traits, sy_NAME_summary               macros: the bits below, and one line of text
 *
 * An int is 0 or an errno value. `call` returns when the section has run, and stores its result.
 * `post` may return before; the section still runs before any that is asked for later, by anyone
 * who knows of the post. Both copy the arguments, and give EMSGSIZE past SY_ARGUMENT_BYTES.
 *
 * The caller lends `serve` a thread. It returns once `stop` has been called, every client has left,
 * and all that was accepted has run.
 *
 * A client belongs to one thread at a time, and must not move between join and leave. A section
 * must not rely on which thread runs it, nor call into its own executor. */
#ifndef SY_DELEGATION_H
#define SY_DELEGATION_H

#include <string.h>

#include "../locks/lock.h"

/* These go on from the SY_LOCK_ bits, of which HIERARCHICAL and FOREIGN apply here too. */
#define SY_EXECUTOR_HAS_SERVER 0x100 /* needs a thread of its own */
#define SY_EXECUTOR_DETACHES 0x200   /* has `post` */
#define SY_EXECUTOR_ANY_CLIENT 0x400 /* a client of one executor serves for all of that kind */
#define SY_EXECUTOR_TOKENS 0x800     /* has `serve_only`, which inlines one section */
/* The optional fields of the config that it reads. */
#define SY_EXECUTOR_READS_SERVER 0x1000
#define SY_EXECUTOR_READS_UNFAIR 0x2000
#define SY_EXECUTOR_READS_CAS_LOOP 0x4000
#define SY_EXECUTOR_READS_MONITOR 0x8000

#define SY_ARGUMENT_WORDS 4 /* with the section and a flag, they fit one cache line */
#define SY_ARGUMENT_BYTES (SY_ARGUMENT_WORDS * sizeof(uint64_t))

/* `arguments` is a copy, aligned to 8 bytes. */
typedef uint64_t (*sy_section)(void *object, const void *arguments);

#define SY_BACKOFF_AUTO 0 /* follows the load */
#define SY_BACKOFF_NONE UINT32_MAX

#define SY_PREFETCHW_AUTO 0 /* as SY_SLOT_PREFETCHW says, but off with `stream` */
#define SY_PREFETCHW_OFF 1
#define SY_PREFETCHW_ON 2

/* The dedicated server's optimizations. With SY_BACKOFF_NONE, SY_PREFETCHW_OFF and no others, it is
 * the paper's baseline.
 *
 * Ordinarily a section may use its caller's memory, and when `call` returns the caller sees all
 * that it wrote. A streamed response can overtake those writes. So with `stream` a section must
 * keep to its object and its arguments, and give back its result alone; and no other thread may
 * touch what it wrote until `serve` has returned. `private_object` is that promise. Without it init
 * gives EINVAL, and without SY_HAS_STREAM, ENOTSUP.
 *
 * A stride that is not whole lines gives EINVAL, as does an unknown `prefetchw`. platforms/alloc.h
 * lists a slot home's errors. */
typedef struct {
    uint32_t backoff_ns;  /* between a client's polls; or one of the two above */
    bool stream;          /* answer with streaming stores; needs `private_object` */
    bool shuffle;         /* visit the slots in an order that no prefetcher can follow */
    unsigned slot_stride; /* bytes from one slot to the next; by default SY_SLOT_STRIDE */
    bool has_slot_home;
    unsigned slot_home; /* the slots' NUMA node */
    unsigned prefetchw; /* whether both sides poll with a prefetch for writing; SY_PREFETCHW_ */
} sy_server_config;

/* The tuning's choice. It streams only for an object that is private. */
static inline sy_server_config sy_tuned_server_config(bool private_object)
{
    sy_server_config config = {SY_BACKOFF_AUTO,  false, false, SY_SLOT_STRIDE, false, 0,
                               SY_PREFETCHW_AUTO};
    if (SY_SERVER_STREAM)
        config.stream = SY_HAS_STREAM && private_object;
    return config;
}

/* A field left at zero takes its default. */
typedef struct {
    unsigned clients;    /* the most at once, where a mechanism has a limit; see below */
    sy_shape shape;      /* for hierarchical mechanisms; by default the machine's */
    bool private_object; /* nothing but this executor's sections touches what they write */
    bool never_sleep;    /* an idle server keeps polling */
    bool unfair;         /* MPSCChannel and the inlet queues drop their fairness back-off */
    bool cas_loop;       /* the `qd` family claims slots by CAS, to show what fetch-and-add gains */
    /* Clients of `server` and `rcl` halt until their line is written, and do not poll. They could
     * not wake a server, so this implies `never_sleep`. Without SY_HAS_MONITOR, ENOTSUP. */
    bool monitor;
    sy_server_config server;
    /* The NUMA node for a server's queue, best the server's own. Where the kernel refuses it, the
     * queue lies with other memory. `server.slot_home` overrides it. */
    bool has_queue_home;
    unsigned queue_home;
    sy_reserved reserved;
} sy_executor_config;

static inline unsigned sy_default_clients(void)
{
    unsigned cpus = sy_machine_cpus();
    return cpus > SY_DEFAULT_CLIENTS ? cpus : SY_DEFAULT_CLIENTS;
}

static inline sy_lock_config sy_executor_lock_config(const sy_executor_config *config)
{
    sy_lock_config result = {config && config->clients ? config->clients : sy_default_clients(),
                             {0, 0}};
    if (config)
        result.shape = config->shape;
    return result;
}

static inline unsigned sy_executor_clusters(const sy_executor_config *config)
{
    sy_lock_config lock_config = sy_executor_lock_config(config);
    return sy_lock_shape(&lock_config).clusters;
}

/* A section and its arguments, on their way to another thread. */
typedef struct {
    SY_GUARDED(sy_section) section;
    SY_GUARDED(uint64_t) words[SY_ARGUMENT_WORDS];
} sy_request;

/* `bytes` must be at most SY_ARGUMENT_BYTES. */
SY_INLINE void sy_request_write(sy_request *request, sy_section section, const void *arguments,
                                size_t bytes)
{
    uint64_t words[SY_ARGUMENT_WORDS] = {0};
    if (bytes > 0)
        memcpy(words, arguments, bytes);
    request->section = section;
    for (int i = 0; i < SY_ARGUMENT_WORDS; i++)
        request->words[i] = words[i];
}

/* A private copy, which frees the request's place before the section runs. */
typedef struct {
    sy_section section;
    uint64_t words[SY_ARGUMENT_WORDS];
} sy_request_copy;

SY_INLINE sy_request_copy sy_request_read(sy_request *request)
{
    sy_request_copy copy;
    copy.section = request->section;
    for (int i = 0; i < SY_ARGUMENT_WORDS; i++)
        copy.words[i] = request->words[i];
    return copy;
}

SY_INLINE uint64_t sy_request_run(sy_request *request, void *object)
{
    sy_request_copy copy = sy_request_read(request);
    return copy.section(object, copy.words);
}

/* Runs a section on the calling thread. The compiler drops the copy when it inlines the section. */
SY_INLINE uint64_t sy_run_here(sy_section section, void *object, const void *arguments,
                               size_t bytes)
{
    uint64_t words[SY_ARGUMENT_WORDS] = {0};
    if (bytes > 0)
        memcpy(words, arguments, bytes);
    return section(object, words);
}

#endif
