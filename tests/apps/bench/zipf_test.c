#include <math.h>
#include <stdlib.h>

#include "apps/bench/maps/zipf.h"
#include "support/random.h"
#include "tests/unit.h"

enum { MOST_RANKS = 1000 };

static double weight_of(uint32_t rank, uint32_t count, double exponent)
{
    double total = 0;
    for (uint32_t other = 1; other <= count; other++)
        total += pow(other, -exponent);
    return pow(rank + 1, -exponent) / total;
}

static void check_columns(uint32_t count, double exponent)
{
    double shares[MOST_RANKS] = {0};
    struct zipf_column *columns = zipf_new(count, exponent);
    for (uint32_t rank = 0; rank < count; rank++) {
        double own = columns[rank].own_share / 0x1p32;
        shares[rank] += own / count;
        shares[columns[rank].alias] += (1 - own) / count;
    }
    for (uint32_t rank = 0; rank < count; rank += 1 + rank / 16)
        assert_true(fabs(shares[rank] - weight_of(rank, count, exponent)) < 1e-8);
    free(columns);
}

TEST(each_rank_gets_its_weight)
{
    static const uint32_t counts[] = {1, 2, 7, MOST_RANKS};
    static const double exponents[] = {0, 0.01, 0.5, 0.99, 3};
    for (size_t i = 0; i < SY_COUNT(counts); i++)
        for (size_t j = 0; j < SY_COUNT(exponents); j++)
            check_columns(counts[i], exponents[j]);
}

TEST(draws_follow_the_weights)
{
    enum { RANKS = 10, DRAWS = 100000 };
    double shares[RANKS] = {0};
    uint64_t random = 1;
    struct zipf_column *columns = zipf_new(RANKS, 1);
    for (int i = 0; i < DRAWS; i++)
        shares[zipf_draw(columns, RANKS, random_next(&random))] += 1.0 / DRAWS;
    for (uint32_t rank = 0; rank < RANKS; rank++)
        assert_true(fabs(shares[rank] - weight_of(rank, RANKS, 1)) < 0.01);
    free(columns);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(each_rank_gets_its_weight),
                                       cmocka_unit_test(draws_follow_the_weights)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
