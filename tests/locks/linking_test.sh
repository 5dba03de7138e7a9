#!/usr/bin/env bash
# A program and its plugin share a lock, however each was linked.
# shellcheck source=../lib.sh
source "$(dirname "$0")/../lib.sh"

test_a_plugin_with_its_own_copy_of_the_library_wakes_the_program() {
    local compile=("${CC:-cc}" -D_GNU_SOURCE -O1 -pthread "-I$build/include") source=$root/tests/locks/linking.c plugin
    local shared=("$build"/libsyncscope.so.? "-Wl,-rpath,$build")
    "${compile[@]}" -DPLUGIN -shared -fPIC "$source" "$build/libsyncscope.a" -Wl,--exclude-libs,ALL -o static.so
    "${compile[@]}" -DPLUGIN -shared -fPIC "$source" "${shared[@]: -2}" -o shared.so
    "${compile[@]}" "$source" "$build/libsyncscope.a" -ldl -o program
    for plugin in ./static.so ./shared.so; do
        expect 0 ./program $plugin
    done
}

run_tests
