#include "executor.h"

#include <pthread.h>
#include <sched.h>
#include <signal.h>

#include "executor_list.h"
#include "mechanism.h"

#define DECLARE(id, name, origin) extern const sy_mechanism sy_mechanism_##id;
EACH_LIBRARY_EXECUTOR(DECLARE)

#define ENTRY(id, name, origin) {name, &sy_mechanism_##id},
static const struct {
    const char *name;
    const sy_mechanism *mechanism;
} known[] = {EACH_LIBRARY_EXECUTOR(ENTRY)};

struct sy_executor {
    const sy_mechanism *mechanism;
    pthread_t server;
    SY_PADDED char state[];
};

struct sy_client {
    sy_executor *executor;
    SY_PADDED char state[];
};

const char *sy_executor_name(size_t index)
{
    return index < SY_COUNT(known) ? known[index].name : NULL;
}

static void *server_main(void *argument)
{
    sy_executor *executor = argument;
    executor->mechanism->serve(executor->state);
    return NULL;
}

/* The program's signals are for its own threads. Faults in a section must still reach handlers. */
static int start_server(sy_executor *executor)
{
    static const int faults[] = {SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGTRAP, SIGSYS};
    sigset_t blocked;
    sigset_t before;
    sigfillset(&blocked);
    for (size_t i = 0; i < SY_COUNT(faults); i++)
        sigdelset(&blocked, faults[i]);
    pthread_sigmask(SIG_SETMASK, &blocked, &before);
    int status = pthread_create(&executor->server, NULL, server_main, executor);
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    return status;
}

int sy_executor_create(sy_executor **executor, const char *name, void *object,
                       const sy_executor_config *config)
{
    const sy_mechanism *mechanism = NULL;
    for (size_t i = 0; i < SY_COUNT(known); i++)
        if (strcmp(known[i].name, name) == 0)
            mechanism = known[i].mechanism;
    if (!mechanism)
        return ENOENT;
    sy_executor *created = sy_allocate(1, sizeof *created + mechanism->executor_bytes);
    if (!created)
        return ENOMEM;
    created->mechanism = mechanism;
    int status = mechanism->init(created->state, object, config);
    if (status == 0 && mechanism->serve && (status = start_server(created)) != 0)
        mechanism->destroy(created->state);
    if (status == 0)
        *executor = created;
    else
        sy_release(created);
    return status;
}

int sy_executor_pin_server(sy_executor *executor, unsigned cpu)
{
    if (!executor->mechanism->serve)
        return 0;
    size_t bytes = CPU_ALLOC_SIZE((size_t)cpu + 1);
    cpu_set_t *mask = sy_allocate(1, bytes);
    if (!mask)
        return ENOMEM;
    CPU_SET_S(cpu, bytes, mask);
    int status = pthread_setaffinity_np(executor->server, bytes, mask);
    sy_release(mask);
    return status;
}

void sy_executor_destroy(sy_executor *executor)
{
    if (executor->mechanism->serve) {
        executor->mechanism->stop(executor->state);
        pthread_join(executor->server, NULL);
    }
    executor->mechanism->destroy(executor->state);
    sy_release(executor);
}

int sy_executor_join(sy_executor *executor, sy_client **client)
{
    sy_client *created = sy_allocate(1, sizeof *created + executor->mechanism->client_bytes);
    if (!created)
        return ENOMEM;
    created->executor = executor;
    int status = executor->mechanism->join(executor->state, created->state);
    if (status == 0)
        *client = created;
    else
        sy_release(created);
    return status;
}

void sy_executor_leave(sy_client *client)
{
    client->executor->mechanism->leave(client->executor->state, client->state);
    sy_release(client);
}

int sy_call(sy_client *client, sy_section section, const void *arguments, size_t bytes,
            uint64_t *result)
{
    uint64_t unused;
    sy_executor *executor = client->executor;
    return executor->mechanism->call(executor->state, client->state, section, arguments, bytes,
                                     result ? result : &unused);
}

int sy_post(sy_client *client, sy_section section, const void *arguments, size_t bytes)
{
    sy_executor *executor = client->executor;
    return executor->mechanism->post(executor->state, client->state, section, arguments, bytes);
}
