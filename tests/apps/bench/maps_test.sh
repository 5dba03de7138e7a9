#!/usr/bin/env bash
# `syncscope apps hash`, `list` and `stm`. Nothing here depends on how fast anything is.
# shellcheck source=../../lib.sh
source "$(dirname "$0")/../../lib.sh"

# Those of the names that this build has for a test, as a list for --algo.
built() {
    local test=$1
    shift
    syncscope list apps "$test" | tr ' ' '\n' | grep -Fx "${@/#/-e}" | paste -sd,
}

test_the_table_runs_the_papers_four_configurations() {
    expect 0 syncscope apps hash --threads 1 --duration 1ms --json
    holds out 'ran | map(.params | [.buckets, .entries / .buckets]) | unique == [[12, 12], [12, 48], [512, 12], [512, 48]]'
    holds out 'points | each(.unit == "Mops/s" and .median > 0 and .params.reads == 80 and .params.structure == "table")'
    holds out 'ran | map(.params.algo) | contains(["ticket", "cc-synch", "optimistic"])'
    holds out 'ran | map(select(.params.algo == "mcs")) | each(.params.locks == .params.buckets)'
    holds out 'skips | each(.params.algo == "server" and (.reason | test("needs 2 threads")))'
}

test_every_executor_runs_both_structures() {
    local algos
    algos=$(syncscope list --json | jq -r '.locks + .delegation + ["tuned"] | join(",")')
    expect 0 syncscope apps hash --algo "$algos" --structure table,chunked --buckets 3 --per-bucket 100 \
        --threads 2 --wait yield --duration 1ms --json
    holds out "ran + skips | map(.params) | unique | length == 2 * (\"$algos\" | split(\",\") | length)"
}

test_the_baselines_survive_heavy_writing() {
    local algos
    algos=$(built hash optimistic ck-ht urcu)
    expect 0 syncscope apps hash --algo "$algos" --buckets 1 --per-bucket 1,40 --reads 20 --skew 0,120 --threads 2 --duration 10ms
    expect 0 syncscope apps hash --algo "$algos" --preset high-short --reads 0 --threads 4 --cpus "$(first_cpus 2)" --duration 10ms
    expect 0 syncscope apps hash --algo optimistic --preset small --threads 1 --json
    holds out 'skips | each(.reason | test("--structure table"))'
}

test_the_list_runs_both_sizes_and_three_mixes() {
    expect 0 syncscope apps list --algo ticket --reads 100,50,0 --threads 2 --duration 1ms --json
    holds out '(points | length > 0) and skips == []'
    holds out 'ran + skips | map(.params | [.buckets, .entries, .reads]) | unique ==
        ([[8], [1000, 100000], [0, 50, 100]] | [combinations])'
}

test_the_fairness_back_off_is_swept_where_there_is_one() {
    expect 0 syncscope apps list --algo mcs,inlet --fairness off,on --preset small --threads 4 \
        --topology 'pack:2 core:2 pu:1' --dry-run --json
    holds out 'map(.params | values | [.algo, .fairness]) == [["mcs", null], ["inlet", false], ["inlet", true]]'
}

test_the_large_map_fits_the_surveys_memory() {
    ulimit -d $((512 * 1024))
    expect 0 syncscope apps hash --preset large --threads 1 --duration 2ms --json
    holds out 'points | each(.params | .structure == "chunked" and .buckets == 400000 and .locks == 4096)'
}

test_servers_count_as_threads() {
    local test
    for test in 'hash --algo server --preset low-short' 'stm --algo stm-mp --workload bank'; do
        # shellcheck disable=SC2086
        expect 0 syncscope apps $test --threads 12 --topology 'pack:2 core:8 pu:2' --dry-run --json
        holds out "map(select(.type == \"plan\")) | each(.params.servers == if .test == \"hash\" then 4 else 6 end)"
        # shellcheck disable=SC2086
        expect 0 syncscope apps $test --threads 2,4 --servers 2 --wait yield --duration 10ms --json
        holds out 'skips | any(.params.threads == 2 and (.reason | test("needs 3 threads")))'
    done
}

test_the_stm_runs_both_workloads_and_counts_aborts() {
    expect 0 syncscope apps stm --threads 1,2 --duration 2ms --json
    holds out 'points | each(.unit == "Mops/s" and .metrics.abort_rate >= 0 and .metrics.abort_rate < 1)'
    holds out 'points | map(select(.params.threads == 1)) | each(.metrics.abort_rate == 0)'
    holds out 'ran | map(.params.workload) | unique == ["bank", "list"]'
}

test_every_executor_without_a_server_latches_the_stms_stripes() {
    local algos
    algos=$(syncscope list --json | jq -r '.locks + .delegation + ["tuned"] | join(",")')
    expect 0 syncscope apps stm --algo "$algos" --size 20 --threads 2 --wait yield --duration 1ms --json
    holds out "ran + skips | map(.params) | unique | length == 2 * (\"$algos\" | split(\",\") | length)"
    holds out 'ran | map(.params.algo) | contains(["tas", "mcs", "adaptive", "cc-synch", "tuned"])'
    holds out 'ran | map(select(.params.algo == "tuned")) | each(.params.tuned_as | type == "string")'
    holds out 'skips | map(select(.params.algo == "server")) | each(.reason | test("stm-mp"))'
}

test_crowded_transactions_end() {
    expect 0 syncscope apps stm --algo "$(built stm mcs cc-synch stm-locks stm-mp libitm)" --size 1,130 --reads 20 \
        --threads 5 --cpus "$(first_cpus 2)" --wait yield --duration 10ms
}

test_the_checks_catch_the_control() {
    need_cpus 2
    expect 1 syncscope apps hash --algo none --buckets 1 --per-bucket 4 --reads 0 --threads 2 --duration 5s
    contains err 'check failed'
    expect 1 syncscope apps stm --algo none --workload bank --size 64 --reads 50 --threads 2 --duration 5s
    contains err 'half-done transfer'
    expect 1 syncscope apps stm --algo none --workload bank --size 4 --reads 0 --threads 2 --duration 5s
    contains err 'check failed'
    expect 1 syncscope apps stm --algo none --workload list --size 4 --reads 0 --threads 2 --duration 5s
    contains err 'check failed'
    expect 0 syncscope apps list --algo none --preset small --threads 1,2 --duration 1ms --json
    holds out '(points | each(.params.threads == 1)) and (skips | each(.reason | test("without a lock")))'
}

test_wrong_usage_names_its_cause() {
    expect 2 syncscope apps hash --structure table --preset small
    contains err '--preset small is for --structure chunked'
    expect 2 syncscope apps hash --buckets 1000000 --per-bucket 1000
    contains err '--buckets and --per-bucket'
    expect 2 syncscope apps list --algo optimistic
    contains err 'tuned'
    expect 2 syncscope apps stm --size 0
    contains err '--size'
}

run_tests
