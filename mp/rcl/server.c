/* Remote Core Locking: a server's start and end, and its statistics. */
#include "internals.h"

static sy_rcl_config with_defaults(const sy_rcl_config *given)
{
    sy_rcl_config config = {0, 0, false, false, false, 0, false, false, 0, {{0}}};
    if (given)
        config = *given;
    if (config.clients == 0)
        config.clients = sy_default_clients();
    if (config.timeout_ns == 0)
        config.timeout_ns = SY_RCL_TIMEOUT_NS;
    if (config.monitor)
        config.never_sleep = true;
    return config;
}

static bool is_valid(const sy_rcl_config *config, bool own_leader)
{
    if (config->clients > SY_RCL_MAX_CLIENTS || (config->pinned && !own_leader) ||
        !sy_reserved_is_zero(&config->reserved))
        return false;
    return !config->fifo || (config->pinned && config->timeout_ns <= SY_RCL_FIFO_MAX_TIMEOUT_NS);
}

/* Even after a failure, the server is fit to be dismantled. */
static int assemble(sy_rcl_server *server, const sy_rcl_config *config)
{
    server->config = *config;
    server->owns_leader = false;
    server->can_fence = sy_fence_heavy();
    server->home = sy_queue_home_of(config->has_queue_home, config->queue_home);
    server->manager.running = false;
    sy_store_relaxed(&server->mode, SY_RCL_AWAKE);
    sy_store_relaxed(&server->leader_claim, 0);
    sy_store_relaxed(&server->followers, 0);
    sy_store_relaxed(&server->leader_id, 0);
    sy_store_relaxed(&server->members, 0);
    sy_store_relaxed(&server->heartbeat, 0);
    sy_store_relaxed(&server->servicing_threads, 1);
    sy_store_relaxed(&server->free_threads, 1);
    SY_NEW_QUEUE(server->requests, sy_rcl_request, config->clients, &server->home);
    int status = sy_seats_init(&server->seats, config->clients);
    server->claims = SY_NEW(sy_atomic_u32, config->clients);
    server->pool = SY_NEW(sy_rcl_servicer, config->clients + 1);
    if (status != 0 || !server->requests || !server->claims || !server->pool)
        return ENOMEM;
    server->pool->server = server;
    server->pool->number = 1;
    return 0;
}

static void leader_main(void *argument)
{
    sy_rcl_server *server = (sy_rcl_server *)argument;
    sy_rcl_server_serve(server);
    sy_rcl_manager_stop(server); /* which may be setting this thread's priority until then */
}

static int start_leader(sy_rcl_server *server)
{
    int status = sy_thread_start(&server->pool->thread, leader_main, server);
    server->owns_leader = status == 0;
    if (status == 0 && server->config.pinned)
        status = sy_thread_pin(&server->pool->thread, server->config.cpu);
    return status;
}

static int create_server(sy_rcl_server *server, const sy_rcl_config *given, bool own_leader)
{
    sy_rcl_config config = with_defaults(given);
    if (!is_valid(&config, own_leader))
        return EINVAL;
    if (config.monitor && !SY_HAS_MONITOR)
        return ENOTSUP;
    int status = assemble(server, &config);
    if (status == 0 && own_leader)
        status = start_leader(server);
    if (status == 0)
        status = sy_rcl_manager_start(server);
    if (status != 0)
        sy_rcl_server_destroy(server);
    return status;
}

int sy_rcl_server_start(sy_rcl_server *server, const sy_rcl_config *config)
{
    return create_server(server, config, true);
}

int sy_rcl_server_init(sy_rcl_server *server, const sy_rcl_config *config)
{
    return create_server(server, config, false);
}

void sy_rcl_server_destroy(sy_rcl_server *server)
{
    sy_rcl_server_stop(server);
    if (server->owns_leader)
        sy_thread_join(&server->pool->thread);
    else
        sy_rcl_manager_stop(server);
    SY_DELETE_QUEUE(server->requests, server->config.clients, &server->home);
    sy_seats_destroy(&server->seats);
    SY_DELETE(server->claims);
    SY_DELETE(server->pool);
}

sy_rcl_statistics sy_rcl_server_statistics(sy_rcl_server *server)
{
    sy_rcl_statistics sum = {0, 0, 0, 0, 0, 0, 0, {{0}}};
    for (unsigned i = 0; i <= server->config.clients; i++) {
        sum.sections += sy_load_relaxed(&server->pool[i].sections);
        sum.busy_passes += sy_load_relaxed(&server->pool[i].busy_passes);
        sum.mixed_passes += sy_load_relaxed(&server->pool[i].mixed_passes);
    }
    sum.clients = sy_seats_used(&server->seats);
    sum.threads = sy_load_relaxed(&server->servicing_threads);
    if (sum.busy_passes > 0 && sum.clients > 0) {
        sum.use_rate = (double)sum.sections / (double)sum.busy_passes / sum.clients;
        sum.false_serialization_rate = (double)sum.mixed_passes / (double)sum.busy_passes;
    }
    return sum;
}
