#!/usr/bin/env bash
# Delegation with many simulated threads. tests/mp/counts_test.c has the counts that need no machine.
# shellcheck disable=SC2016 # jq's variables
# shellcheck source=../lib.sh
source "$(dirname "$0")/../lib.sh"

# delegate CORES_PER_SOCKET ARGUMENT...
delegate() {
    made_up_matrix 2 "$1" 1 >machine.csv
    expect 0 syncscope mp delegation --threads $((2 * $1)) "${@:2}" --simulate machine.csv --json
}

readonly rows='def row($algo; $calls): points[] | select(.params.algo == $algo and .params.calls == $calls);'

test_queue_delegation_beats_a_queue_lock_with_128_threads() {
    delegate 64 --algo qd,mcs --calls wait,detach
    holds out "$rows"' row("mcs"; "wait").median as $lock |
        (row("qd"; "wait") | .median > 1.25 * $lock and .metrics.transfers < 7) and
        (row("qd"; "detach") | .median > 1.5 * $lock and .metrics.transfers < 5)'
}

test_a_request_to_a_server_takes_a_few_transfers_with_64_threads() {
    delegate 32 --algo server,rcl --local-queue on
    holds out "$rows"' (points | each(.params.local_queue)) and
        row("server"; "wait").metrics.transfers < 2.5 and row("rcl"; "wait").metrics.transfers < 4'
}

run_tests
