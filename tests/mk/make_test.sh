#!/usr/bin/env bash
# The make targets and the package installer.
# shellcheck source=../lib.sh
source "$(dirname "$0")/../lib.sh"

test_sweeps_take_their_variables_as_text() {
    local folder="$PWD/it's \$(a) \`b\`"
    expect 0 make -C "$root" sweep-atomics sweep-locks THREADS=1 ALGO=tas,clh DURATION=1ms "OUT=$folder"
    holds "$folder/locks-throughput/results.jsonl" 'points | each(.params.threads == 1) and (map(.params.algo) | unique) == ["clh", "tas"]'
    rm -r "$folder/plots"
    expect 0 make -C "$root" plots "OUT=$folder"
    compgen -G 'it*/plots/atomics*.svg' >/dev/null
}

test_algo_goes_to_the_runs_that_know_it() {
    expect 0 make -C "$root" sweep-locks sweep-mp THREADS=1 ALGO=slot,clh DURATION=1ms "OUT=$PWD/dir"
    contains err 'no algorithm to run: mp stream'
    cat dir/*/results.jsonl >all
    holds all 'ran | map(.params.algo) | unique - ["slot"] == ["clh"]'
    holds all 'map(select(.bench == "mp").test) | unique == ["delegation", "latency", "roundtrip"]'
    contains dir/report.html 'mp delegation'
}

test_a_name_that_no_run_knows_stops_the_sweep_at_once() {
    for name in slot % "\$(shell touch $PWD/ran)" "\`touch $PWD/ran\`"; do
        expect 2 make -C "$root" sweep-atomics sweep-locks "ALGO=mcs,$name" "OUT=$PWD/dir"
        contains err "no run of this sweep has '${name%% *}'"
        [[ ! -e dir && ! -e ran ]]
    done
}

test_every_run_of_the_mp_sweep_is_valid() {
    expect 0 make -C "$root" sweep-mp THREADS=1 DURATION=1ms "OUT=$PWD/dir"
    expect 0 syncscope list --json
    for test in $(jq -r '.benchmarks[] | select(.bench == "mp").test' out); do
        holds "dir/mp-$test/results.jsonl" '.[-1].type == "end"'
    done
    holds dir/locks-rw/results.jsonl 'points | length > 0'
}

test_the_apps_sweep_draws_every_app() {
    expect 0 make -C "$root" sweep-apps THREADS=1 ALGO=tas,lcrq,stm-locks DURATION=1ms "OUT=$PWD/dir"
    expect 0 syncscope list --json
    for test in $(jq -r '.benchmarks[] | select(.bench == "apps").test' out); do
        holds "dir/apps-$test/results.jsonl" 'points | each(.params | .threads == 1 and IN(.algo; "tas", "lcrq", "stm-locks"))'
        compgen -G "dir/plots/apps-$test*.svg" >/dev/null
    done
    contains dir/plots/apps-queue.gp 'tas two-lock'
    contains dir/plots/apps-queue.gp lcrq
}

test_a_file_of_the_build_is_a_target_though_it_exists() {
    mkdir -p stale/support
    touch -d 2000-01-01 stale/support/text.o
    expect 0 make -C "$root" "BUILD=$PWD/stale" HAVE_{ABSEIL,TBB}=0 "$PWD/stale/support/text.o"
    [[ -s stale/support/text.o ]]
}

test_help_names_the_targets() {
    expect 0 make -C "$root" help
    for word in survey ccbench sweep-atomics sweep-locks sweep-mp sweep-apps plots THREADS= ALGO= DURATION= OUT=; do
        contains out "$word"
    done
}

# A system with only the named commands, which log their calls, and a user with the given id.
pretend() {
    mkdir -p bin
    printf '#!/bin/sh\necho %s\n' "$1" >bin/id
    shift
    for name; do printf '#!/bin/sh\necho "%s $*" >>calls\n' "$name" >"bin/$name"; done
    chmod +x bin/*
}

deps() {
    expect "$1" env PATH="$PWD/bin" CC=cc "$root/scripts/deps" deps survey
}

test_deps_does_nothing_when_all_is_there() {
    pretend 1000 cc g++ pkg-config gnuplot apt-get sudo
    deps 0
    lacks calls apt-get
    [[ ! -s out ]]
}

test_deps_uses_sudo_only_when_needed() {
    pretend 0 cc g++ pkg-config apt-get sudo
    deps 0
    contains calls 'apt-get install -y -qq --no-install-recommends gnuplot-nox'
    lacks calls sudo
    pretend 1000
    deps 0
    contains calls 'sudo DEBIAN_FRONTEND=noninteractive apt-get install'
    rm bin/sudo
    deps 1
    contains err 'As root, run: apt-get install gnuplot-nox'
}

test_deps_names_the_packages_on_an_unknown_system() {
    pretend 0
    deps 1
    contains err libhwloc-dev
}

run_tests
