#!/usr/bin/env bash
# Long runs: --resume, and what is kept when one fails.
# shellcheck source=../lib.sh
source "$(dirname "$0")/../lib.sh"

sweep=(locks --algo 'tas,mcs' --threads 1 --locks 1-6 --duration 1ms)

# As a kill would leave it: five whole points, and half of the sixth.
interrupt() {
    expect 0 syncscope "${sweep[@]}" --out whole
    mkdir dir
    head -n 6 whole/results.jsonl >kept
    { cat kept && sed -n 7p whole/results.jsonl | head -c 40; } >dir/results.jsonl
}

is_finished_without_repeats() {
    cmp kept <(head -n 6 dir/results.jsonl)
    holds dir/results.jsonl 'map(.params | select(.)) | length == 12 and (unique | length == 12)'
    holds dir/results.jsonl 'map(.type | select(. == "run" or . == "end")) == ["run", "end"]'
}

test_the_same_command_finishes_the_run() {
    interrupt
    expect 0 syncscope "${sweep[@]}" --resume dir --dry-run --json
    holds out 'map(select(.type == "plan")) | length == 7'
    expect 0 syncscope "${sweep[@]}" --resume dir --json
    holds out '.[0].type == "run" and (map(.params | select(.)) | length == 7)'
    is_finished_without_repeats
    expect 0 syncscope "${sweep[@]}" --resume dir
    is_finished_without_repeats
}

test_the_options_may_be_left_out() {
    interrupt
    expect 0 syncscope locks --resume dir
    is_finished_without_repeats
}

test_a_file_that_an_editor_saved_is_finished_or_left_alone() {
    interrupt
    { printf '\xef\xbb\xbf' && sed 's/$/\r\n/' kept; } >windows
    tr '\n' '\r' <kept >mac
    sed 's/"threads":1/&.0/' kept >decimals
    for saved in windows mac decimals; do
        cp $saved dir/results.jsonl
        expect 0 syncscope locks --resume dir
        cmp -n "$(wc -c <$saved)" $saved dir/results.jsonl
        tail -c +"$(($(wc -c <$saved) + 1))" dir/results.jsonl >added
        holds added 'map(.params | select(.)) | unique | length == 7'
    done
    iconv -t UTF-16 kept >'UTF-16'
    head -c -1 kept >'no line end'
    { head -c -9 kept && echo; } >incomplete
    jq . kept >'one line'
    for cause in UTF-16 'no line end' incomplete 'one line'; do
        cp "$cause" dir/results.jsonl
        expect 2 syncscope locks --resume dir
        contains err "$cause"
        cmp "$cause" dir/results.jsonl
    done
}

test_another_run_is_not_mixed_in() {
    interrupt
    cp dir/results.jsonl before
    expect 2 syncscope locks --threads 2 --resume dir
    contains err '"--locks","1-6"'
    expect 2 syncscope atomics --resume dir
    expect 2 syncscope "${sweep[@]}" --resume dir --out other
    expect 2 flock dir/results.jsonl syncscope locks --resume dir
    contains err 'another process'
    cmp before dir/results.jsonl
    sed -i '1s/"kernel":"/&other /' dir/results.jsonl
    expect 2 syncscope locks --resume dir
    contains err kernel
    printf 'my notes' >dir/results.jsonl
    expect 2 syncscope locks --resume dir
    contains dir/results.jsonl 'my notes'
}

test_make_resumes_a_sweep_and_starts_the_runs_that_are_missing() {
    expect 0 make -C "$root" sweep-atomics THREADS=1 DURATION=1ms OUT="$PWD/dir"
    sed -i '4,$d' dir/atomics-throughput/results.jsonl
    expect 0 make -C "$root" sweep-atomics THREADS=1 DURATION=1ms RESUME="$PWD/dir"
    holds dir/atomics-throughput/results.jsonl 'map(.params | select(.)) | length == 5'
    expect 0 syncscope "${sweep[@]}" --resume dir/new
    holds dir/new/results.jsonl '.[-1].type == "end"'
}

test_a_survey_resumes_and_reports() {
    expect 0 syncscope survey --budget 1s --out dir
    sed -i '4,$d' dir/results.jsonl
    rm dir/report.html
    expect 0 syncscope survey --resume dir
    holds dir/results.jsonl '.[-1].type == "end" and length > 4'
    [[ -s dir/report.html ]]
}

test_a_thread_that_cannot_start_keeps_what_was_measured() {
    expect 1 bash -c 'ulimit -v 400000; syncscope atomics --op fai --threads 1,5000 --duration 1ms --out dir'
    contains err 'cannot start thread'
    holds dir/results.jsonl 'points | each(.params.threads == 1)'
}

test_energy_is_measured_or_skipped_with_its_reason() {
    expect 0 syncscope atomics --op fai --threads 1 --duration 5ms --counters energy --json
    holds out '(skips | any(.params.counter == "energy" and (.reason | test("powercap")))) != (points[0].metrics | has("energy_nj"))'
}

run_tests
