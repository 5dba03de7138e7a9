#include "programs/trial/ranking.h"

#include <math.h>
#include <stdlib.h>

#include "support/random.h"
#include "tests/unit.h"

enum { CONTENDERS = 8, ROUNDS = 10 };

static double scores[CONTENDERS][ROUNDS];

/* Each contender's cost, times noise of up to 2%, on a machine that slows by 30% a round. */
static void run_rounds(uint64_t *seed, const double *costs, size_t contenders)
{
    for (size_t i = 0; i < contenders; i++)
        for (size_t round = 0; round < ROUNDS; round++) {
            double noise = ((double)random_below(seed, 1000) + random_below(seed, 1000)) / 1e5;
            scores[i][round] = costs[i] * pow(1.3, (double)round) * (1 + noise);
        }
}

static struct standing *rank(size_t contenders, size_t rounds, bool higher_is_better)
{
    const double *rows[CONTENDERS];
    for (size_t i = 0; i < CONTENDERS; i++)
        rows[i] = scores[i];
    return rank_contenders(&(struct score_table){rows, contenders, rounds, higher_is_better});
}

TEST(real_differences_show_through_drift_and_equals_share_a_rank)
{
    run_rounds(&(uint64_t){1}, (double[]){1, 2, 0.9, 1}, 4);
    struct standing *order = rank(4, ROUNDS, false);
    assert_int_equal(order[0].contender, 2);
    assert_true(order[0].rank == 1 && order[0].to_baseline == BETTER);
    assert_true(order[0].ratio_interval.low < 0.9 && 0.9 < order[0].ratio_interval.high);
    for (size_t i = 1; i <= 2; i++)
        assert_true(order[i].rank == 2 && order[i].to_baseline == NO_DIFFERENCE);
    assert_true(order[3].rank == 4 && order[3].to_baseline == WORSE);
    assert_float_equal(order[3].ratio, 2, 0.02);
    free(order);

    order = rank(4, ROUNDS, true);
    assert_true(order[0].contender == 1 && order[0].to_baseline == BETTER);
    assert_true(order[3].contender == 2 && order[3].to_baseline == WORSE);
    free(order);
}

TEST(one_disturbed_run_hides_nothing)
{
    run_rounds(&(uint64_t){2}, (double[]){1, 0.9}, 2);
    scores[1][4] *= 20;
    struct standing *order = rank(2, ROUNDS, false);
    assert_true(order[0].contender == 1 && order[0].to_baseline == BETTER);
    free(order);
}

TEST(few_rounds_decide_nothing)
{
    run_rounds(&(uint64_t){3}, (double[]){1, 100}, 2);
    for (size_t rounds = 1; rounds <= FEWEST_DECISIVE_ROUNDS; rounds++) {
        struct standing *order = rank(2, rounds, false);
        bool decisive = rounds == FEWEST_DECISIVE_ROUNDS;
        assert_int_equal(order[1].rank, decisive ? 2 : 0);
        assert_true(order[1].to_baseline == (decisive ? WORSE : NO_DIFFERENCE));
        assert_float_equal(order[1].ratio, 100, 2);
        free(order);
    }
}

/* Without allowing for the 28 pairs, about half of these trials would find something. */
TEST(equals_are_told_apart_in_about_one_trial_of_twenty)
{
    uint64_t seed = 4;
    int false_alarms = 0;
    for (int trial = 0; trial < 1000; trial++) {
        run_rounds(&seed, (double[]){1, 1, 1, 1, 1, 1, 1, 1}, CONTENDERS);
        struct standing *order = rank(CONTENDERS, ROUNDS, false);
        false_alarms += order[CONTENDERS - 1].rank > 1;
        free(order);
    }
    assert_in_range(false_alarms, 10, 60);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(real_differences_show_through_drift_and_equals_share_a_rank),
        cmocka_unit_test(one_disturbed_run_hides_nothing),
        cmocka_unit_test(few_rounds_decide_nothing),
        cmocka_unit_test(equals_are_told_apart_in_about_one_trial_of_twenty),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
