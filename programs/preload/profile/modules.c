/* Notes which files are mapped where, so that the command can name addresses afterwards. The
 * loader's own list is behind a lock that it holds while it calls free, so this asks the kernel.
 * It does so by syscall(), because open and read are cancellation points. */
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/syscall.h>
#include <unistd.h>

#include "recorder.h"

/* Ours, and those from before a fork. Each is an index into the region's modules. */
static _Atomic uint32_t known[4096];
static _Atomic uint32_t last_known;

static bool is_covered(uintptr_t pc)
{
    for (uint32_t i = 1; i <= last_known && i < SY_COUNT(known); i++) {
        const struct module *module = &region->modules[known[i]];
        if (pc >= module->code_start && pc < module->code_end)
            return true;
    }
    return false;
}

static void add_module(uintptr_t base, uintptr_t start, uintptr_t end, const char *path)
{
    uint32_t index = take_index(&region->last_module, MAX_MODULES);
    uint32_t place = take_index(&last_known, SY_COUNT(known));
    if (index == 0 || place == 0)
        return;
    struct module *module = &region->modules[index];
    module->base = base;
    module->code_start = start;
    module->code_end = end;
    memcpy(module->path, path, strnlen(path, sizeof module->path - 1));
    module->process = (uint16_t)self.process;
    known[place] = index;
}

struct file_start {
    uintptr_t address;
    unsigned long inode;
};

/* "start-end rwxp offset device inode path". A file's first mapping comes before its code. */
static void take_line(char *line, struct file_start *file)
{
    const char *path = strchr(line, '/');
    if (!path)
        return;
    char *rest;
    uintptr_t start = strtoul(line, &rest, 16);
    uintptr_t end = strtoul(rest + 1, &rest, 16);
    bool is_code = rest[3] == 'x';
    unsigned long offset = strtoul(rest + strlen(" rwxp"), &rest, 16);
    unsigned long inode = strtoul(rest + 1 + strcspn(rest + 1, " "), NULL, 10);
    /* Some linkers put several segments in the file's first page. */
    if (offset == 0 && inode != file->inode)
        *file = (struct file_start){start, inode};
    if (is_code && inode == file->inode && !is_covered(start))
        add_module(file->address, start, end, path);
}

void modules_cover(uintptr_t pc)
{
    if (is_covered(pc))
        return;
    long maps = syscall(SYS_openat, AT_FDCWD, "/proc/self/maps", O_RDONLY | O_CLOEXEC);
    if (maps < 0)
        return;
    struct file_start file = {0, 0};
    char chunk[512] = "";
    char line[sizeof region->modules->path + 128];
    size_t length = 0;
    for (long count; (count = syscall(SYS_read, maps, chunk, sizeof chunk)) > 0;)
        for (long i = 0; i < count; i++)
            if (chunk[i] == '\n') {
                line[length] = '\0';
                take_line(line, &file);
                length = 0;
            } else if (length + 1 < sizeof line) {
                line[length++] = chunk[i];
            }
    syscall(SYS_close, maps);
}
