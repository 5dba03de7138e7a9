#!/usr/bin/env bash
# `syncscope mp rcl`. Nothing here depends on how fast anything is.
# shellcheck source=../../lib.sh
source "$(dirname "$0")/../../lib.sh"

rcl=(syncscope mp rcl --placement none --wait yield --duration 60ms --json)

test_one_client_serializes_nothing() {
    expect 0 "${rcl[@]}" --threads 2 --locks 4 --cs-lines 1,5
    holds out 'ran | map(.params) | unique | length == 2'
    holds out 'points | each(.unit == "Mops/s" and .metrics.use_rate == 1 and .metrics.false_serialization_rate == 0
        and (.params | keys_unsorted) == ["algo", "threads", "locks", "servers", "cs_lines", "think_ns", "wait", "placement"])'
}

test_several_servers_and_clients_add_up() {
    expect 0 "${rcl[@]}" --threads 6 --locks 5 --servers 1,2
    holds out 'ran | map(.params.servers) | unique == [1, 2]'
    holds out 'points | each(.metrics.use_rate <= 1 and .metrics.false_serialization_rate <= 1)'
}

test_a_server_without_a_lock_or_a_client_is_a_skip() {
    expect 0 "${rcl[@]}" --threads 2 --locks 1,2 --servers 2
    holds out 'map(select(.type == "skip") | .reason)
        == ["needs 2 locks, one for each server", "needs 3 threads, since a server counts as one"]'
}

run_tests
