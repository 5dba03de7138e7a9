#!/usr/bin/env bash
# sync.h and sync.hpp as users build them: in C++, with the checkers, and through CMake.
# shellcheck source=../lib.sh
source "$(dirname "$0")/../lib.sh"

sources=$root/tests/locks/sync
flags=(-Wall -Wextra -Wpedantic -Wshadow -Wconversion -Werror -pthread -I"$build/include" -I"$root")
ulimit -c 0

test_the_cpp_types() {
    c++ -std=c++11 "${flags[@]}" -fsyntax-only "$sources/standard.cpp"
    c++ -std=c++17 "${flags[@]}" -DSY_CHECK_LOCKS "$sources/standard.cpp" "$build/libsyncscope.a" -o standard
    expect 0 ./standard
    contains out 'ok 5'
}

test_a_checking_build_names_misuse() {
    local script
    cc "${flags[@]}" -DSY_CHECK_LOCKS "$sources/misuse.c" "$build/libsyncscope.a" -o misuse
    expect 0 ./misuse mcMmMrRwWr+rR
    for script in M mMM m+M c W w+W rW R wR; do
        expect 134 ./misuse "$script"
        contains err 'unlock by a non-owner'
    done
    for script in mm mcm ww wr rw o; do
        expect 134 ./misuse "$script"
        contains err self-deadlock
    done
}

test_thread_sanitizer_sees_the_order_of_locks() {
    local script
    echo 'int main(void) { return 0; }' >empty.c
    { cc -fsanitize=thread empty.c -o empty && ./empty; } 2>err || skip 'ThreadSanitizer does not run here'
    cc "${flags[@]}" -fsanitize=thread "$sources/misuse.c" "$build/libsyncscope.a" -o misuse
    expect 0 ./misuse amwWcMAamrRMA
    for script in amMAmaAM mwWMwmMW mrRMwmMW; do
        expect 66 ./misuse "$script"
        contains err lock-order-inversion
    done
}

test_clang_analyses_the_locks() {
    command -v clang++ >/dev/null || skip 'needs clang'
    local analyse=(-Wthread-safety "${flags[@]}" -fsyntax-only)
    cat >use.c <<'END'
#include <syncscope/sync.h>
sy_mutex m;
sy_rwlock rw;
int a SY_GUARDED_BY(m), b SY_GUARDED_BY(rw);
void good(sy_cond *c) { sy_mutex_enter(&m); sy_cond_wait(c, &m); a++; sy_mutex_exit(&m); }
void tries(void) { if (sy_rwlock_try_enter_write(&rw)) { b++; sy_rwlock_exit_write(&rw); } }
void unlocked(void) { a++; }
void only_read(void) { sy_rwlock_enter_read(&rw); b++; sy_rwlock_exit_read(&rw); }
END
    cat >use.cpp <<'END'
#include <syncscope/sync.hpp>
sy::mutex m;
sy::shared_mutex rw;
int a SY_GUARDED_BY(m), b SY_GUARDED_BY(rw);
void good() { m.lock(); a++; m.unlock(); }
void tries() { if (rw.try_lock()) { b++; rw.unlock(); } }
void unlocked() { a++; }
void only_read() { rw.lock_shared(); b++; rw.unlock_shared(); }
END
    expect 1 clang "${analyse[@]}" use.c use.cpp
    [[ $(grep ': error:' err | cut -d : -f 1,2 | xargs) == 'use.c:7 use.c:8 use.cpp:7 use.cpp:8' ]] || fail "$(cat err)"
}

run_tests
