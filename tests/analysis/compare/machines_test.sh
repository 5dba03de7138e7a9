#!/usr/bin/env bash
# `report` with several paths, and with the paper.
source "$(dirname "$0")/../../lib.sh"

# save_run FOLDER NS
save_run() {
    mkdir "$1"
    cat >"$1/results.jsonl" <<END
{"type":"run","format":1,"machine":{"name":"Model X"}}
{"type":"point","bench":"ccbench","test":"matrix","params":{"from":0,"to":1},"unit":"ns","median":$2,"ci95":[$2,$2],"samples":9}
{"type":"end"}
END
}

test_before_and_after_stand_side_by_side() {
    save_run before 120
    save_run after 150
    expect 0 syncscope report before after --with-paper --out both
    contains out '1. before     120 ns'
    contains out '2. after      150 ns'
    contains both/report.html '<b>120 ns</b></td><td><b>150 ns</b>'
    contains both/report.html 'SOSP 2013'
    contains both/plots/machines-matrix.gp '2. after'
    grep -q ',150,150,150.\?$' both/plots/machines-matrix.csv || fail 'the range is not in the CSV'
}

run_tests
