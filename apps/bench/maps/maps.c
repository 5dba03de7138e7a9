/* `apps hash` and `apps list`: their options, and the papers' configurations. */
#include "apps/bench/contenders.h"
#include "apps/bench/tests.h"
#include "locks/bench/options.h"
#include "mp/bench/server_options.h"
#include "points.h"
#include "support/fail.h"

enum structure { TABLE, CHUNKED, LIST };
enum { MAX_ENTRIES = 1 << 24 };

static const struct {
    const char *name;
    const struct map_kind *kind;
    uint32_t read_percent;
} structures[] = {
    {"table", &map_table, 80}, {"chunked", &map_chunked, 50}, {"list", &map_chunked, 50}};

struct preset {
    const char *name;
    enum structure structure;
    uint32_t buckets, entries;
};

/* SSYNC's contention and bucket length; then Calciu et al.'s workloads, on 8 partitions. */
static const struct preset hash_presets[] = {
    {"low-short", TABLE, 512, 512 * 12}, {"low-long", TABLE, 512, 512 * 48},
    {"high-short", TABLE, 12, 12 * 12},  {"high-long", TABLE, 12, 12 * 48},
    {"small", CHUNKED, 8 * 500, 1000},   {"large", CHUNKED, 8 * 50000, 100000},
};
static const struct preset list_presets[] = {{"small", LIST, 8, 1000}, {"large", LIST, 8, 100000}};

static const char *hash_preset_name(size_t index)
{
    return index < SY_COUNT(hash_presets) ? hash_presets[index].name : NULL;
}

static const char *list_preset_name(size_t index)
{
    return index < SY_COUNT(list_presets) ? list_presets[index].name : NULL;
}

static const char *structure_name(size_t index)
{
    return index < LIST ? structures[index].name : NULL;
}

static const char *hash_algo_name(size_t index)
{
    return app_algo_name(hash_standalones, index);
}

static const char *list_algo_name(size_t index)
{
    return app_algo_name((const char *const[]){NULL}, index);
}

#define EXECUTOR_NAMES "tas,ticket,mcs,mutex,adaptive" EXTRA_LOCK_NAMES ",cc-synch,server"

static const struct option_spec hash_algo_option = {
    "algo",
    OPTION_CHOICE,
    .is_list = true,
    .choice = hash_algo_name,
    .preset = EXECUTOR_NAMES HASH_STANDALONE_NAMES,
    .help = "locks, mechanisms, and tables that synchronize themselves"};
static const struct option_spec list_algo_option = {"algo",
                                                    OPTION_CHOICE,
                                                    .is_list = true,
                                                    .choice = list_algo_name,
                                                    .preset = EXECUTOR_NAMES ",flat-combining,qd",
                                                    .help = "locks and mechanisms"};
static const struct option_spec structure_option = {
    "structure",       OPTION_CHOICE,
    .is_list = true,   .choice = structure_name,
    .preset = "table", .help = "SSYNC's table, or the chunked map; a preset implies its own"};
static const struct option_spec hash_preset_option = {
    "preset", OPTION_CHOICE, .is_list = true, .choice = hash_preset_name,
    .help = "the table's contention and bucket length, or the chunked map's size; by default all "
            "of the structure's"};
static const struct option_spec list_preset_option = {"preset", OPTION_CHOICE, .is_list = true,
                                                      .choice = list_preset_name,
                                                      .help = "sizes; by default both"};
static const struct option_spec buckets_option = {
    "buckets", OPTION_COUNT,   .is_list = true,
    .min = 1,  .max = 1 << 20, .help = "buckets, or a list's partitions, in place of the preset's"};
static const struct option_spec per_bucket_option = {
    "per-bucket", OPTION_COUNT,   .is_list = true,
    .min = 1,     .max = 1 << 20, .help = "entries in each, on average, in place of the preset's"};
static const struct option_spec reads_option = {
    "reads",
    OPTION_COUNT,
    .is_list = true,
    .max = 100,
    .has_auto = true,
    .preset = "auto",
    .help =
        "the percentage of gets, beside equal puts and removes; auto is 80 for the table, else 50"};
static const struct option_spec skew_option = {
    "skew",     OPTION_COUNT,  .is_list = true,
    .max = 300, .preset = "0", .help = "the keys' Zipf exponent, in hundredths; 0 is uniform"};
static const struct option_spec locks_option = {
    "locks",          OPTION_COUNT,
    .min = 1,         .max = 1 << 20,
    .preset = "4096", .help = "the most locks or combiners; further buckets share them"};
static const struct option_spec servers_option = {
    "servers",
    OPTION_COUNT,
    .min = 1,
    .max = 1024,
    .has_auto = true,
    .preset = "auto",
    .help = "servers, which count as threads; auto is a third of them"};

static void plan_size(struct plan *plan, struct preset size)
{
    const struct option_value *reads = option_get(plan->options, &reads_option);
    const struct option_value *skews = option_get(plan->options, &skew_option);
    struct map_store store = {structures[size.structure].kind, size.buckets,
                              .entries = size.entries};
    struct map_setting setting = {structures[size.structure].name, size.name, &store,
                                  .most_locks = option_number(plan->options, &locks_option),
                                  .servers = option_number(plan->options, &servers_option)};
    for (size_t read = 0; read < reads->count; read++) {
        for (size_t skew = 0; skew < skews->count; skew++) {
            setting.read_percent = reads->items[read] == OPTION_AUTO
                                       ? structures[size.structure].read_percent
                                       : (uint32_t)reads->items[read];
            setting.skew_percent = (uint32_t)skews->items[skew];
            plan_map_setting(plan, size.structure == LIST ? &list_algo_option : &hash_algo_option,
                             &setting);
        }
    }
}

/* --buckets alone keeps the preset's entries in each bucket. */
static void plan_preset(struct plan *plan, const struct preset *preset)
{
    const struct option_value *buckets = option_get(plan->options, &buckets_option);
    const struct option_value *fills = option_get(plan->options, &per_bucket_option);
    struct preset size = *preset;
    if (buckets->given || fills->given)
        size.name = "custom";
    for (size_t bucket = 0; bucket < max_u64(1, buckets->count); bucket++) {
        for (size_t fill = 0; fill < max_u64(1, fills->count); fill++) {
            uint64_t count = buckets->given ? buckets->items[bucket] : preset->buckets;
            uint64_t entries = fills->given ? count * fills->items[fill]
                                            : max_u64(1, count * preset->entries / preset->buckets);
            if (entries > MAX_ENTRIES)
                fail_usage("--buckets and --per-bucket make %llu entries; the most is %d",
                           (unsigned long long)entries, MAX_ENTRIES);
            size.buckets = (uint32_t)count;
            size.entries = (uint32_t)entries;
            plan_size(plan, size);
        }
    }
}

/* With a size of the user's own, one preset is enough to supply the rest. */
static void plan_structure(struct plan *plan, const struct preset *presets, size_t count,
                           enum structure structure)
{
    for (const struct preset *preset = presets; preset < presets + count; preset++) {
        if (preset->structure != structure)
            continue;
        plan_preset(plan, preset);
        if (option_get(plan->options, &buckets_option)->given ||
            option_get(plan->options, &per_bucket_option)->given)
            return;
    }
}

static void require_structure(const struct option_value *chosen, const struct preset *preset)
{
    for (size_t i = 0; i < chosen->count; i++)
        if (chosen->items[i] == preset->structure)
            return;
    if (chosen->given)
        fail_usage("--preset %s is for --structure %s", preset->name,
                   structure_name(preset->structure));
}

static void plan_hash(struct plan *plan)
{
    const struct option_value *presets = option_get(plan->options, &hash_preset_option);
    const struct option_value *chosen = option_get(plan->options, &structure_option);
    for (size_t i = 0; i < presets->count; i++) {
        require_structure(chosen, &hash_presets[presets->items[i]]);
        plan_preset(plan, &hash_presets[presets->items[i]]);
    }
    for (size_t i = 0; !presets->given && i < chosen->count; i++)
        plan_structure(plan, hash_presets, SY_COUNT(hash_presets),
                       (enum structure)chosen->items[i]);
}

static void plan_list(struct plan *plan)
{
    const struct option_value *presets = option_get(plan->options, &list_preset_option);
    for (size_t i = 0; i < presets->count; i++)
        plan_preset(plan, &list_presets[presets->items[i]]);
    if (!presets->given)
        plan_structure(plan, list_presets, SY_COUNT(list_presets), LIST);
}

#define COMMON_OPTIONS                                                                             \
    &buckets_option, &per_bucket_option, &reads_option, &skew_option, &locks_option,               \
        &servers_option, &fairness_option, &local_queue_option, &wait_option, &threads_option,     \
        &placement_option, &siblings_option

const struct test apps_hash = {
    "apps",
    "hash",
    "a hash table, with a lock for each bucket or with servers",
    (const struct option_spec *const[]){&hash_algo_option, &structure_option, &hash_preset_option,
                                        COMMON_OPTIONS, NULL},
    200 * MILLISECOND,
    plan_hash};

const struct test apps_list = {"apps",
                               "list",
                               "lists of chunks, with a lock for each or with servers",
                               (const struct option_spec *const[]){
                                   &list_algo_option, &list_preset_option, COMMON_OPTIONS, NULL},
                               200 * MILLISECOND,
                               plan_list};
