#!/usr/bin/env bash
# `syncscope tune`, with budgets too small to decide much.
# shellcheck source=../lib.sh
source "$(dirname "$0")/../lib.sh"

compiles() {
    cc -std=c11 -Wall -Werror -fsyntax-only -DSY_TUNING_HEADER="\"$PWD/$1\"" "$root/platforms/layout.c"
}

test_it_writes_every_constant_with_its_reason() {
    need_cpus 2
    expect 0 syncscope tune --budget 2s --cpus "$(first_cpus 2)" --json --out new/t.h
    compiles new/t.h
    for name in $(jq -r 'select(.type == "run") | .tuning.values | keys[]' out); do
        grep -B1 "^#define $name " new/t.h | grep -qF '*/' || fail "$name has no comment"
    done
    holds out 'map(select(.type == "choice")) | each(.reason | length > 20)
               and any(.constant == "SY_TICKET_BACKOFF_NS" and (.chosen | not) and (.reason | test("needs 3 cores")))'
    holds out '.[-1].type == "end"'
    [[ $(ls new) == t.h ]]
}

test_one_cpu_keeps_the_defaults_and_says_why() {
    expect 0 syncscope tune --cpus "$(first_cpus 1)"
    compiles tuning.h
    contains tuning.h 'Not measured: it needs 2 cores, 1 allowed. Keeps the default'
    contains out 'default, not measured: it needs 2 cores'
    contains out 'Wrote tuning.h'
    ln -s tuning.h link.h
    expect 0 syncscope tune --cpus "$(first_cpus 1)" --out link.h
    [[ -L link.h ]]
}

test_it_replaces_nothing_but_its_own_headers() {
    echo precious >tuning.h
    expect 2 syncscope tune
    contains err 'not a tuning header'
    [[ $(<tuning.h) == precious ]]
    mkdir folder
    for path in folder new/ '' tuning.h/below; do
        expect 2 syncscope tune --out "$path"
    done
}

test_ctrl_c_leaves_the_old_header() {
    need_cpus 2
    mkdir kept
    expect 0 syncscope tune --cpus "$(first_cpus 1)" --out kept/t.h
    cp kept/t.h before
    expect 130 timeout --preserve-status -s INT 0.5 syncscope tune --out kept/t.h
    cmp before kept/t.h
    [[ $(ls kept) == t.h ]]
}

test_a_large_machine_stays_within_the_budget() {
    local machine=(--dry-run --topology 'pack:2 l3:8 core:8 pu:2')
    expect 0 syncscope tune "${machine[@]}" --json --out new/t.h
    holds out '.[-1].expected_s | . > 25 and . <= 50'
    holds out 'any(.params.constant == "SY_SPIN_BEFORE_SLEEP_NS" and .params.threads == 256)'
    expect 0 syncscope tune "${machine[@]}" --budget 10s --json
    holds out '.[-1].expected_s <= 10'
    expect 0 syncscope tune "${machine[@]}" --budget 10s
    contains out 'which the --budget did not leave'
    [[ ! -e new && ! -e tuning.h ]]
}

run_tests
