#include "analysis/findings/findings.h"

#include <stdlib.h>

/* The most useful first. */
static const struct {
    const char *topic;
    finding_writer *write;
    bool secondary;
} topics[] = {
    {"Notes", describe_advice_notes, false},
    {"Delegation", describe_delegation, false},
    {"Line transfer", describe_line_transfer, false},
    {"Moving CPUs", describe_regimes, false},
    {"Caveats", describe_caveats, false},
    {"Left out", describe_left_out, true},
    {"Not advised", describe_passed_over, true},
    {"Measured with", describe_advice_settings, true},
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
