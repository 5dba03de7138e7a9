#include <stdlib.h>

#include "analysis/findings/topics.h"

/* The most useful first. */
static const struct {
    const char *topic;
    sentence_writer *write;
    bool secondary;
} topics[] = {
    {"Low contention", say_low_contention, false},
    {"High contention", say_high_contention, false},
    {"Threads > CPUs", say_oversubscribed, false},
    {"Delegation", say_delegation, false},
    {"Line transfer", say_line_transfer, false},
    {"Moving CPUs", say_regimes, false},
    {"Caveats", say_caveats, false},
    {"Left out", say_left_out, true},
    {"Prediction", say_prediction, true},
    {"Topology", say_topology, true},
    {"Round trip", say_round_trip, true},
    {"Latency levels", say_tiers, true},
    {"CAS ping-pong", say_ping_pong, true},
    {"Memory", say_memory, true},
    {"Atomics", say_atomics, true},
    {"Streaming", say_streaming, true},
    {"Apps", say_apps, true},
    {"Skipped", say_skips, true},
};

finding_list findings_of(const result_machine *machine)
{
    finding_list findings = {0};
    for (size_t i = 0; i < SY_COUNT(topics); i++) {
        string_stream sentence;
        topics[i].write(string_open(&sentence), machine);
        char *text = string_close(&sentence);
        if (*text)
            LIST_ADD(findings, (finding){topics[i].topic, text, topics[i].secondary});
        else
            free(text);
    }
    return findings;
}

void findings_free(finding_list findings)
{
    for (size_t i = 0; i < findings.count; i++)
        free(findings.at[i].text);
    free(findings.at);
}

void say_machine_size(FILE *out, const result_machine *machine)
{
    static const char *const counts[][2] = {
        {"cores", "core"}, {"packages", "package"}, {"nodes", "node"}};
    size_t cpus = machine->cpu_order.count;
    if (cpus > 0)
        fprintf(out, "%zu CPU%s", cpus, plural((double)cpus));
    for (size_t i = 0; i < SY_COUNT(counts); i++) {
        double count = field_number(machine->runs.at[0].machine, counts[i][0]);
        if (count > 0)
            fprintf(out, "%s%g %s%s", ftell(out) ? ", " : "", count, counts[i][1], plural(count));
    }
}
