/* --passes, for a command that measures one test. */
#include "passes.h"

const struct option_spec passes_option = {"passes",
                                          OPTION_COUNT,
                                          .min = 1,
                                          .max = 100,
                                          .preset = "1",
                                          .help =
                                              "go over the points this many times, so that their "
                                              "intervals see drift; rows then come at the end"};

int passes_perform(struct job *job, struct run *run, uint32_t count, int argc, char **argv)
{
    struct passes passes;
    passes_open(&passes, run, count);
    struct pass_job *added = passes_add(&passes, job);
    uint32_t first = (uint32_t)max_u64(passes.latest_regular, 1);
    for (uint32_t number = first; number <= count; number++)
        run->expected_ns += pass_expected_ns(added, (struct pass){number, .stretch = 1});
    run_begin(run, argc, argv, false);
    passes_begin(&passes);
    if (run->dry)
        passes_emit_plan(added, 1, 1);
    for (uint32_t number = first; number <= count && !run->dry; number++) {
        pass_measure(added, (struct pass){number, .stretch = 1});
        passes_save(&passes);
    }
    passes_finish(&passes);
    int status = run_end(run);
    passes_close(&passes);
    return status;
}
