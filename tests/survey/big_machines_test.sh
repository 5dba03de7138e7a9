#!/usr/bin/env bash
# Plans for machines that are larger, or less even, than the one at hand.
# shellcheck source=../lib.sh
source "$(dirname "$0")/../lib.sh"

test_the_matrix_of_256_cpus_is_planned_in_rounds() {
    expect 0 syncscope ccbench matrix --dry-run --json --topology 'pack:2 core:64 pu:2'
    holds out '.[-1].expected_s < 30 and (map(.round | select(.)) | length == 32640 and max == 508)'
}

test_the_serial_matrix_has_the_same_pairs() {
    local plan=(syncscope ccbench matrix --dry-run --json --topology 'core:5 pu:2') pairs
    expect 0 "${plan[@]}"
    pairs=$(jq -cs 'map(.params | select(.)) | sort' out)
    expect 0 "${plan[@]}" --serial
    holds out "(map(.params | select(.)) | sort) == $pairs and all(.round == null)"
}

test_a_huge_matrix_is_summed_up() {
    expect 0 syncscope ccbench matrix --dry-run --json --topology 'pack:16 l3:16 core:8 pu:2'
    holds out 'map(select(.type == "plan").params) == [{"pairs": 8386560, "rounds": 8189}]'
}

test_wide_levels_keep_their_shape() {
    expect 0 syncscope topo --json --topology 'core:4096 pu:1'
    holds out '.[0] | .cpus == [range(4096)] and .cores == 4096 and .packages == 1 and .nodes == 1'
    expect 0 syncscope topo --json --topology 'pack:100 [numa] l3:1(size=1MB) core:2 pu:2'
    holds out '.[0] | .cores == 200 and .packages == 100 and .nodes == 100 and .l3s == 100'
    holds out '.[0].distances | map(.name) == ["smt", "same-l3", "remote-1"]'
}

test_the_survey_takes_as_much_of_the_matrix_as_fits() {
    local plan=(syncscope survey --dry-run --json --topology 'pack:2 core:32 pu:2')
    local cpus='map(select(.type == "plan" and .test == "matrix").cpus[]) | unique | length'
    expect 0 "${plan[@]}"
    holds out "($cpus) == 128 and .[-1].expected_s <= 60"
    expect 0 "${plan[@]}" --budget 10s
    holds out "($cpus) == 64 and .[-1].expected_s <= 10"
}

test_the_budget_that_a_skip_names_allows_for_a_larger_matrix() {
    local plan=(syncscope survey --dry-run --json --topology 'pack:2 core:32 pu:2') needed
    expect 0 "${plan[@]}" --budget 2s
    needed=$(jq -rs 'map(.reason // "" | capture("--budget (?<s>[0-9]+)s").s | tonumber) | max' out)
    expect 0 "${plan[@]}" --budget "${needed}s"
    lacks out 'needs --budget'
}

test_kinds_of_core_are_kept_apart() {
    local hybrid=$root/../shared/topologies/hybrid-20.xml name
    [[ -r $hybrid ]] || skip 'no real topologies'
    local kinds='map(select(.type == "plan").params.kind) | unique'
    for name in memory instructions; do
        expect 0 syncscope ccbench "$name" --dry-run --json --topology "$hybrid"
        holds out "($kinds) == [\"0\", \"1\"]"
    done
    expect 0 syncscope ccbench latency --dry-run --json --topology "$hybrid"
    holds out "($kinds) == [\"0\", \"0-0\", \"0-1\", \"1\", \"1-0\", \"1-1\"]"
    holds out 'map(select(.type == "plan").params) | length == (unique | length)'
    expect 0 syncscope ccbench matrix --dry-run --json --topology "$hybrid"
    holds out "($kinds) == [\"0-0\", \"0-1\", \"1-1\"]"
}

test_pair_tests_run_for_each_combination_of_kinds() {
    local hybrid=$root/../shared/topologies/hybrid-20.xml name
    [[ -r $hybrid ]] || skip 'no real topologies'
    local kinds='map(select(.type == "plan").params.kind) | unique'
    for name in roundtrip oneway stream; do
        expect 0 syncscope mp "$name" --dry-run --json --topology "$hybrid"
        holds out "($kinds)"' == ["0-0", "0-1", "1-0", "1-1"]'
    done
    expect 0 syncscope locks uncontended --dry-run --json --topology "$hybrid"
    holds out "($kinds)"' == ["0", "0-0", "0-1", "1", "1-0", "1-1"]'
}

test_sweeps_fill_the_fastest_kind_first_and_say_so() {
    local hybrid=$root/../shared/topologies/hybrid-20.xml placement
    [[ -r $hybrid ]] || skip 'no real topologies'
    local plan=(syncscope atomics throughput --op fai --dry-run --json)
    local last='map(select(.params.kinds == "0").params.threads) | max'
    for placement in cores:6 scatter:6 compact:12; do
        expect 0 "${plan[@]}" --topology "$hybrid" --placement "${placement%:*}"
        holds out "($last) == ${placement#*:}"' and .[-2].params.kinds == "0+1"'
    done
    expect 0 "${plan[@]}" --topology "$hybrid" --placement none
    holds out '.[1].params.kinds == "any"'
    expect 0 "${plan[@]}" --topology 'core:4 pu:2'
    holds out 'all(.params.kinds == null)'

    # The same machine, with the last CPUs as the fast ones.
    sed 's/"3900"/"5900"/; s/"1400"/"2400"/' "$hybrid" >reversed.xml
    expect 0 "${plan[@]}" --topology reversed.xml
    holds out '.[1].cpus == [12] and (map(select(.params.kinds == "1").params.threads) | max) == 8'
}

test_latency_takes_a_few_pairs_at_each_distance() {
    local plan=(syncscope ccbench latency --op load --state M --dry-run --json)
    local classes='map(select(.params.pair)) | group_by(.params.distance)'
    expect 0 "${plan[@]}" --topology 'pack:4 core:8 pu:2'
    holds out "$classes"' | length == 3 and
        all(map(.params.pair) == [1, 2, 3] and (map(.cpus[]) | unique | length) == 6)'
    expect 0 "${plan[@]}" --topology 'core:2 pu:2' --pairs 9
    holds out "$classes"' | map(map(.cpus | sort) | [length, (unique | length)]) == [[4, 4], [2, 2]]'
    expect 0 "${plan[@]}" --topology 'core:2 pu:1'
    holds out "$classes == []"
    expect 2 "${plan[@]}" --first-pair 4
    contains err 'past the last'
}

test_the_survey_plans_each_pair_once() {
    expect 0 syncscope survey --dry-run --json --topology 'pack:2 core:2 pu:1' --budget 10m
    holds out 'map(select(.type == "plan" and .bench == "ccbench" and .test == "latency").params) |
        length == (unique | length) and (map(.pair) | unique) == [null, 1, 2, 3]'
}

run_tests
