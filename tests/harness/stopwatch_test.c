#include "harness/stopwatch.h"

#include "tests/unit.h"

TEST(the_cost_taken_off_is_that_of_the_threads_own_clock)
{
    sy_atomic_u32 stop = {0};
    struct worker self = {.stop = &stop, .clock = {.ns_per_tick = 0.5, .read_ticks = 40}};
    struct stopwatch watch = {0};
    assert_true(stopwatch_add(&watch, &self, 130));
    assert_true(stopwatch_add(&watch, &self, 150));
    stopwatch_report(&watch, &self, 3);
    assert_float_equal(self.latency_ns, 10, 1e-6);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_cost_taken_off_is_that_of_the_threads_own_clock),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
