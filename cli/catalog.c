#include "catalog.h"

#include <string.h>

#include "harness/job.h"

#define BENCHMARK(name) extern const struct test name;
#include "catalog.def"
#undef BENCHMARK

static const struct test *const tests[] = {
#define BENCHMARK(name) &(name),
#include "catalog.def"
#undef BENCHMARK
};

const struct test *catalog_at(size_t index)
{
    return index < SY_COUNT(tests) ? tests[index] : NULL;
}

const struct test *catalog_find(const char *bench, const char *name)
{
    for (size_t i = 0; i < SY_COUNT(tests); i++)
        if (strcmp(tests[i]->bench, bench) == 0 && (!name || strcmp(tests[i]->name, name) == 0))
            return tests[i];
    return NULL;
}

static test_option described(const struct option_spec *option)
{
    const char *unit = option->type == OPTION_TIME ? "ns" : option->type == OPTION_BYTES ? "B" : "";
    return (test_option){option->name, unit, option->is_list, option->type == OPTION_FLAG};
}

test_option_list catalog_options(const char *bench, const char *name)
{
    test_option_list options = {0};
    const struct test *test = catalog_find(bench, name);
    if (!test)
        return options;
    struct job job;
    job_open(&job, test);
    for (size_t i = 0; i < job.options.count; i++)
        LIST_ADD(options, described(job.options.values[i].option));
    options_free(&job.options);
    return options;
}
