#!/usr/bin/env bash
# The lock experiments, the peers, and a lock from outside the tree.
# shellcheck source=../../lib.sh
source "$(dirname "$0")/../../lib.sh"

test_uncontended_runs_at_each_distance() {
    need_cpus 2
    local locks
    locks=$(syncscope list --json | jq -r '.locks | join(",")')
    expect 0 syncscope locks uncontended --algo "$locks" --cpus "$(first_cpus 2)" --duration 1ms --json
    holds out 'points | each(.unit == "ns" and .metrics.release_ns != null)'
    holds out "ran | map(.params) | unique | length == 2 * (\"$locks\" | split(\",\") | length)"
}

test_latency_has_percentiles_in_order() {
    expect 0 syncscope locks latency --algo ticket,adaptive --threads 1,2 --duration 10ms --json
    holds out 'points | each(.unit == "ns" and (.metrics | .jain > 0 and .acquire_max > 0
        and ([.acquire_p50, .acquire_p99, .acquire_p999, .acquire_max] | . == sort and all(. != null))
        and ([.release_p50, .release_p99, .release_p999, .release_max] | . == sort and all(. != null))))'
    need_cpus 2
    expect 1 syncscope locks latency --algo none --threads 2 --think 0 --duration 5s
}

# Sections that exclude each other cannot add up to more than the time there is.
test_a_section_lies_inside_the_lock() {
    local test
    for test in 'locks --algo ttas,mutex' 'locks rw --reads 0 --algo rw,mr-qd' 'mp delegation --algo mcs,qd --calls wait,detach'; do
        # shellcheck disable=SC2086
        expect 0 syncscope $test --threads 2 --section 20us --think 0 --duration 6ms --json
        holds out 'points | each(.params.section_ns == 20000 and .median * 20 < 1.05)'
    done
    for test in locks mp; do
        expect 0 syncscope $test latency --algo mcs --threads 1 --section 20us --duration 4ms --json
        holds out 'points | each(.params.section_ns == 20000 and .median > 19000)'
    done
    expect 2 syncscope locks --section 2ms
}

test_long_sections_get_long_samples() {
    expect 0 syncscope locks --algo mcs --threads 1,64 --section 1ms --dry-run --json
    holds out 'map(select(.type == "plan")) | each(.duration_ns >= 5 * 1e6 * ([100, 4 * .params.threads] | max))'
}

test_throughput_has_waits_where_threads_think() {
    expect 0 syncscope locks --algo ticket --threads 1,2 --section 0,1us --think 0,1us --duration 4ms --json
    holds out 'points | map(select(.params.think_ns == 0)) | each(.metrics | has("wait_max") | not)'
    holds out 'points | map(select(.params.think_ns > 0)) | each(.metrics | .wait_usual_max <= .wait_max
        and ([.wait_p50, .wait_p99, .wait_p999, .wait_max] | . == sort and all(. != null)))'
}

test_a_wait_holds_the_others_sections_and_not_the_threads_own_work() {
    expect 0 syncscope locks --algo ticket --threads 1 --section 200us --think 200us --duration 20ms --json
    holds out 'points | each(.metrics.wait_p50 < 100000)'
    expect 0 syncscope locks --algo ticket --threads 2 --wait yield --section 200us --think 1us --duration 100ms --json
    holds out 'points | each(.metrics.wait_max > 150000)'
}

test_the_peers_run() {
    local peers
    peers=$(syncscope list --json | jq -r '.peers | join(",")')
    [[ $peers ]] || skip 'built without peers'
    expect 0 syncscope locks --algo "$peers" --threads 1 --duration 2ms --json
    holds out "(ran | map(.params.algo) | join(\",\")) == \"$peers\""
    expect 0 syncscope peers adaptive --duration 1ms --dry-run
    expect 0 syncscope peers clh --duration 50ms --json
    holds out 'points | length > 0'
    holds out 'map(select(.type == "ratio")) | all(.rival != .params.algo and .ci95[0] <= .ratio)'
    expect 2 syncscope peers frobnicate
}

test_a_peer_that_spins_when_told_to_yield_is_flagged() {
    [[ $(syncscope list --json | jq -r '.peers[]') == *ck-ticket* ]] || skip 'built without ck'
    local test words flagged='(.flags | any(. == "no-yield")) == (.params | .wait == "yield" and (.algo | test("^ck-")))'
    for test in 'locks throughput ck-fas,tas,mutex' 'mp delegation ck-fas,tas' 'locks rw ck-rw,rw'; do
        read -ra words <<<"$test"
        expect 0 syncscope "${words[@]:0:2}" --algo "${words[2]}" --wait spin,yield --threads 1 --duration 2ms --json
        holds out "points | each($flagged)"
    done
}

test_a_crowd_that_a_peer_could_not_drain_is_skipped() {
    [[ $(syncscope list --json | jq -r '.peers[]') == *ck-ticket* ]] || skip 'built without ck'
    local options=(--algo 'ck-ticket,ck-hclh,mutex' --threads 64 --cpus "$(first_cpus 1)" --duration 1ms --json)
    for test in 'locks throughput' 'mp delegation'; do
        expect 0 syncscope "${test% *}" "${test#* }" "${options[@]}"
        holds out 'skips | length == 2 and each(.reason | test("never yield"))'
        holds out 'points | each(.params.algo == "mutex")'
    done
}

test_a_wrong_extra_lock_is_named() {
    expect 2 make -C "$root" BUILD="$PWD/own" HAVE_{ABSEIL,TBB}=0 EXTRA_LOCKS=absent.h
    contains err "no file 'absent.h'"
    touch mcs.h
    expect 2 make -C "$root" BUILD="$PWD/own" HAVE_{ABSEIL,TBB}=0 EXTRA_LOCKS="$PWD/mcs.h"
    contains err "already a lock named 'mcs'"
}

run_tests
