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
    expect 2 make -C "$root" BUILD="$PWD/own" EXTRA_LOCKS=absent.h
    contains err "no file 'absent.h'"
    touch mcs.h
    expect 2 make -C "$root" BUILD="$PWD/own" EXTRA_LOCKS="$PWD/mcs.h"
    contains err "already a lock named 'mcs'"
}

run_tests
