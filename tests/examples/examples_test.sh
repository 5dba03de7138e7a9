#!/usr/bin/env bash
# The library as its users see it: with nothing but its headers, its archive and libc.
# shellcheck source=../lib.sh
source "$(dirname "$0")/../lib.sh"

strict=(-O2 -pthread -Wall -Wextra -Werror -I"$build/include")

test_the_examples_run_as_c_and_as_cpp() {
    for example in "$root"/examples/*.c; do
        cc -std=c11 -Wpedantic "${strict[@]}" "$example" "$build/libsyncscope.a" -o as-c
        expect 0 ./as-c
        c++ -std=c++11 "${strict[@]}" -x c++ "$example" -x none "$build/libsyncscope.a" -o as-cpp
        expect 0 ./as-cpp
    done
}

test_each_header_compiles_alone_and_with_the_others() {
    shopt -s nullglob
    local headers=("$root"/locks/*.h "$root"/mp/*.h) header
    for header in "${headers[@]}"; do
        [[ $header == */selected.h || $header == */join.h ]] && continue
        echo "#include <syncscope/${header#"$root/"}>" | tee -a all.c >one.c
        cc -std=c11 -Wpedantic "${strict[@]}" -fsyntax-only one.c
    done
    c++ -std=c++11 "${strict[@]}" -fsyntax-only -x c++ all.c
}

run_tests
