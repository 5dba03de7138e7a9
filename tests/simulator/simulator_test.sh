#!/usr/bin/env bash
# The simulator itself.
# shellcheck disable=SC2016 # jq's variables
# shellcheck source=lib.sh
source "$(dirname "$0")/lib.sh"

test_a_line_takes_the_matrix_s_time() {
    simulate 2 2 2 mp roundtrip --algo pingpong
    holds out "$rates"' points | map({(.params.distance): .}) | add |
        (.["same-l3"].median | near(100)) and (.["remote-1"].median | near(300)) and
        (.["remote-1"].metrics | (.transfers | near(2)) and (.remote_transfers | near(2))) and
        .["same-l3"].metrics.remote_transfers == 0 and .smt.metrics.transfers == 0'
}

test_times_are_virtual() {
    simulate 1 2 1 locks --algo tas --threads 1 --section 100us --think 100us --duration 60s
    holds out "$rates"' (rate("tas"; 1) | near(0.005)) and (points[0].metrics.cpu_ns | near(200000))'
}

test_a_seed_gives_the_same_result() {
    local command=(apps stm --workload bank --threads 6 --algo 'stm-locks,stm-mp,adaptive,mutex')
    simulate 2 4 1 "${command[@]}"
    mv out first
    simulate 2 4 1 "${command[@]}"
    cmp first out
    simulate 2 4 1 "${command[@]}" --seed 2
    [[ $(tail -n +2 first) != "$(tail -n +2 out)" ]]
}

test_every_row_says_that_it_is_simulated() {
    simulate 2 2 1 atomics --threads 4
    holds out '.[0].machine | .simulated and .cpus == 4 and .hypervisor == null'
    holds out 'points | each(.flags == ["simulated"] and .metrics.transfers > 0)'
    expect 0 syncscope locks --algo tas --threads 2 --simulate machine.csv
    contains out 'locks throughput (simulated)'
}

test_every_test_and_algorithm_passes_its_check() {
    local name
    for name in locks/{throughput,latency,uncontended,rw} mp/{roundtrip,oneway,stream,server,delegation,latency,rcl} \
        apps/{counter,stack,queue,pqueue,hash,list,stm}; do
        simulate 2 3 1 "${name%/*}" "${name#*/}" --threads 6 --duration 1ms
        holds out 'points | length > 0'
    done
    simulate 2 3 1 mp delegation --threads 6 --duration 1ms \
        --algo "$(syncscope list --json | jq -r '.locks + .delegation | join(",")')"
    holds out 'skips == []'
}

test_a_lock_that_does_not_exclude_fails() {
    made_up_matrix 1 4 1 >machine.csv
    expect 1 syncscope locks --algo none --threads 4 --simulate machine.csv
    contains err 'does not exclude'
}

test_an_mcs_handover_costs_the_same_with_8_threads_and_256() {
    simulate 4 64 1 locks --algo mcs --threads 8,256
    holds out "$rates"' row("mcs"; 8).metrics.transfers as $few | row("mcs"; 256).metrics.transfers | near($few)'
}

test_the_window_opens_when_every_thread_is_at_work() {
    simulate 2 64 1 locks rw --algo none --reads 100 --threads 1,128
    holds out "$rates"' rate("none"; 1) as $one | row("none"; 128) | (.median | near(128 * $one)) and .metrics.spread < 1.2'
}

test_simple_locks_collapse_and_queue_locks_hold() {
    simulate 1 48 1 locks --algo tas,ttas-plain,ticket-plain,mcs,clh --threads 6,48
    holds out "$rates"' def kept($algo): rate($algo; 48) / rate($algo; 6);
        ([kept("tas", "ttas-plain", "ticket-plain")] | max < 0.4) and ([kept("mcs", "clh")] | min > 0.9)'
}

test_hierarchical_locks_gain_across_sockets() {
    simulate 4 8 1 locks --algo mcs,hmcs,cohort --threads 32
    holds out "$rates"' rate("hmcs"; 32) > 1.5 * rate("mcs"; 32) and
        row("cohort"; 32).metrics.remote_transfers < row("mcs"; 32).metrics.remote_transfers / 4'
}

test_delegation_overtakes_locks_under_heavy_contention() {
    simulate 2 16 1 mp delegation --algo mcs,ticket,server,cc-synch,flat-combining --threads 32 --cs-lines 5
    holds out "$rates"' ([rate("server", "cc-synch", "flat-combining"; 32)] | min) > 2 * ([rate("mcs", "ticket"; 32)] | max)'
}

test_sleepers_use_no_cpu_and_can_share_one() {
    simulate 1 8 1 locks --algo mutex,mcs --threads 8 --section 100us --think 1us
    holds out "$rates"' row("mutex"; 8).metrics.cpu_ns < 150000 and (row("mcs"; 8).metrics.cpu_ns | near(800000))'
    simulate 1 2 1 locks --algo mutex,mcs --threads 6 --section 10us --duration 300ms
    holds out "$rates"' rate("mutex"; 6) > 20 * rate("mcs"; 6)'
}

test_the_levels_give_the_topology() {
    simulate 4 3 2 locks --dry-run
    holds out '.[0].machine | [.cpus, .cores, .nodes] == [24, 12, 4]'
    sed -i '$s/^150/8/' machine.csv # one stray cell
    expect 0 syncscope locks --dry-run --json --simulate machine.csv
    holds out '.[0].machine | [.cpus, .cores, .nodes] == [24, 12, 4]'
}

test_results_with_a_matrix_are_a_machine() {
    need_cpus 2
    expect 0 syncscope ccbench matrix --cpus "$(first_cpus 2)" --duration 20ms --out measured
    expect 0 syncscope locks --algo mcs --threads 2 --simulate measured --out simulated
    holds simulated/results.jsonl 'points | each(.flags | index("simulated"))'
    sed -i '$d' simulated/results.jsonl
    expect 0 syncscope locks --resume simulated
}

test_a_bad_machine_is_refused() {
    made_up_matrix 1 4 1 >machine.csv
    expect 0 syncscope ccbench instructions --duration 1ms --out no-matrix
    printf 'a,b\n1,x\n' >text.csv
    sed '$s/^50/5e9/' machine.csv >slow.csv
    local refusal
    for refusal in 'absent:No such file' text.csv:text.csv 'no-matrix:no latency matrix' 'slow.csv:to 1 ms'; do
        expect 2 syncscope locks --simulate "${refusal%%:*}" --out dir
        contains err "${refusal#*:}"
    done
    [[ ! -e dir ]]
    expect 2 syncscope locks --simulate machine.csv --cpus 7
    expect 2 syncscope locks --simulate machine.csv --counters cycles
    expect 2 syncscope ccbench --simulate machine.csv
}

test_the_measured_machines_are_within_the_target() {
    local data=$root/../shared/measured
    [[ -r $data/locks.csv ]] || skip 'no measured machines'
    BUILD=$build expect 0 "$root/scripts/validate-simulator" "$data"
    awk '/^median error/ { good = $3 < 1.3 } END { exit !good }' out || fail "$(<out)"
    # No two locks may be in the wrong order at one thread count.
    ! grep -E 'with ([0-9]+) is faster than .* with \1$' out
}

run_tests
