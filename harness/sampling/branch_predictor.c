#include "branch_predictor.h"

#include "platforms/arch/branches.h"
#include "support/random.h"

enum { LESSONS = 6, REPEATS = 12 };

const uint64_t branch_predictor_scramble_ns = SY_HAS_BRANCH_RUNS ? 550000 : 0;

/* A lesson is two patterns in turn, repeated until they are learnt: mere noise displaces few of the
 * older entries. */
void branch_predictor_scramble(uint64_t seed)
{
    sy_run_of_jumps();
    for (int lesson = 0; lesson < LESSONS; lesson++) {
        uint64_t even = random_next(&seed);
        uint64_t odd = random_next(&seed);
        for (int repeat = 0; repeat < REPEATS; repeat++)
            sy_run_of_branches(repeat % 2 ? odd : even);
    }
}
