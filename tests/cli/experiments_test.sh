#!/usr/bin/env bash
# The commands of docs/experiments.md, planned for a machine that is large enough for all of them.
# shellcheck source=../lib.sh
source "$(dirname "$0")/../lib.sh"

readonly machine='pack:2 numa:1 l3:1 core:12 pu:2'

# The code spans in the page's tables that begin with these words.
commands() {
    grep '^|' "$root/docs/experiments.md" | grep -oE "\`$1( [^\`]*)?\`" | tr -d '`'
}

# An algorithm may be skipped at some thread counts, but not at every one.
test_every_benchmark_plans_all_that_it_names() {
    local words
    commands 'syncscope (ccbench|atomics|locks|mp|apps)' >list
    while read -ra words; do
        expect 0 "${words[@]}" --topology "$machine" --dry-run --json
        # shellcheck disable=SC2016
        holds out 'map(select(.type == "plan").params.algo) as $planned
            | $planned != [] and (skips | map(.params.algo | values)) - $planned == []'
    done <list
}

test_every_make_target_exists() {
    local target
    commands make >list
    expect 0 make -s -C "$root" help
    while read -r _ target _; do
        grep -qw -- "$target" out || fail "make help lacks $target"
    done <list
}

run_tests
