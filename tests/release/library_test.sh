#!/usr/bin/env bash
# Programs written for each release still compile with the installed headers, and run.
# shellcheck source=lib.sh
source "$(dirname "$0")/lib.sh"

c=(cc -std=c11 -Werror -I"$prefix/include")
cpp=(c++ -std=c++11 -Werror -I"$prefix/include" -x c++)

examples_run() {
    run_examples "$1" "${c[@]}"
    run_examples "$1" "${cpp[@]}"
    "${c[@]}" -static -pthread "$1/examples/readme.c" -L"$prefix/lib" -lsyncscope -o static
    expect 0 ./static
}

test_the_examples_run_as_c_and_as_cpp() {
    each_release examples_run
}

names_are_declared() {
    awk -f "$here/declarations.awk" "$1/declarations"
    "${c[@]}" -fsyntax-only ./*.c
    cat ./*.c | "${cpp[@]}" -fsyntax-only -
}

test_each_header_declares_its_names_with_their_types() {
    each_release names_are_declared
}

test_a_declaration_that_does_not_hold_is_noticed() {
    local line
    for line in 'type sy_absent' 'number SY_ABSENT' 'text SY_PAD_BYTES' 'macro SY_ABSENT' \
        'function uint32_t sy_now_ns(void)' 'fields sy_shape: unsigned absent' \
        'fields sy_shape: unsigned clusters; uint64_t caches'; do
        printf '%s\n' 'in locks lock' "$line" | awk -f "$here/declarations.awk"
        expect 1 "${c[@]}" -fsyntax-only locks_lock.c
    done
}

run_tests
