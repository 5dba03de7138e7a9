#!/usr/bin/env bash
# `syncscope compare`, on a stored run and changed copies of it.
# shellcheck source=../../lib.sh
source "$(dirname "$0")/../../lib.sh"
stored=$root/tests/fixtures/results-format-1.jsonl

# changed FILTER: writes b.jsonl, with the filter applied to each point.
changed() {
    jq -c "if .type == \"point\" then $1 else . end" "$stored" >b.jsonl
}

test_a_run_passes_against_itself() {
    expect 0 syncscope compare "$stored" "$stored" --fail-above 0%
    contains out ' 0 slower, 0 faster'
    expect 0 syncscope compare "$stored" "$stored" --json
    holds out 'map(select(.type == "change")) | each(.ratio == 1 and .verdict == "same")'
}

test_a_slowdown_fails_the_gate_and_only_the_gate() {
    changed '(.median, .ci95[]) *= (if .unit == "ns" then 1.2 else 1 / 1.2 end)'
    expect 1 syncscope compare "$stored" b.jsonl --fail-above 5%
    contains err 'slower by more than 5%'
    expect 0 syncscope compare "$stored" b.jsonl --fail-above 25
    expect 0 syncscope compare b.jsonl "$stored" --fail-above 5%
    expect 0 syncscope compare "$stored" b.jsonl
}

test_no_match_fails_the_gate_and_lists_the_points() {
    changed '.params.other = 1'
    expect 1 syncscope compare "$stored" b.jsonl --fail-above 5%
    contains err 'nothing was checked'
    contains out 'B, not in the other run'
    expect 0 syncscope compare "$stored" b.jsonl --json
    holds out 'each(.type == "unmatched")'
}

test_an_imported_matrix_cannot_pass_the_gate() {
    printf ',,\n10,,\n20,30,\n' >matrix.csv
    expect 1 syncscope compare matrix.csv matrix.csv --fail-above 5%
    contains out 'imported, with no interval'
}

test_a_new_run_records_its_pace() {
    expect 0 syncscope locks --algo tas --threads 1 --duration 5ms --json
    holds out 'points | each(.pace_ns > 0)'
}

test_wrong_usage_is_explained() {
    expect 2 syncscope compare "$stored"
    expect 2 syncscope compare "$stored" missing
    for limit in -5% 5,5% 1e3 1.2.3 %; do
        expect 2 syncscope compare "$stored" "$stored" --fail-above "$limit"
        contains err 'not a percentage'
    done
}

run_tests
