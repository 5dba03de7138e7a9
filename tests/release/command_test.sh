#!/usr/bin/env bash
# Each release's command lines and make targets are still accepted, with the same exit statuses.
# shellcheck source=lib.sh
source "$(dirname "$0")/lib.sh"

compiles() {
    "${CC:-cc}" -I"$prefix/include" "${@:2}" -x c - -o program <<<"$1" 2>/dev/null
}

# Asks the system and not the command, which could have lost a name by mistake.
build_should_have() {
    local switch=HAVE_$1
    [[ ${!switch:-1} == 1 ]] || return
    case $1 in
    CK) compiles '#include <ck_epoch.h>' -E ;;
    NSYNC) compiles '#include <nsync.h>' -E ;;
    URCU) compiles '#include <urcu/rculfhash.h>' -E ;;
    ITM) compiles 'int n; int main(void) { __transaction_atomic { n++; } }' -fgnu-tm ;;
    CAS_PAIR) compiles 'sy_lcrq queue;' -include syncscope/apps/lcrq.h -c ;;
    esac
}

# Prints the lines of an `options` file that apply to this build, with one value to a word.
options_in() {
    local part present=
    for part in $(entries_of "$1" | sed -n 's/.* if //p' | sort -u); do
        if build_should_have "$part"; then present+="s/ if $part\$//;"; fi
    done
    entries_of "$1" | sed -E "$present"'/ if /d; :again; s/ (--[a-z-]+=)([^ |]*)\|/ \1\2 \1/; t again'
}

# --help comes last, and is acted on once all that precedes it has been accepted.
options_are_accepted() {
    local command patterns pattern options words
    set -f
    options_in "$1/options" >lines
    for command in $(entries_of "$1/commands"); do
        IFS=/ read -ra words <<<"$command"
        while IFS=: read -r patterns options; do
            for pattern in $patterns; do
                # shellcheck disable=SC2053,SC2206 # a pattern, and a list of words
                [[ $command != $pattern ]] || words+=($options)
            done
        done <lines
        expect 0 syncscope "${words[@]}" --help
        expect 2 syncscope "${words[@]}" --no-such-option --help
        [[ $command != */* ]] || expect 0 syncscope list "${words[@]:0:2}"
    done
}

test_every_command_takes_its_options_and_their_values() {
    each_release options_are_accepted
}

test_help_does_not_hide_a_wrong_value() {
    expect 2 syncscope locks --algo=absent --algo=mcs --help
    expect 2 syncscope locks --threads=0 --threads=1 --help
}

statuses_hold() {
    local status line
    export preload=$prefix/lib/syncscope/libsyncscope-preload.so
    entries_of "$1/statuses" >statuses
    while read -r status line; do
        expect "$status" bash -ec "$line" </dev/null
    done <statuses
}

test_exit_statuses_and_the_interposers_variables() {
    each_release statuses_hold
}

# Make's database, since even `make -n` would start the second make. A target without a recipe or
# a prerequisite is accepted, and does nothing.
targets_exist() {
    make -C "$root" help | awk '$1 == "make" { print $2 }' >listed
    ! grep -vFxf listed "$1/make-targets" || fail 'make help does not list these'
    make -C "$root" -pn help | awk -F : '
        /^[a-z-]+:/ { target = $1; if ($2 ~ /[a-z]/) print target }
        /^\t/ { print target }
        /^$/ { target = "" }' >working
    ! grep -vFxf working "$1/make-targets" || fail 'these targets have no rule'
}

test_every_make_target_is_listed_and_has_a_rule() {
    each_release targets_exist
}

run_tests
