# shellcheck shell=bash
# Shared by the tests of what releases promise. Each folder beside this file holds one release's
# fixtures, which never change. The tests see only an installed tree, the command and make.
# shellcheck source=../lib.sh
source "$(dirname "${BASH_SOURCE[0]}")/../lib.sh"

here=$root/tests/release
releases=("$here"/[0-9]*)

scratch=$(mktemp -d) || exit
trap 'rm -rf "$scratch"' EXIT
prefix=$scratch/usr
make -C "$root" install BUILD="${BUILD:-build}" DESTDIR="$scratch" PREFIX=/usr LIBDIR=lib >&2 || exit
PATH=$prefix/bin:$PATH
export LD_LIBRARY_PATH=$prefix/lib
export CCACHE_DISABLE=1 # the paths differ in each run

# each_release FUNCTION: calls it with each release's folder, in an empty folder. A skip for one
# release does not keep the others from being checked.
each_release() {
    local release status outcome=0
    for release in "${releases[@]}"; do
        mkdir "${release##*/}"
        set +e
        (
            set -e
            cd "${release##*/}"
            "$1" "$release"
        )
        status=$?
        set -e
        ((status == 0 || status == skip_status)) || return "$status"
        ((status == 0)) || outcome=$status
    done
    return "$outcome"
}

entries_of() {
    grep -v -e '^#' -e '^$' "$1"
}

# run_examples RELEASE COMPILER...: builds each with the installed shared library, and runs it.
run_examples() {
    local example name lines line
    for example in "$1"/examples/*.c; do
        name=$(basename "$example" .c)
        "${@:2}" -pthread "$example" -L"$prefix/lib" -lsyncscope -o "$name"
        expect 0 "./$name"
        lines=$(sed -n "s/^$name //p" "$1/examples/output")
        while read -r line; do
            grep -qxE "$line" out || fail "$example did not print '$line': $(cat out)"
        done <<<"$lines"
    done
}
