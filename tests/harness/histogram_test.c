#include "harness/histogram.h"

#include <math.h>

#include "support/random.h"
#include "tests/unit.h"

TEST(quantiles_of_known_values)
{
    struct histogram low = {0};
    struct histogram high = {0};
    for (uint64_t ns = 1; ns <= 10000; ns++)
        histogram_add(ns <= 4000 ? &low : &high, ns);
    histogram_merge(&low, &high);
    assert_float_equal(histogram_quantile(&low, 0.001), 10, 0);
    assert_float_equal(histogram_quantile(&low, 0.5), 5000, 160);
    assert_float_equal(histogram_quantile(&low, 0.99), 9900, 310);
    assert_float_equal(histogram_quantile(&low, 1), 10000, 0);
    assert_float_equal(histogram_quantile(&(struct histogram){0}, 0.5), 0, 0);
}

TEST(any_value_comes_back_within_a_thirty_second)
{
    uint64_t random = 1;
    for (unsigned trial = 0; trial < 3000; trial++) {
        uint64_t ns = random_next(&random) >> (64 - 1 - trial % HISTOGRAM_VALUE_BITS);
        struct histogram histogram = {0};
        histogram_add(&histogram, ns);
        histogram_add(&histogram, UINT64_MAX);
        assert_true(fabs(histogram_quantile(&histogram, 0.5) - (double)ns) <= (double)ns / 32);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(quantiles_of_known_values),
        cmocka_unit_test(any_value_comes_back_within_a_thirty_second),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
