#!/usr/bin/env bash
# Judges what tests/numa/record saw in the guest. Each check runs for each setting.
# shellcheck disable=SC2016 # jq's variables
source "$(dirname "$0")/../lib.sh"

declare -A allowed_cpus=([whole]='[range(16)]' [user]='[range(16)]' [cpuset]='[2, range(5; 12)]'
    [offline]='[range(16)] - [4]')

# seen NAME FILTER: that command succeeded, and the filter is true of what it printed.
seen() {
    local file=$build/numa/out/$setting/$1 nodes='[0, 1, 2, 3]'
    [[ $setting == cpuset ]] && nodes='[1, 2]'
    [[ $(<"$file.status") == 0 ]] || fail "$1 exited $(<"$file.status"): $(<"$file.err")"
    holds "$file" "def allowed_cpus: ${allowed_cpus[$setting]}; def allowed_nodes: $nodes;"'
        def core: . / 2 | floor;
        def node: . / 4 | floor;
        def threads: map(select(.type == "thread")) | sort_by(.number);
        def mappings: map(select(.type == "mapping") | .nodes = [range(4) as $n | select(.pages[$n] > 0) | $n]);
        def large_mappings: mappings | map(select(.bytes >= 2097152));
        def cpu_nodes: allowed_cpus | map(node) | unique;'"$2"
}

check_the_user_is_the_one_meant() {
    [[ $(<"$build/numa/out/$setting/uid") == "$([[ $setting == user ]] && echo 1000 || echo 0)" ]]
}

check_topo_finds_the_machine() {
    seen topo '.[0] | (.cpus | sort) == allowed_cpus and .packages == (cpu_nodes | length)
        and .cores == (allowed_cpus | map(core) | unique | length)
        and (.distances | map(.name)) == ["smt", "same-l3", "remote-1", "remote-2"]'
}

check_threads_run_where_the_plan_says() {
    local name
    for name in locks interleave server; do
        seen "$name" '(points | map(.cpus) | unique) == [threads | map(.cpu)] and (threads | each(.allowed == 1))'
    done
    seen latency '(points | map(.cpus[]) | unique) == (threads | map(.cpu) | unique)'
}

check_pages_are_on_the_home_node() {
    seen locks 'large_mappings | each(.nodes == [2])'
}

check_interleaved_pages_are_spread_evenly() {
    seen interleave 'large_mappings | each(.nodes == allowed_nodes and (.pages - [0] | max - min <= 1))'
}

check_slots_have_a_home_of_their_own() {
    seen server '(large_mappings | each(.nodes == [1])) and (mappings - large_mappings | each(.nodes == [2]))'
}

check_a_node_that_is_not_allowed_is_refused() {
    [[ $(<"$build/numa/out/$setting/refused.status") == 2 ]] || fail 'that was not wrong usage'
    contains "$build/numa/out/$setting/refused.err" 'is not a node that may be used'
}

check_three_cpu_cases_run_at_every_distance() {
    local ops='["cas"]'
    [[ $setting == whole ]] && ops='["load", "store", "cas", "cas-fail", "fai", "tas", "swap"]'
    seen latency "$ops"' as $ops | skips == [] and
        (points | map(select(.cpus | unique | length == 3).params | [.op, .state, .distance]) | unique) ==
        ([[$ops, ["O", "S"], ["smt", "same-l3", "remote-1", "remote-2"]] | combinations] | sort)'
}

check_distances_are_what_their_names_say() {
    seen latency 'points | map(select(.params.distance != "local")) | each(.params.distance ==
        (.cpus[:2] | if (.[0] | core) == (.[1] | core) then "smt"
                     else ["same-l3", "remote-1", "remote-2", "remote-1"][(.[0] | node) - (.[1] | node) | fabs] end))'
}

check_invalid_lines_come_from_the_holders_node() {
    seen invalid 'skips == [] and
        (points | map(.cpus[1] // empty | node) | unique) - (large_mappings | map(.nodes[]) | unique) == []'
}

check_hierarchical_locks_see_a_cluster_for_each_node() {
    seen clusters 'map(.cpu) == allowed_cpus and each(.library_clusters == 4 and .library == (.cpu | node)
        and .harness_clusters == (cpu_nodes | length) and cpu_nodes[.harness] == (.cpu | node))'
    seen locks '(points | map(.params.algo) | unique) == ["cohort", "hclh", "hmcs", "hticket"]
        and (threads | map(.cpu | node) | unique) == cpu_nodes'
}

check_a_server_has_its_core_to_itself() {
    seen server 'threads | map(.cpu | core) | length == 3 and (.[0] as $server | .[1:] | each(. != $server))'
    # Two RCL servers, two clients, and then any threads that the servers start on their own CPUs.
    seen servers 'threads | map(.cpu) | .[4:] - .[:2] == [] and
        (.[:4] | map(core) | length == 4 and .[0] != .[1] and .[2:] - .[:2] == .[2:])'
}

test_sharers_span_the_machine() {
    setting=whole
    seen sharers 'skips == [] and (points | length > 0) and (threads | map(.cpu) | sort) == allowed_cpus'
}

test_a_machine_far_too_slow_for_its_budget_still_gets_advice() {
    local out=$build/numa/out/whole finding
    for finding in 'Low contention' 'High contention' 'Threads > CPUs' Delegation 'Line transfer'; do
        contains "$out/survey" "$finding"
    done
    holds "$out/surveyed/results.jsonl" '.[-1].type == "end"'
}

for setting in "${!allowed_cpus[@]}"; do
    for check in $(compgen -A function check_); do
        eval "test_${setting}_${check#check_}() { setting=$setting; $check; }"
    done
done
run_tests
