/* Memory on a node, under a made-up kernel that can refuse or misplace. */
#include <errno.h>
#include <stdarg.h>
#include <string.h>

#include "tests/tap.h"

static long made_up_syscall(long number, ...);
static FILE *made_up_fopen(const char *path, const char *mode);
#define syscall made_up_syscall
#define fopen made_up_fopen
#include "platforms/alloc_node.c" /* NOLINT(bugprone-suspicious-include) */

enum { PAGES = 3 };

static struct made_up_kernel {
    char online[16];
    int mbind_error, query_error;
    int room; /* the pages that fit on the node asked for; the rest go to node 0 */
    int preferred, mode;
} kernel;

static FILE *made_up_fopen(const char *path, const char *mode)
{
    (void)path, (void)mode;
    return fmemopen(kernel.online, strlen(kernel.online), "r");
}

static long made_up_syscall(long number, ...)
{
    va_list arguments;
    va_start(arguments, number);
    void *first = va_arg(arguments, void *);
    if (number == SYS_mbind) {
        (void)va_arg(arguments, size_t);
        kernel.mode = (int)va_arg(arguments, long);
        const unsigned long *mask = va_arg(arguments, unsigned long *);
        for (int node = 0; node < MOST_NODES; node++)
            if (mask[node / MASK_BITS] >> node % MASK_BITS & 1)
                kernel.preferred = node;
    } else {
        *(int *)first = kernel.room-- > 0 ? kernel.preferred : 0;
    }
    va_end(arguments);
    errno = number == SYS_mbind ? kernel.mbind_error : kernel.query_error;
    return errno ? -1 : 0;
}

static int status_of(unsigned node, struct made_up_kernel made_up)
{
    size_t page = (size_t)sysconf(_SC_PAGESIZE);
    int status = -1;
    kernel = made_up;
    char *block = sy_allocate_on_node(PAGES, page, node, &status);
    CHECK((block != NULL) == (status == 0));
    CHECK(!block || block[PAGES * page - 1] == 0);
    sy_release_on_node(block, PAGES, page);
    return status;
}

static void every_page_is_checked(void)
{
    CHECK(status_of(70, (struct made_up_kernel){"0,70\n", .room = PAGES}) == 0);
    CHECK(kernel.preferred == 70 && kernel.mode == MPOL_BIND);
    CHECK(status_of(70, (struct made_up_kernel){"0,70\n", .room = PAGES - 1}) == ENOMEM);
}

static void a_refusal_matters_only_with_several_nodes(void)
{
    CHECK(status_of(0, (struct made_up_kernel){"0-1\n", .mbind_error = EPERM}) == EPERM);
    CHECK(status_of(0, (struct made_up_kernel){"0,8\n", .query_error = EPERM}) == EPERM);
    CHECK(status_of(0, (struct made_up_kernel){"0\n", .mbind_error = EPERM}) == 0);
    CHECK(status_of(2, (struct made_up_kernel){"2\n", .mbind_error = ENOSYS}) == 0);
}

static void a_wrong_node_or_size_is_an_error(void)
{
    int status;
    CHECK(status_of(1, (struct made_up_kernel){"0\n", .mbind_error = EINVAL}) == EINVAL);
    CHECK(status_of(1, (struct made_up_kernel){"0\n", .mbind_error = EPERM}) == EINVAL);
    CHECK(status_of(MOST_NODES, (struct made_up_kernel){"0\n", .room = PAGES}) == EINVAL);
    CHECK(!sy_allocate_on_node(SIZE_MAX, 2, 0, &status) && status == ENOMEM);
}

int main(void)
{
    RUN(every_page_is_checked);
    RUN(a_refusal_matters_only_with_several_nodes);
    RUN(a_wrong_node_or_size_is_an_error);
    return 0;
}
