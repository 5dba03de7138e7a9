#include "cli/catalog.h"

#include "harness/job.h"
#include "tests/unit.h"

/* A default passes over a name that it does not know, so a misspelt one would go unnoticed. */
TEST(every_default_is_one_that_a_user_could_type)
{
    for (size_t i = 0; catalog_at(i); i++) {
        struct job job;
        job_open(&job, catalog_at(i));
        for (size_t value = 0; value < job.options.count; value++) {
            const struct option_spec *option = job.options.values[value].option;
            sy_error error;
            if (option->preset &&
                !options_assign(&job.options, option->name, option->preset, &error))
                fail_msg("%s %s: %s", job.test->bench, job.test->name, error.message);
        }
        options_free(&job.options);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_default_is_one_that_a_user_could_type),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
