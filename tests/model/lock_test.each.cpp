#include "lock_scenarios.hpp"

int main()
{
    VERIFY(three_threads_once);
    VERIFY(two_threads_three_times);
    VERIFY_LARGE(three_threads_in_one_cluster);
    VERIFY_LARGE(four_threads_in_two_clusters);
    VERIFY_LARGE(five_threads_in_four_caches);
    VERIFY_LARGE(more_places_than_it_was_made_for);
    VERIFY_LARGE(contexts_made_anew_in_other_clusters);
    VERIFY_LARGE(two_locks_held);
#if LOCK_TRAITS & SY_LOCK_TRY
    VERIFY(three_threads_try_once);
    VERIFY_LARGE(four_threads_try_repeatedly);
    VERIFY(try_never_waits_for_the_holder);
#endif
}
