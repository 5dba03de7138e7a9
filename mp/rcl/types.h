/* The structures of Remote Core Locking. They are here so that callers can allocate them; the
 * fields are private, and rcl.h has the functions. */
#ifndef SY_RCL_TYPES_H
#define SY_RCL_TYPES_H

#include "../common/queue_home.h"
#include "../common/seats.h"
#include "../delegation.h"

typedef struct sy_rcl_server sy_rcl_server;

/* A field left at zero takes its default. */
typedef struct {
    unsigned clients;    /* the most at once; sy_default_clients() */
    uint32_t timeout_ns; /* between the manager's looks; SY_RCL_TIMEOUT_NS */
    bool never_sleep;    /* an idle server keeps polling */
    bool monitor;        /* as in sy_executor_config */
    /* These three are for sy_rcl_server_start alone. */
    bool pinned;
    unsigned cpu; /* by OS number */
    bool fifo;    /* real-time scheduling; needs `pinned`, and privilege */
    /* For either kind of server, as in sy_executor_config. */
    bool has_queue_home;
    unsigned queue_home;
    sy_reserved reserved;
} sy_rcl_config;

typedef struct {
    sy_rcl_server *server;
    void *object;
    /* 0, or a servicer's number. Clients read `server`, so this has a line of its own, which stays
     * in the server's cache. */
    SY_PADDED sy_atomic_u32 holder;
} sy_rcl_lock;

typedef struct {
    sy_atomic_u32 signals;
    sy_atomic_u32 waiters; /* raised under the lock */
} sy_rcl_condition;

enum {
    SY_RCL_ANSWERED,
    SY_RCL_ASKED,
    SY_RCL_SUSPENDED, /* its section waits on a condition, so the client may sleep */
};

/* A client's line of the request array. */
typedef struct {
    SY_PADDED sy_atomic_u32 state;
    SY_GUARDED(sy_rcl_lock *) lock;
    sy_request call;
    SY_GUARDED(uint64_t) result;
} sy_rcl_request;

typedef struct {
    sy_rcl_server *server;
    sy_rcl_request *request;
} sy_rcl_client;

enum { SY_RCL_SERVICING, SY_RCL_PARKED, SY_RCL_DISMISSED };

/* A servicing thread. The first of a server's pool is the *leader*, which never parks. */
typedef struct {
    SY_PADDED sy_rcl_server *server;
    uint32_t number;         /* from 1 */
    sy_rcl_request *request; /* the one that it is running */
    bool suspended;          /* that request */
    sy_atomic_u32 duty;
    sy_atomic_u64 sections, busy_passes, mixed_passes;
    sy_thread thread;
} sy_rcl_servicer;

enum { SY_RCL_QUIET, SY_RCL_CALLED, SY_RCL_QUIT };

/* The plain fields are the manager's own, until it has been joined. */
typedef struct {
    sy_atomic_u32 alarm;       /* CALLED: look now, without waiting for the timeout */
    sy_atomic_u32 backup_duty; /* CALLED: watch */
    sy_atomic_u32 start_status;
    unsigned pool_size;
    unsigned elected;
    unsigned backup_looks_left;
    bool running, has_backup, real_time;
    sy_thread thread, backup;
} sy_rcl_manager;

enum { SY_RCL_AWAKE, SY_RCL_ASLEEP, SY_RCL_CLOSED };

struct sy_rcl_server {
    /* Read by all, and seldom written. */
    SY_PADDED sy_atomic_u32 mode;
    sy_atomic_u32 leader_id;
    sy_rcl_request *requests;
    sy_queue_home home;
    sy_seats seats;
    sy_atomic_u32 *claims; /* for each request: a servicer is dealing with it */
    sy_rcl_servicer *pool; /* one more than there are requests, so that one is always spare */
    sy_rcl_config config;
    bool owns_leader;
    bool can_fence; /* sy_fence_heavy works */

    SY_PADDED sy_atomic_u32 members; /* the clients, and a bit for "stopped" */

    /* The pool's state. It orders nothing: whoever acts on a stale value wakes a thread too many or
     * too few, and the next pass, or the manager's next look, puts that right. */
    SY_PADDED sy_atomic_u32 heartbeat; /* changes with each pass over the requests */
    sy_atomic_u32 servicing_threads;   /* those that are not parked */
    sy_atomic_u32 free_threads;        /* those of them that cannot be in a section */

    /* For claims without a locked instruction: see service.c. */
    SY_PADDED sy_atomic_u32 leader_claim; /* 0, or a request's index plus one */
    sy_atomic_u32 followers;              /* the other threads that may be passing over them */

    SY_PADDED sy_rcl_manager manager;
};

#endif
