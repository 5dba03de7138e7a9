# shellcheck shell=bash
# What the tests on simulated machines share. Virtual time is exact, so they may speak of speed.
# shellcheck disable=SC2016,SC2034 # jq's variables; the tests use `rates`
# shellcheck source=../lib.sh
source "$(dirname "${BASH_SOURCE[0]}")/../lib.sh"

# simulate SOCKETS CORES SIBLINGS ARGUMENT...
simulate() {
    made_up_matrix "$1" "$2" "$3" >machine.csv
    expect 0 syncscope "${@:4}" --simulate machine.csv --json
}

readonly rates='def row($algo; $threads): points[] | select(.params.algo == $algo and .params.threads == $threads);
    def rate($algo; $threads): row($algo; $threads).median;
    def near($wanted): . > 0.93 * $wanted and . < 1.07 * $wanted;'
