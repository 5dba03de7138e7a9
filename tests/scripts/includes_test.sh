#!/usr/bin/env bash
# scripts/check-includes, on made-up trees.
# shellcheck source=../lib.sh
source "$(dirname "$0")/../lib.sh"

# check STATUS FILE HEADER: a tree in which the file includes the header.
check() {
    rm -rf ./*/
    mkdir -p platforms/arch locks/bench mp harness plot "$(dirname "$2")"
    touch platforms/{error,topology}.h locks/mcs.h locks/bench/fixture.h mp/qd.h harness/plan.h
    echo "#include $3" >"$2"
    expect "$1" "$root/scripts/check-includes"
}

test_includes_may_point_down() {
    check 0 mp/a.h '"../locks/mcs.h"'
    check 0 locks/bench/a.c '"harness/plan.h"'
    check 0 plot/a.c '"support/error.h"'
    check 0 platforms/a.c '<sys/types.h>'
}

test_an_include_that_points_up_is_named() {
    check 1 locks/a.h '"../mp/qd.h"'
    contains err 'locks/a.h:1: locks/ may not include mp/qd.h'
    check 1 platforms/arch/a.h '"../../locks/mcs.h"'
    check 1 locks/a.h '"bench/field.h"'
    check 1 mp/a.c '"harness/plan.h"'
    check 1 harness/a.c '<syncscope/locks/mcs.h>'
    check 1 plot/a.c '"harness/plan.h"'
    check 1 plot/a.c '"platforms/machine/topology.h"'
}

test_a_new_folder_needs_a_rule() {
    check 1 novel/a.c '<stdio.h>'
    contains err 'no rule for novel/'
}

run_tests
