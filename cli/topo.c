#include <stdlib.h>

#include "commands.h"
#include "harness/output/machine_record.h"
#include "harness/run.h"
#include "platforms/machine/placement.h"
#include "support/fail.h"

int command_topo(struct command_line *line)
{
    struct option_spec count_option = threads_option;
    count_option.is_list = false;
    count_option.help = "show where this many threads would go";
    struct option_set *options = &line->options;
    read_command_line(line,
                      &(struct command_syntax){
                          "topo [OPTIONS]",
                          .options = {OPTION_TABLE(&count_option, &placement_option, &cpus_option,
                                                   &topology_option, &json_option)}});

    sy_topology *topology = topology_from_options(options);
    size_t threads = option_number(options, &count_option);
    if (threads == 0 && option_get(options, &placement_option)->given)
        threads = topology->cpu_count;
    int *cpus = threads > 0 ? zeroed_array(threads, sizeof *cpus) : NULL;
    if (cpus)
        sy_place_threads(topology, (sy_placement)option_number(options, &placement_option), threads,
                         cpus);
    topo_print(stdout, topology, cpus, threads, option_get(options, &json_option)->given);
    free(cpus);
    sy_topology_free(topology);
    return EXIT_SUCCESS;
}
