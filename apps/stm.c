#include "stm.h"

#include "../mp/delegation.h"

enum { DEFAULT_STRIPES = 4096, DEFAULT_WRITES = 64 };

/* Whole lines, of the stripes and of their further readers. */
static uint32_t share_of_each_server(const sy_stm_config *config)
{
    uint32_t unit = SY_PAD_BYTES / sizeof(uint64_t);
    return ((config->stripes - 1) / config->servers / unit + 1) * unit;
}

static bool make_service(sy_stm_service *service, const sy_stm_config *config)
{
    sy_stm_locks *locks = &service->locks;
    service->clients = config->clients;
    service->servers = config->servers;
    service->slots =
        config->servers > 0 ? SY_NEW(sy_slot, (size_t)config->servers * config->clients) : NULL;
    service->share = config->servers > 0 ? share_of_each_server(config) : 0;
    size_t count = config->servers > 0 ? (size_t)config->servers * service->share : config->stripes;
    locks->stripes = SY_NEW(sy_stm_stripe, count);
    locks->statuses = SY_NEW(sy_stm_status, config->clients);
    locks->more_words = (config->clients - 1) / 64;
    locks->more_readers =
        locks->more_words > 0 ? SY_NEW(sy_stm_reader_bits, count * locks->more_words) : NULL;
    for (size_t i = 0; locks->stripes && i < count; i++)
        sy_ticket_init(&locks->stripes[i].latch, NULL);
    return locks->stripes && locks->statuses && (locks->more_readers || locks->more_words == 0) &&
           (service->slots || config->servers == 0);
}

static bool make_client(sy_stm *stm, const sy_stm_config *config, uint32_t index)
{
    sy_stm_client *client = &stm->clients[index];
    client->service = stm->service;
    client->config = *config;
    client->status = &stm->service.locks.statuses[index].word;
    client->arrivals = stm->arrivals;
    client->caller.index = index;
    client->caller.route = config->servers > 0 ? sy_stm_ask_servers : NULL;
    client->caller.links = config->servers > 0 ? SY_NEW(sy_stm_link, config->servers) : NULL;
    client->is_held = SY_NEW(bool, config->stripes);
    client->held = SY_NEW(uint32_t, config->stripes);
    client->writes = SY_NEW(sy_stm_write_entry, config->writes);
    client->written = SY_NEW(uint32_t, config->writes);
    return client->is_held && client->held && client->writes && client->written &&
           (client->caller.links || config->servers == 0);
}

int sy_stm_init(sy_stm *stm, const sy_stm_config *config)
{
    sy_stm_config chosen = {0, 0, 0, 0, false, false, {{0}}};
    if (config)
        chosen = *config;
    chosen.clients = chosen.clients > 0 ? chosen.clients : sy_default_clients();
    chosen.stripes = chosen.stripes > 0 ? chosen.stripes : (uint32_t)DEFAULT_STRIPES;
    chosen.writes = chosen.writes > 0 ? chosen.writes : (uint32_t)DEFAULT_WRITES;
    if ((chosen.stripes & (chosen.stripes - 1)) != 0 || !sy_reserved_is_zero(&chosen.reserved))
        return EINVAL;
    sy_store_relaxed(&stm->stopped, 0);
    stm->clients = SY_NEW(sy_stm_client, chosen.clients);
    stm->arrivals = SY_NEW(sy_stm_arrivals, 1);
    bool made = make_service(&stm->service, &chosen) && stm->clients && stm->arrivals;
    for (uint32_t i = 0; made && i < chosen.clients; i++)
        made = make_client(stm, &chosen, i);
    if (!made)
        sy_stm_destroy(stm);
    return made ? 0 : ENOMEM;
}

void sy_stm_destroy(sy_stm *stm)
{
    for (uint32_t i = 0; stm->clients && i < stm->service.clients; i++) {
        SY_DELETE(stm->clients[i].caller.links);
        SY_DELETE(stm->clients[i].is_held);
        SY_DELETE(stm->clients[i].held);
        SY_DELETE(stm->clients[i].writes);
        SY_DELETE(stm->clients[i].written);
    }
    SY_DELETE(stm->clients);
    SY_DELETE(stm->arrivals);
    SY_DELETE(stm->service.slots);
    SY_DELETE(stm->service.locks.stripes);
    SY_DELETE(stm->service.locks.statuses);
    SY_DELETE(stm->service.locks.more_readers);
}

void sy_stm_serve(sy_stm *stm, uint32_t server)
{
    sy_waiter waiter = {0};
    while (!sy_load_relaxed(&stm->stopped)) {
        if (sy_stm_go_round(&stm->service, server))
            waiter.pauses = 0;
        else
            sy_spin(&waiter);
    }
}

void sy_stm_stop(sy_stm *stm)
{
    sy_store_relaxed(&stm->stopped, 1);
}

static inline void note_held(sy_stm_client *client, uint32_t stripe)
{
    if (!client->is_held[stripe])
        client->held[client->held_count++] = stripe;
    client->is_held[stripe] = true;
}

bool sy_stm_lock_to_read(sy_stm_client *client, uint32_t stripe)
{
    note_held(client, stripe);
    return sy_stm_ask(&client->service, &client->caller, SY_STM_READ_LOCK, &stripe, 1);
}

/* Past the compare-and-swap, nobody can abort us. */
bool sy_stm_lock_to_commit(sy_stm_client *client)
{
    uint32_t count = 0;
    for (uint32_t i = 0; i < client->write_count; i++) {
        uint32_t stripe = sy_stm_stripe_of(client, client->writes[i].word);
        if (count == 0 || client->written[count - 1] != stripe)
            client->written[count++] = stripe;
        note_held(client, stripe);
    }
    return sy_stm_ask(&client->service, &client->caller, SY_STM_WRITE_LOCK, client->written,
                      count) &&
           sy_cas_relaxed(client->status, client->attempt,
                          sy_stm_in_state(client->attempt, SY_STM_COMMITTING));
}

void sy_stm_unlock(sy_stm_client *client)
{
    sy_stm_ask(&client->service, &client->caller, SY_STM_UNLOCK, client->held, client->held_count);
    for (uint32_t i = 0; i < client->held_count; i++)
        client->is_held[client->held[i]] = false;
    client->held_count = 0;
}

/* A clock may be too coarse to see an attempt, and a client that commits must lose rank. */
void sy_stm_charge_attempt(sy_stm_client *client)
{
    uint64_t spent_ns = sy_now_ns() - client->began_ns;
    client->useful_ns += spent_ns > 0 ? spent_ns : 1;
}

/* The attempt that refused us would only do so again, so we let it end. We hold nothing now, so
 * nobody waits for us. */
void sy_stm_prepare_retry(sy_stm_client *client)
{
    sy_stm_refusal *refusal = &client->caller.refusal;
    client->aborts++;
    if (client->attempt & SY_STM_FRESH)
        client->attempt = (sy_now_ns() * SY_STM_STATES + SY_STM_ACTIVE) & ~SY_STM_FRESH;
    if (refusal->status != 0)
        SY_AWAIT(sy_load_relaxed(&client->service.locks.statuses[refusal->client].word) !=
                 refusal->status);
    refusal->status = 0;
}
