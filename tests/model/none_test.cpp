/* The control: the scenarios must fail for a lock that locks nothing. */
#include "model.hpp"

#include "locks/bench/none.h"

#define SY_LOCK none
#include "lock_scenarios.hpp"

int main()
{
    REJECT(three_threads_once, "data race");
    REJECT(two_threads_three_times, "data race");
    REJECT(three_threads_in_one_cluster, "data race");
    REJECT(four_threads_in_two_clusters, "data race");
    REJECT(five_threads_in_four_caches, "data race");
    REJECT(more_places_than_it_was_made_for, "data race");
    REJECT(contexts_made_anew_in_other_clusters, "data race");
    REJECT(two_locks_held, "data race");
}
