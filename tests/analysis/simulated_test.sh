#!/usr/bin/env bash
# Simulated results say so everywhere, and stay apart from measured ones.
# shellcheck source=../lib.sh
source "$(dirname "$0")/../lib.sh"

readonly marked=',"simulated":true' flagged='"flags":["simulated"]'

# run_record MORE_OF_THE_MACHINE
run_record() {
    echo '{"type":"run","format":1,"machine":{"name":"A model with a very long name"'"$1"'}}'
}

# lock_row ALGO LOCKS MOPS MORE_MEMBERS
lock_row() {
    echo '{"type":"point","bench":"locks","test":"throughput","unit":"Mops/s","samples":6,' \
        '"params":{"algo":"'"$1"'","threads":8,"locks":'"$2"'},' \
        '"median":'"$3"',"ci95":['"$3,$3],$4}"
}

# save FOLDER: from standard input.
save() {
    mkdir -p "$1"
    { cat && echo '{"type":"end"}'; } >"$1/results.jsonl"
}

save_both() {
    { run_record '' && lock_row mcs 1 10 '"probe_ns":40' && lock_row mcs 1 5 '"probe_ns":140'; } |
        save runs/real
    { run_record "$marked" && lock_row mcs 1 20 "$flagged"; } | save runs/model
}

test_a_survey_says_so_everywhere_and_tunes_nothing() {
    made_up_matrix 2 2 1 >box.csv
    expect 0 syncscope survey --simulate box.csv --threads 2,4 --algo mutex,mcs,qd --out run
    [[ ! -e run/tuning.h ]]
    contains out 'simulated box: 4 CPUs'
    contains out 'Use (simulated)'
    contains out 'Delegation       Simulated: '
    contains run/report.html docs/simulator.md
    grep -q '<title>[^<]*simulated box' run/report.html
    for words in 'one pass' core-to-core-latency 'virtual machine' 'syncscope ccbench'; do
        lacks run/report.html "$words"
    done
    for file in run/plots/*.gp run/plots/*.csv run/tables/*.csv; do
        contains "$file" 'simulated box'
    done
    grep 'class=repeat' run/report.html >commands
    [[ $(grep -c -- '--simulate box.csv' commands) == "$(wc -l <commands)" ]]
    compgen -G 'run/plots/locks-throughput-transfers*.gp'
    compgen -G 'run/plots/mp-delegation-transfers*.gp'
    expect 0 syncscope compare run run --fail-above 0
    contains out ' 0 without a match'
    lacks out drift
}

test_it_never_joins_a_measured_namesake() {
    { run_record '' && lock_row mcs 1 10 '"flags":[]'; } | save runs/real
    { run_record "$marked" && lock_row clh 1 20 '"flags":[]'; } | save runs/model
    { run_record '' && lock_row clh 1 20 "$flagged"; } | save flag
    { run_record '' && lock_row mcs 1 10 '"flags":[]' && lock_row clh 1 20 "$flagged"; } | save mixed
    for paths in runs 'runs/real runs/model' 'runs/real flag' mixed; do
        # shellcheck disable=SC2086 # one or two paths
        expect 0 syncscope report $paths --out both
        grep -q '^[12]\. simulated A model with a very' out
        [[ $(cat both/tables/*.csv | grep -v ^machine | cut -d, -f1,2 | sort | paste -sd';') == \
            'A model with a very long name,mcs;simulated A model with a very long name,clh' ]]
        contains both/report.html 'measured and simulated machines'
        contains both/report.html '--simulate MACHINE'
    done
}

test_compare_mixes_them_only_when_asked() {
    save_both
    expect 2 syncscope compare runs/real runs/model
    contains err "'runs/model' is simulated"
    contains err --allow-simulated
    expect 0 syncscope compare runs/real runs/model --allow-simulated
    contains out 'B: runs/model (simulated)'
    contains out '2 matched'
    expect 0 syncscope compare runs/model runs/real --allow-simulated --json
    holds out 'map([.ratio, .probe_ns, .simulated.a, .simulated.b]) ==
        [[0.5, 40, true, false], [0.25, 140, true, false]]'
}

test_tune_says_why_it_refuses() {
    expect 2 syncscope tune --simulate box.csv
    contains err 'the model leaves out'
}

# advise FLAGS: on locks whose spreads come from batches, from starvation and from luck.
advise() {
    {
        run_record ''
        lock_row mutex 1 1 "$1"',"metrics":{"spread":1}'
        lock_row mcs 1 3 "$1"',"metrics":{"spread":1}'
        lock_row cohort 1 8 "$1"',"metrics":{"spread":9}'
        lock_row cohort-unfair 1 12 "$1"',"metrics":{"spread":800}'
        lock_row mutex 512 50 "$1"',"metrics":{"spread":1}'
        lock_row ttas 512 90 "$1"',"metrics":{"spread":9}'
    } | save run
    expect 0 syncscope report run --out run
}

test_a_short_window_s_spread_does_not_decide_the_advice() {
    advise "$flagged"
    grep -q '^High contention  ~0  *cohort  *8.00x$' out
    grep -q '^Low contention   ~0  *ttas ' out
    advise '"flags":[]'
    grep -q '^High contention  ~0  *mcs ' out
    grep -q '^Low contention   ~0  *keep mutex ' out
}

run_tests
