# shellcheck shell=bash
# Shared by the command-line tests. A test is a function named test_*; it runs in an empty folder,
# and fails at its first failing command. A script ends with `run_tests`.
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
build=$(cd "$root" && realpath "${BUILD:-build}")
PATH=$build:$PATH
readonly skip_status=77

fail() {
    echo "$*"
    return 1
}

skip() {
    echo "$*"
    exit "$skip_status"
}

need_cpus() {
    (($(nproc) >= $1)) || skip "needs $1 CPUs"
}

# The first N allowed CPUs, or as many as there are, as a list for --cpus or taskset.
first_cpus() {
    local allowed IFS=,
    [[ $(syncscope topo --json) =~ \"cpus\":\[([0-9,]+) ]] || return
    read -ra allowed <<<"${BASH_REMATCH[1]}"
    echo "${allowed[*]:0:$1}"
}

# expect STATUS COMMAND...: runs it, and leaves what it printed in the files `out` and `err`.
expect() {
    local wanted=$1 status=0
    shift
    timeout 60 "$@" >out 2>err || status=$?
    ((status == wanted)) || fail "$* exited $status, not $wanted: $(cat err)"
}

contains() {
    grep -qF -- "$2" "$1" || fail "$1 lacks '$2': $(head -c 2000 "$1")"
}

lacks() {
    ! grep -qF -- "$2" "$1" || fail "$1 holds '$2'"
}

# holds FILE FILTER: the jq filter is true of the file's records, taken as one array. On a
# loaded machine a short point may end before its first operation does: it `ran`, and is no skip.
holds() {
    local definitions='def points: map(select(.type == "point"));
                       def starved: .reason // "" | startswith("no operation ended");
                       def ran: map(select(.type == "point" or starved));
                       def skips: map(select(.type == "skip" and (starved | not)));
                       def each(f): length > 0 and all(f);'
    jq -es "$definitions $2" "$1" >/dev/null || fail "not true of $1: $2"$'\n'"$(tail -c 3000 "$1")"
}

# made_up_matrix SOCKETS CORES SIBLINGS: prints a latency matrix in topology order, with 8 ns within a
# core, 50 within a socket and 150 between two.
made_up_matrix() {
    "$root/scripts/latency-matrix" "$1:150" "$2:50" "$3:8"
}

run_tests() {
    local name number=0 folder output
    for name in $(compgen -A function test_); do
        folder=$(mktemp -d)
        output=$(
            exec 2>&1
            set -e -o pipefail
            cd "$folder"
            "$name"
        )
        case $? in
        0) echo "ok $((++number)) - $name" ;;
        "$skip_status") echo "ok $((++number)) - $name # SKIP $output" ;;
        *) echo "not ok $((++number)) - $name"$'\n'"# ${output//$'\n'/$'\n'# }" ;;
        esac
        rm -rf "$folder"
    done
}
