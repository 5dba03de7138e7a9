#!/usr/bin/env bash
# How the apps scale, on simulated machines.
# shellcheck disable=SC2016 # jq's variables
# shellcheck source=lib.sh
source "$(dirname "$0")/lib.sh"

test_treiber_s_back_off_thins_a_crowd() {
    simulate 4 16 1 apps stack --algo treiber --threads 64
    holds out 'points | each(.metrics.transfers < 6)'
}

test_each_contention_manager_passes_the_checks() {
    simulate 2 4 1 apps stm --algo stm-locks,stm-mp,ticket --manager greedy,faircm --threads 8 --duration 1ms
    holds out 'points | length == 12 and (map(select(.params.manager == "faircm")) | length == 6) and
        (map(.metrics.abort_rate) | unique | length == 12)'
}

run_tests
