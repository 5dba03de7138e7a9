/* Stands in for harness/simulation.c, and for the measuring of the matrix, which is given. */
#include "harness/simulation.h"

#include "harness/output/rows.h"
#include "harness/sampling/pairs.h"
#include "machine.h"
#include "support/fail.h"

char **program_arguments;

sy_topology *simulation_open(const char *path, const int *only, size_t only_count)
{
    sy_error error;
    sy_topology *topology = machine_load(&simulated_machine, path, &error)
                                ? machine_topology(&simulated_machine, only, only_count, &error)
                                : NULL;
    if (!topology)
        fail_usage("--simulate: %s", error.message);
    return topology;
}

void pairs_measure(const struct group *all, struct run *run)
{
    const struct machine *machine = &simulated_machine;
    for (size_t to = 1; to < all->threads; to++) {
        for (size_t from = 0; from < to; from++) {
            struct pair pair;
            pair_open(&pair, all, (struct match){from, to});
            double ns = machine_latency_ns(machine, machine_cpu(machine, pair.cpus[0]),
                                           machine_cpu(machine, pair.cpus[1]));
            json_t *row = record_new("point", all->plan->test, pair.point.params);
            json_object_update_new(row, json_pack("{so sn si ss sf s[ff] si si s[ss] s{}}", "cpus",
                                                  group_cpus_json(&pair.group), "probe_ns", "share",
                                                  1, "unit", "ns", "median", ns, "ci95", ns, ns,
                                                  "samples", 0, "set_aside", 0, "flags",
                                                  "simulated", "imported", "metrics"));
            run_emit(run, row);
            pair_close(&pair);
        }
    }
}
