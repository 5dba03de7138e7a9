#!/usr/bin/env bash
# scripts/check-includes and check-cycles, on made-up trees.
# shellcheck source=../lib.sh
source "$(dirname "$0")/../lib.sh"

# check STATUS FILE HEADER: a tree in which the file includes the header.
check() {
    rm -rf ./*/
    mkdir -p platforms/{arch,machine} locks/bench mp harness support plot/report analysis/records "$(dirname "$2")"
    touch support/error.h platforms/machine/topology.h locks/mcs.h locks/bench/fixture.h mp/qd.h harness/plan.h
    touch plot/report/page.h analysis/records/model.h
    echo "#include $3" >"$2"
    expect "$1" "$root/scripts/check-includes"
}

test_includes_may_point_down() {
    check 0 mp/a.h '"../locks/mcs.h"'
    check 0 locks/bench/a.c '"harness/plan.h"'
    check 0 plot/report/a.c '"support/error.h"'
    check 0 platforms/a.c '<sys/types.h>'
}

test_an_include_that_points_up_is_named() {
    check 1 locks/a.h '"../mp/qd.h"'
    contains err 'locks/a.h:1: locks/ may not include mp/qd.h'
    check 1 platforms/arch/a.h '"../../locks/mcs.h"'
    check 1 locks/a.h '"bench/fixture.h"'
    check 1 mp/a.c '"harness/plan.h"'
    check 1 harness/a.c '<syncscope/locks/mcs.h>'
    check 1 plot/report/a.c '"harness/plan.h"'
    check 1 plot/report/a.c '"platforms/machine/topology.h"'
    check 1 locks/a.h '"platforms/machine/topology.h"'
    check 1 analysis/findings/a.c '"plot/report/page.h"'
    check 1 plot/figures/a.c '"plot/report/page.h"'
}

test_a_new_folder_needs_a_rule() {
    check 1 novel/a.c '<stdio.h>'
    contains err 'no rule for novel/'
}

test_a_folder_holds_25_modules() {
    mkdir harness
    touch harness/{1..25}.{c,h}
    expect 0 "$root/scripts/check-includes"
    touch harness/26.h
    expect 1 "$root/scripts/check-includes"
    contains err 'harness/ has more than 25 modules'
}

test_cli_stays_small() {
    mkdir cli
    seq 1500 >cli/main.c
    expect 1 "$root/scripts/check-includes"
    contains err 'cli/ has 1500 lines'
}

test_objects_that_call_each_other_are_named() {
    echo 'void b(void); void a(void) { b(); }' >a.c
    echo 'void b(void) {}' >b.c
    "${CC:-cc}" -c a.c b.c && ar rcs line.a a.o b.o
    expect 0 "$root/scripts/check-cycles" line.a
    echo 'void a(void); void b(void) { a(); }' >b.c
    "${CC:-cc}" -c b.c && ar rcs circle.a a.o b.o
    expect 1 "$root/scripts/check-cycles" circle.a
    contains err 'circle.a[b.o]'
}

run_tests
