#!/usr/bin/env bash
# Message passing and delegation.
# shellcheck source=../../lib.sh
source "$(dirname "$0")/../../lib.sh"

readonly planned='map(select(.type == "plan"))'

# measure UNIT ARGUMENTS...: runs on two CPUs that are not SMT siblings.
measure() {
    local unit=$1 pair
    shift
    pair=$(syncscope topo --json |
        jq -r '[.distances[] | select(.name != "smt")][0].pair // [] | map(tostring) | join(",")')
    [[ $pair ]] || skip 'needs 2 cores'
    expect 0 syncscope mp "$@" --cpus "$pair" --duration 10ms --json
    holds out "points | all(.unit == \"$unit\" and .median > 0)"
}

# covers FIELD VALUES: the last run tried each of these values of a parameter, and no other.
covers() {
    holds out "(ran | map(.params.$1) | unique) == ($2 | sort)"
}

test_roundtrip_has_the_limit_the_channels_and_the_servers() {
    measure ns roundtrip
    holds out "[\"pingpong\", \"channel\", \"channel-prefetchw\", \"slot\", \"server\", \"mpsc\",
                \"inlet\", \"dnc-inlet\"] - (ran | map(.params.algo)) == []"
    holds out "ran | each(.params.distance != null)"
}

test_oneway_has_both_channels() {
    measure ns oneway
    covers algo '["channel", "channel-prefetchw"]'
}

test_stream_sweeps_the_batch() {
    measure Mops/s stream --batch 1,3,64,4096
    holds out 'ran | group_by(.params.algo) | each(map(.params.batch) | unique == [1, 3, 64, 4096])'
}

test_sweeping_the_streaming_store_changes_nothing_else() {
    measure ns roundtrip --algo server --stream off,on
    covers prefetchw '[false]'
    measure ns roundtrip --algo server --prefetchw off,on
    covers prefetchw '[false, true]'
}

test_a_lock_takes_turns_with_its_own_benchmark() {
    expect 0 syncscope peers --dry-run --json mutex
    holds out "$planned"' | map(.params.algo) | unique == ["mutex", "mutex in locks"]'
}

test_server_has_both_modes() {
    measure Mops/s server --algo channel --threads 2
    covers mode '["oneway", "roundtrip"]'
}

test_a_server_cannot_outrun_its_work() {
    measure Mops/s server --algo channel --threads 2 --work 0,100us
    covers work_ns '[0, 100000]'
    holds out 'points | map(select(.params.work_ns > 0)) | all(.median < 0.02)'
}

test_delegation_runs_with_more_clients_than_cpus() {
    measure Mops/s delegation --algo mcs,server,mpsc,inlet,dnc-inlet --threads 4 --wait yield
    covers algo '["mcs", "server", "mpsc", "inlet", "dnc-inlet"]'
    holds out 'points | each(.metrics.jain > 0 and any(.flags[]; . == "oversubscribed"))'
}

test_latency_has_percentiles_in_order() {
    measure ns latency --algo mcs,server --threads 2
    covers algo '["mcs", "server"]'
    holds out 'points | each(.metrics | [.call_p50, .call_p99, .call_p999, .call_max]
        | . == sort and all(. != null))'
}

test_latency_has_the_share_of_time_in_sections() {
    measure ns latency --algo mutex --threads 1 --cs-loops 0,1000000 --think 100us
    holds out 'points | each(.metrics.section_share | . > 0 and . < 1)'
    holds out 'points | min_by(.metrics.section_share).params.cs_loops == 0
        and max_by(.metrics.section_share).params.cs_loops > 0'
}

test_the_servers_options_combine() {
    measure Mops/s delegation --algo server --threads 2 --backoff 0,500ns,auto --shuffle off,on --stride 256
    covers backoff '[0, 500, "auto"]'
    covers stride '[256]'
    holds out "ran | map(.params) | unique | length == 6"
}

test_streaming_runs_or_says_why_not() {
    measure ns roundtrip --algo server --stream on
    grep -q 'needs streaming stores' out || covers stream '[true]'
}

test_monitoring_runs_or_says_why_not() {
    measure ns latency --algo server,rcl --threads 2 --monitor off,on
    holds out '(ran + skips) | map(.params | select(.monitor).algo) | unique == ["rcl", "server"]'
    holds out 'skips | all(.params.monitor and (.reason | test("back end lacks")))'
}

test_slots_can_have_a_home() {
    [[ $(syncscope topo --json | jq .nodes) == 1 && -d /sys/devices/system/node/node0 &&
    $(</sys/devices/system/node/online) == 0 ]] || skip 'needs node 0 alone'
    measure ns roundtrip --algo server --slot-home 0
    covers slot_home '[0]'
}

test_each_option_applies_to_its_own_mechanisms() {
    expect 0 syncscope mp delegation --algo mcs,server,mpsc,inlet,dnc-inlet --fairness off,on \
        --backoff 0,1us,2us --threads 2 --topology 'core:2 pu:1' --dry-run --json
    holds out "$planned | map(.params | select(has(\"fairness\")) | [.algo, .fairness])
        == [[\"mpsc\", \"inlet\", \"dnc-inlet\"][] | [., false], [., true]]"
    holds out "$planned | length == 1 + 3 + 3 * 2"
}

test_wrong_options_are_named() {
    local plan=(syncscope mp delegation --algo server --threads 2 --topology 'core:2 pu:1' --dry-run)
    expect 2 "${plan[@]}" --stride 1000
    contains err 'not a multiple of the line size'
    expect 2 "${plan[@]}" --slot-home 999
    contains err 'node 999'
    expect 2 "${plan[@]}" --backoff 5
    contains err '--backoff'
    expect 2 "${plan[@]}" --fairness maybe
    contains err maybe
}

test_one_thread_gives_a_skip() {
    local test
    for test in server 'delegation --algo server' 'latency --algo mpsc'; do
        # shellcheck disable=SC2086 # a test and its option
        expect 0 syncscope mp $test --threads 1 --duration 1ms --json
        holds out '(points | length == 0) and (skips | each(.reason | test("needs 2 threads")))'
    done
    for test in roundtrip oneway stream; do
        expect 0 syncscope mp "$test" --cpus "$(first_cpus 1)" --json
        holds out '(points | length == 0) and (skips | each(.reason | test("needs 2 CPUs")))'
    done
}

test_no_lock_fails_the_check() {
    need_cpus 2
    expect 1 syncscope mp delegation --algo none --threads 2 --think 0 --duration 5s
    contains err 'check failed'
}

test_the_servers_siblings_get_no_client() {
    local test placement
    for test in server delegation latency; do
        for placement in compact scatter cores; do
            expect 0 syncscope mp "$test" --topology 'pack:2 core:2 pu:4' --threads 2,13,20 \
                --placement "$placement" --dry-run --json
            holds out "$planned | each(.cpus | .[0] as \$server | (.[1:] - [\$server])
                | all((. / 4 | floor) != (\$server / 4 | floor)))"
            holds out "$planned | map(.cpus | select(length <= 13)) | each(length == (unique | length))"
        done
    done
}

# A parameter that some algorithms lack would part them, unless analysis/records/variants.c knows it.
test_all_mechanisms_share_one_plot() {
    expect 0 syncscope mp delegation --threads 2 --dry-run --json --topology 'core:4 pu:1'
    jq -c 'if .type == "plan" then . + {type: "point", unit: "Mops/s", median: 1, ci95: [1, 1], samples: 9} else . end' out >made-up.jsonl
    expect 0 syncscope report made-up.jsonl --out dir
    [[ $(echo dir/plots/*.gp) == dir/plots/mp-delegation.gp ]]
}

run_tests
