#include "options.h"

#include "lock_list.h"
#include "registry.h"

static const char *wait_name(size_t policy)
{
    static const char *const names[] = {[SY_WAIT_YIELD] = "yield", [SY_WAIT_SPIN] = "spin"};
    return policy < SY_COUNT(names) ? names[policy] : NULL;
}

const struct option_spec lock_algo_option = {
    "algo",
    OPTION_CHOICE,
    .is_list = true,
    .choice = lock_name,
    .preset = "tas,ttas,ticket,array,mcs,clh,hclh,hticket,mutex,adaptive" EXTRA_LOCK_NAMES,
    .help = "locks"};
const struct option_spec lock_count_option = {"locks",
                                              OPTION_COUNT,
                                              .is_list = true,
                                              .min = 1,
                                              .max = 1 << 16,
                                              .preset = "1",
                                              .help = "how many locks the threads choose among"};
const struct option_spec cs_lines_option = {"cs-lines",
                                            OPTION_COUNT,
                                            .is_list = true,
                                            .min = 1,
                                            .max = 1024,
                                            .preset = "1",
                                            .help = "cache lines used in the critical section"};
const struct option_spec section_option = {
    "section",          OPTION_TIME,   .is_list = true,
    .max = MILLISECOND, .preset = "0", .help = "time worked inside the critical section"};
const struct option_spec think_option = {
    "think",           OPTION_TIME,
    .is_list = true,   .max = 10 * MILLISECOND,
    .preset = "100ns", .help = "private work between two operations"};
const struct option_spec wait_option = {"wait",           OPTION_CHOICE,
                                        .is_list = true,  .choice = wait_name,
                                        .preset = "spin", .help = "what spinning waiters do"};
