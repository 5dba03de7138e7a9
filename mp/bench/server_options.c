#include "server_options.h"

#include "support/fail.h"

const char *switch_name(size_t index)
{
    static const char *const names[] = {"off", "on"};
    return index < SY_COUNT(names) ? names[index] : NULL;
}

const struct option_spec backoff_option = {
    "backoff",
    OPTION_TIME,
    .is_list = true,
    .max = MILLISECOND,
    .preset = "auto",
    .has_auto = true,
    .help = "for `server`, the clients' wait between polls; auto follows the load"};
const struct option_spec stream_option = {
    "stream", OPTION_CHOICE, .is_list = true, .choice = switch_name,
    .help = "for `server`, answer with streaming stores; by default the tuning's"};
const struct option_spec prefetchw_option = {
    "prefetchw", OPTION_CHOICE, .is_list = true, .choice = switch_name,
    .help = "for `server`, poll with a prefetch for writing; by default the tuning's, but off if "
            "any point streams"};
const struct option_spec shuffle_option = {
    "shuffle",       OPTION_CHOICE,
    .is_list = true, .choice = switch_name,
    .preset = "off", .help = "for `server`, visit the slots in a random order"};
const struct option_spec stride_option = {
    "stride",        OPTION_BYTES,
    .is_list = true, .min = SY_LINE_BYTES,
    .max = 64 * KIB, .help = "for `server`, the distance between slots; by default the tuning's"};
const struct option_spec slot_home_option = {
    "slot-home", OPTION_COUNT, .is_list = true, .max = 1 << 20,
    .help = "for `server`, the slots' NUMA node; by default that of --home"};
const struct option_spec fairness_option = {
    "fairness",
    OPTION_CHOICE,
    .is_list = true,
    .choice = switch_name,
    .preset = "on",
    .help = "for `mpsc`, `inlet` and `dnc-inlet`, back off while a client starves"};
const struct option_spec monitor_option = {
    "monitor", OPTION_CHOICE, .is_list = true, .choice = switch_name,
    .help = "for `server` and `rcl`, clients halt until their line is written (aarch64)"};
const struct option_spec local_queue_option = {
    "local-queue", OPTION_CHOICE, .is_list = true, .choice = switch_name,
    .help = "put each server's queue on that server's NUMA node, and not on that of --home"};
const struct option_spec cas_loop_option = {
    "cas-loop", OPTION_CHOICE, .is_list = true, .choice = switch_name,
    .help = "for `qd`, `hqd` and `mr-qd`, claim slots with a CAS loop and not fetch-and-add"};

/* Each, and the trait of the mechanisms that it applies to. */
static const struct {
    const struct option_spec *option;
    unsigned trait;
} switches[] = {
    {&backoff_option, SY_EXECUTOR_READS_SERVER},    {&stream_option, SY_EXECUTOR_READS_SERVER},
    {&prefetchw_option, SY_EXECUTOR_READS_SERVER},  {&shuffle_option, SY_EXECUTOR_READS_SERVER},
    {&stride_option, SY_EXECUTOR_READS_SERVER},     {&slot_home_option, SY_EXECUTOR_READS_SERVER},
    {&monitor_option, SY_EXECUTOR_READS_MONITOR},   {&fairness_option, SY_EXECUTOR_READS_UNFAIR},
    {&cas_loop_option, SY_EXECUTOR_READS_CAS_LOOP}, {&local_queue_option, SY_EXECUTOR_HAS_SERVER},
};

size_t server_variants(const struct plan *plan, unsigned traits)
{
    enum { MOST_VARIANTS = 4096 };
    size_t variants = 1;
    for (size_t i = 0; i < SY_COUNT(switches); i++)
        if ((traits & switches[i].trait) &&
            (variants *= max_u64(1, option_get(plan->options, switches[i].option)->count)) >
                MOST_VARIANTS)
            fail_usage("the server's options give too many combinations; the limit is %d",
                       MOST_VARIANTS);
    return variants;
}

/* Takes one option's digit off a variant's number. */
static uint64_t pick(const struct plan *plan, const struct option_spec *option, size_t *variant,
                     uint64_t otherwise)
{
    const struct option_value *value = option_get(plan->options, option);
    if (value->count == 0)
        return otherwise;
    uint64_t item = value->items[*variant % value->count];
    *variant /= value->count;
    return item;
}

/* For a switch that is off, and no parameter, unless it is given. */
static bool pick_if_given(const struct plan *plan, const struct option_spec *option,
                          size_t *variant, json_t *params, const char *param)
{
    bool on = pick(plan, option, variant, 0);
    if (option_get(plan->options, option)->count > 0)
        json_object_set_new(params, param, json_boolean(on));
    return on;
}

static uint32_t backoff_of(uint64_t option)
{
    if (option == OPTION_AUTO)
        return SY_BACKOFF_AUTO;
    return option > 0 ? (uint32_t)option : SY_BACKOFF_NONE;
}

static void check_node(const sy_topology *topology, uint64_t node)
{
    for (size_t i = 0; i < topology->node_count; i++)
        if ((uint64_t)topology->nodes[i] == node)
            return;
    fail_usage("--slot-home: node %llu may not be used; `syncscope topo` lists the nodes",
               (unsigned long long)node);
}

/* The same for every value of --stream, so that a sweep of that changes nothing else. */
static bool default_prefetchw(const struct plan *plan, bool tuning_streams)
{
    const struct option_value *streams = option_get(plan->options, &stream_option);
    bool any_streams = streams->count == 0 && tuning_streams;
    for (size_t i = 0; i < streams->count; i++)
        any_streams |= streams->items[i] != 0;
    return SY_SLOT_PREFETCHW && !any_streams;
}

static void pick_server_options(const struct plan *plan, size_t variant, sy_executor_config *config,
                                json_t *params)
{
    uint64_t backoff = pick(plan, &backoff_option, &variant, OPTION_AUTO);
    sy_server_config *server = &config->server;
    server->backoff_ns = backoff_of(backoff);
    bool tuning_streams = sy_tuned_server_config(config->private_object).stream;
    server->stream = pick(plan, &stream_option, &variant, tuning_streams);
    bool prefetchw =
        pick(plan, &prefetchw_option, &variant, default_prefetchw(plan, tuning_streams));
    server->prefetchw = prefetchw ? SY_PREFETCHW_ON : SY_PREFETCHW_OFF;
    server->shuffle = pick(plan, &shuffle_option, &variant, 0);
    server->slot_stride = (unsigned)pick(plan, &stride_option, &variant, SY_SLOT_STRIDE);
    server->has_slot_home = option_get(plan->options, &slot_home_option)->count > 0;
    server->slot_home = (unsigned)pick(plan, &slot_home_option, &variant, 0);
    if (server->slot_stride % SY_LINE_BYTES != 0)
        fail_usage("--stride: %u is not a multiple of the line size, %d", server->slot_stride,
                   SY_LINE_BYTES);

    json_object_update_new(
        params,
        json_pack("{so sb sb sb si}", "backoff",
                  backoff == OPTION_AUTO ? json_string("auto") : json_integer((json_int_t)backoff),
                  "stream", server->stream, "prefetchw", prefetchw, "shuffle", server->shuffle,
                  "stride", (int)server->slot_stride));
    if (server->has_slot_home) {
        check_node(plan->topology, server->slot_home);
        json_object_set_new(params, "slot_home", json_integer(server->slot_home));
    }
}

/* NULL if it can run. */
static const char *obstacle_to(const sy_executor_config *config)
{
    if (config->monitor && !SY_HAS_MONITOR)
        return "needs a wait for a store to a line, which the " SY_ARCH_NAME " back end lacks";
    if (config->server.stream && !SY_HAS_STREAM)
        return "needs streaming stores, which the " SY_ARCH_NAME " back end lacks";
    if (config->server.stream && !config->private_object)
        return "streaming stores would be wrong: another server reads this one's data";
    return NULL;
}

bool server_variant(struct plan *plan, unsigned traits, size_t variant, sy_executor_config *config,
                    json_t *params)
{
    if (traits & SY_EXECUTOR_READS_UNFAIR) {
        config->unfair = !pick(plan, &fairness_option, &variant, 1);
        json_object_set_new(params, "fairness", json_boolean(!config->unfair));
    }
    if (traits & SY_EXECUTOR_READS_CAS_LOOP)
        config->cas_loop = pick_if_given(plan, &cas_loop_option, &variant, params, "cas_loop");
    if (traits & SY_EXECUTOR_READS_MONITOR)
        config->monitor = pick_if_given(plan, &monitor_option, &variant, params, "monitor");
    if (traits & SY_EXECUTOR_HAS_SERVER)
        config->has_queue_home =
            pick_if_given(plan, &local_queue_option, &variant, params, "local_queue");
    if (traits & SY_EXECUTOR_READS_SERVER)
        pick_server_options(plan, variant, config, params);
    const char *obstacle = obstacle_to(config);
    if (obstacle)
        plan_skip(plan, params, "%s", obstacle);
    return !obstacle;
}
