#!/usr/bin/env bash
# `syncscope apps counter`, `stack`, `queue` and `pqueue`. Nothing here depends on how fast anything is.
# shellcheck source=../../lib.sh
source "$(dirname "$0")/../../lib.sh"

# A point too short for any operation is a skip, on a busy machine.
readonly rows='(ran + skips)'

has_peers() {
    syncscope list --json | jq -e 'any(.peers[]; . == "ck-mcs")' >/dev/null
}

test_the_default_has_locks_delegation_and_the_baseline() {
    local app
    for app in counter:faa stack:treiber queue:lcrq pqueue:hqd; do
        expect 0 syncscope apps "${app%:*}" --threads 2 --duration 2ms --json
        holds out "[\"mcs\", \"server\", \"qd\", \"${app#*:}\"] - ($rows | map(.params.algo)) == []"
        holds out "points | each(.bench == \"apps\" and .test == \"${app%:*}\" and .unit == \"Mops/s\"
            and .params.think_ns == 400 and .metrics.jain != null)"
    done
    holds out 'points | each(.params.mix == "random" and .params.fill == 0 and .metrics.empty != null)'
}

test_every_executor_passes_every_check() {
    local app algos
    algos=$(syncscope list --json | jq -r '.locks + .delegation + ["tuned"] | join(",")')
    for app in counter stack queue pqueue; do
        expect 0 syncscope apps "$app" --algo "$algos" --threads 2 --think 0 --duration 1ms --json
        holds out "$rows | map(.params.algo) | unique == (\"$algos\" | split(\",\") | unique)"
    done
}

test_every_mix_and_fill_is_swept() {
    local run stacks=treiber queues=lcrq,h-lcrq
    if has_peers; then stacks+=,ck-stack queues+=,ck-fifo; fi
    for run in "stack --algo ttas,$stacks" "queue --ring 4 --algo ttas,$queues" 'pqueue --algo ttas,qd'; do
        # shellcheck disable=SC2086
        expect 0 syncscope apps $run --threads 2 --mix alternate,random,split --fill 0,1000 --think 0 --duration 2ms --json
        holds out "$rows | group_by(.params.algo) | each(map([.params.mix, .params.fill]) | unique | length == 6)"
    done
}

test_inserts_wait_or_detach_and_batches_are_counted() {
    expect 0 syncscope apps pqueue --algo mcs,qd,hqd,mr-qd --calls wait,detach --threads 1,2 --fill 100 --duration 2ms --json
    holds out "$rows | group_by(.params.algo) | each(map(.params.calls) | unique == [\"detach\", \"wait\"])"
    holds out 'points | each((.metrics.batch_size >= 1) == (.params.algo != "mcs"))'
    holds out 'points | map(select(.params | .threads == 1 and .algo != "mcs")) | each(.metrics.batch_size == 1)'
}

test_the_cas_loop_is_swept_for_queue_delegation_alone() {
    expect 0 syncscope apps pqueue --algo mcs,qd,hqd --cas-loop off,on --threads 2 --think 0 --duration 2ms --json
    holds out "$rows | map(.params | [.algo, .cas_loop]) | unique
        == [[\"hqd\", false], [\"hqd\", true], [\"mcs\", null], [\"qd\", false], [\"qd\", true]]"
}

test_the_cluster_wait_is_swept_for_its_queue_alone() {
    expect 0 syncscope apps queue --algo lcrq,h-lcrq --cluster-wait 1us,2us --threads 1 --dry-run --json
    holds out 'map(.params | values | [.algo, .cluster_wait_ns]) == [["lcrq", null], ["h-lcrq", 1000], ["h-lcrq", 2000]]'
}

test_a_client_cannot_outrun_its_back_off() {
    need_cpus 2
    expect 0 syncscope apps counter --algo server --threads 2 --backoff 100us --duration 10ms --json
    holds out "$rows != [] and (points | all(.median < 0.02))"
}

test_tokens_pass_every_check() {
    local app
    need_cpus 2
    for app in counter stack queue pqueue; do
        expect 0 syncscope apps "$app" --algo mcs,server --tokens off,on --threads 2 --think 0 --duration 2ms --json
        holds out "$rows | map(.params | [.algo, .tokens]) | unique
            == [[\"mcs\", null], [\"server\", false], [\"server\", true]]"
    done
}

test_two_servers_share_a_queue_and_may_not_stream() {
    need_cpus 2
    expect 0 syncscope apps queue --algo server --threads 4 --mix alternate,split --stream off,on --wait yield --duration 10ms --json
    holds out "$rows | map(select(.params.locks == 2 and .params.stream)) | each(.reason | test(\"streaming stores\"))"
    holds out "$rows | map(select(.params.stream | not)) | each(.type == \"point\" or (.reason | test(\"cores|duration\")))"
}

test_one_server_runs_where_two_have_no_room() {
    expect 0 syncscope apps queue --algo server --threads 2,3 --topology 'core:2 pu:2' --dry-run --json
    holds out 'map(select(.type == "plan") | .params | [.threads, .locks]) == [[2, 1], [3, 1]]'
    holds out 'skips | map(.reason[:15]) == ["needs 3 threads", "needs 3 cores, "]'
}

test_clients_get_the_servers_siblings_on_request() {
    local plan=(syncscope apps counter --algo server --siblings 'off,on' --dry-run --json)
    expect 0 "${plan[@]}" --threads 3 --placement compact --topology 'core:2 pu:2'
    holds out 'map(select(.type == "plan") | [.params.siblings, .cpus]) == [[false, [0, 2, 3]], [true, [0, 1, 2]]]'
    expect 0 "${plan[@]}" --threads 2 --topology 'core:2 pu:1'
    holds out 'skips | map([.params.siblings, .reason]) == [[true, "needs a core with two CPUs"]]'
    expect 0 "${plan[@]}" --threads 2 --placement none --topology 'core:2 pu:2'
    contains out 'needs pinned threads'
    expect 0 syncscope apps list --algo server --preset small --servers 3 --threads 4 --siblings on --dry-run --json \
        --topology 'core:2 pu:2'
    holds out 'map(select(.type == "plan")) == [] and (skips | map(.reason)) == ["needs 3 cores, one for each server"]'
}

test_a_split_needs_two_clients() {
    expect 0 syncscope apps stack --algo ttas,treiber --threads 1 --mix split --json
    holds out 'skips | length == 2 and all(.reason | test("a producer and a consumer"))'
}

test_eight_threads_on_two_cpus_end() {
    expect 0 syncscope apps queue --algo mcs,lcrq --locks 2 --ring 2 --mix alternate,split --threads 8 --cpus "$(first_cpus 2)" --duration 20ms
}

test_the_control_fails_or_is_refused() {
    expect 0 syncscope apps queue --algo none --threads 1 --duration 2ms
    expect 2 syncscope apps queue --algo none --threads 2
    contains err 'would corrupt'
    need_cpus 2
    expect 1 syncscope apps counter --algo none --threads 2 --think 0 --duration 5s
    contains err 'check failed: the counter'
}

test_wrong_usage_names_its_cause() {
    expect 2 syncscope apps queue --ring 100
    contains err 'not a power of two'
    expect 2 syncscope apps queue --locks 3
    contains err '--locks'
    expect 2 syncscope apps stack --algo lcrq
    contains err 'treiber'
}

run_tests
