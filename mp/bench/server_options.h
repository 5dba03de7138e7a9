/* The delegation mechanisms' switches on the command line. Each takes a list, to sweep it. */
#ifndef MP_BENCH_SERVER_OPTIONS_H
#define MP_BENCH_SERVER_OPTIONS_H

#include "harness/plan.h"
#include "mp/delegation.h"

extern const struct option_spec backoff_option;
extern const struct option_spec stream_option;
extern const struct option_spec prefetchw_option;
extern const struct option_spec shuffle_option;
extern const struct option_spec stride_option;
extern const struct option_spec slot_home_option;
extern const struct option_spec fairness_option;
extern const struct option_spec monitor_option;
extern const struct option_spec local_queue_option;
extern const struct option_spec cas_loop_option; /* a test that can run `qd` must have it */

#define SERVER_OPTIONS                                                                             \
    &backoff_option, &stream_option, &prefetchw_option, &shuffle_option, &stride_option,           \
        &slot_home_option, &monitor_option, &fairness_option, &local_queue_option

/* "off" and "on"; NULL past them. */
const char *switch_name(size_t index);

/* How many combinations the options give: 1 for an executor that they do not apply to. */
size_t server_variants(const struct plan *plan, unsigned traits);

/* Sets one combination, and adds it to `params`. If this machine cannot run it, that is a skip,
 * which takes over `params`, and the result is false. */
bool server_variant(struct plan *plan, unsigned traits, size_t variant, sy_executor_config *config,
                    json_t *params);

#endif
