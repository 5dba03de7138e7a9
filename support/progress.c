#include "progress.h"

#include <stdio.h>
#include <unistd.h>

#include "platforms/clock.h"
#include "support/units.h"

static struct {
    const char *bench;
    const char *test;
    uint64_t end_ns;
    uint64_t next_draw_ns;
    bool on_terminal;
    bool drawn;
} progress;

void progress_set_task(const char *bench, const char *test)
{
    progress.bench = bench;
    progress.test = test;
    progress.on_terminal = isatty(STDERR_FILENO);
}

void progress_set_time_left(uint64_t ns)
{
    progress.end_ns = ns == UINT64_MAX ? 0 : sy_now_ns() + ns;
}

void progress_show(void)
{
    uint64_t now = sy_now_ns();
    if (!progress.on_terminal || now < progress.next_draw_ns)
        return;
    unsigned long long left = now < progress.end_ns ? (progress.end_ns - now) / SECOND + 1 : 1;
    if (progress.end_ns == 0)
        fprintf(stderr, "\r%s %s\033[K", progress.bench, progress.test);
    else
        fprintf(stderr, "\r%s %s: %llu:%02llu left\033[K", progress.bench, progress.test, left / 60,
                left % 60);
    progress.next_draw_ns = now + SECOND / 4;
    progress.drawn = true;
}

void progress_clear(void)
{
    if (!progress.drawn)
        return;
    fputs("\r\033[K", stderr);
    progress.drawn = false;
    progress.next_draw_ns = 0;
}
