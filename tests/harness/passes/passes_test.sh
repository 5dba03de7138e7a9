#!/usr/bin/env bash
# --passes, and what a kill leaves of a run that has them.
# shellcheck source=../../lib.sh
source "$(dirname "$0")/../../lib.sh"

sweep=(locks --algo 'tas,mcs' --threads 1 --locks 1-3 --duration 100ms --passes 10)
one_row_each='points | length == 6 and (map(.params) | unique | length == 6)'

# Signals the sweep in its third pass or later, and leaves its status in `status`.
stop_with() {
    set -m # or the shell would make a background job ignore Ctrl-C
    syncscope "${sweep[@]}" --out dir >out 2>err &
    local pid=$! tries
    for ((tries = 0; tries < 2000; tries++)); do
        grep -qs '"passes":[2-9]' dir/results.jsonl && break
        sleep 0.01
    done
    kill "-$1" "$pid" || true
    status=0
    wait "$pid" || status=$?
    ((status != 0)) || skip 'the run ended before the signal came'
}

test_one_pass_says_that_it_cannot_see_drift() {
    expect 0 syncscope locks --algo tas --threads 1 --duration 2ms
    contains out 'cannot see drift'
    expect 0 syncscope locks --algo tas --threads 1 --duration 20ms --passes 4
    lacks out 'cannot see drift'
    expect 2 syncscope ccbench matrix --passes 2
}

test_a_finished_run_has_one_row_for_each_point() {
    expect 0 syncscope "${sweep[@]}" --out dir --json
    cmp out dir/results.jsonl
    holds out "($one_row_each) and (points | any(.passes > 1)) and .[-1].type == \"end\""
    [[ $(ls dir) == results.jsonl ]]
}

test_a_kill_loses_no_finished_pass() {
    stop_with KILL
    holds dir/results.jsonl "$one_row_each"
    # Each line of the journal is made to stand for 1000 more samples, so the rows show that all were used.
    jq -cR 'fromjson? | .summary[2] += 1000' dir/passes.jsonl >marked
    { cat marked && head -c 50 marked; } >dir/passes.jsonl
    expect 0 syncscope locks --resume dir
    local taken='if .flags | index("unstable") then .samples else .samples + .set_aside end'
    holds dir/results.jsonl "($one_row_each) and (points | map($taken | . / 1000 | floor) | add == $(wc -l <marked))"
    holds dir/results.jsonl "points | all(.passes <= 10 and ($taken) % 1000 <= 100)"
    [[ $(ls dir) == results.jsonl ]]
}

test_ctrl_c_saves_every_pass() {
    stop_with INT
    ((status == 130))
    holds dir/results.jsonl "($one_row_each) and all(.type != \"end\")"
    holds dir/results.jsonl "points | map(if .flags | index(\"unstable\") then .samples else .samples + .set_aside end) |
        add == $(jq -s 'map(.summary[2]) | add' dir/passes.jsonl)"
}

test_a_damaged_journal_is_named_and_the_rows_survive_it() {
    stop_with KILL
    cp dir/results.jsonl before
    sed -i '2s/summary/sum/' dir/passes.jsonl
    expect 2 syncscope locks --resume dir
    contains err "passes.jsonl' is damaged (line 2)"
    rm dir/passes.jsonl
    expect 0 syncscope locks --resume dir
    cmp before <(head -n -1 dir/results.jsonl)
}

run_tests
