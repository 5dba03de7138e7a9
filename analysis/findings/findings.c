#include "analysis/findings/findings.h"

#include <stdlib.h>

/* The most useful first. */
static const struct {
    const char *topic;
    finding_writer *write;
    bool secondary;
} topics[] = {
    {"Low contention", describe_low_contention, false},
    {"High contention", describe_high_contention, false},
    {"Threads > CPUs", describe_oversubscribed, false},
    {"Delegation", describe_delegation, false},
    {"Line transfer", describe_line_transfer, false},
    {"Moving CPUs", describe_regimes, false},
    {"Caveats", describe_caveats, false},
    {"Left out", describe_left_out, true},
    {"Prediction", describe_prediction, true},
    {"Topology", describe_topology, true},
    {"Round trip", describe_round_trip, true},
    {"Latency levels", describe_latency_levels, true},
    {"CAS ping-pong", describe_ping_pong, true},
    {"Memory", describe_memory, true},
    {"Atomics", describe_atomics, true},
    {"Streaming", describe_streaming, true},
    {"Apps", describe_apps, true},
    {"Skipped", describe_skips, true},
};

char *finding_text(finding_writer *write, const result_machine *machine)
{
    string_stream text;
    write(string_open(&text), machine);
    return string_close(&text);
}

finding_list findings_of(const result_machine *machine)
{
    finding_list findings = {0};
    for (size_t i = 0; i < SY_COUNT(topics); i++) {
        char *text = finding_text(topics[i].write, machine);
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
