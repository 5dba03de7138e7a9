/* The mechanisms with a server, on a made-up machine of many CPUs and nodes. */
#include "platforms/platform.h"

#include "tests/tap.h"

enum { CPUS = 300, NODE = 3 };

static struct {
    int refusal;
    unsigned asked, node;
    void *block;
    size_t bytes;
} kernel;

static void *made_up_allocate(size_t count, size_t size, unsigned node, int *status)
{
    kernel.asked++;
    kernel.node = node;
    kernel.bytes = count * size;
    *status = kernel.refusal;
    return kernel.block = kernel.refusal ? NULL : sy_allocate(count, size);
}

static void made_up_release(void *block, size_t count, size_t size)
{
    CHECK(block == kernel.block && count * size == kernel.bytes);
    sy_release(block);
    kernel.block = NULL;
}

#define sy_allocate_on_node made_up_allocate
#define sy_release_on_node made_up_release
#define sy_machine_cpus() CPUS

#include "mp/dnc_inlet.h"
#include "mp/inlet.h"
#include "mp/mpsc.h"
#include "mp/rcl/server.c" /* NOLINT(bugprone-suspicious-include) */
#include "mp/server.h"

#define CHECK_QUEUE(name, queue)                                                                   \
    do {                                                                                           \
        sy_##name##_executor executor;                                                             \
        kernel.asked = kernel.node = 0;                                                            \
        CHECK(sy_##name##_init(&executor, NULL, config) == 0 && executor.queue);                   \
        CHECK(kernel.asked == config->has_queue_home && kernel.node == config->queue_home);        \
        CHECK((executor.queue == kernel.block) == is_placed);                                      \
        sy_##name##_destroy(&executor);                                                            \
        CHECK(!kernel.block);                                                                      \
    } while (0)

static void check_queues(const sy_executor_config *config, bool is_placed)
{
    CHECK_QUEUE(server, lines);
    CHECK_QUEUE(mpsc, lanes);
    CHECK_QUEUE(inlet, inlets);
    CHECK_QUEUE(dnc_inlet, inlets);
    CHECK_QUEUE(rcl, server.requests);
}

static void a_queue_goes_to_its_node_unless_the_kernel_refuses(void)
{
    const sy_executor_config placed = {.has_queue_home = true, .queue_home = NODE};
    check_queues(&(sy_executor_config){.clients = 1}, false);
    check_queues(&placed, true);
    kernel.refusal = EPERM;
    check_queues(&placed, false);
}

static void by_default_every_cpu_can_have_a_client(void)
{
    sy_mpsc_executor mpsc;
    sy_rcl_server rcl;
    CHECK(sy_mpsc_init(&mpsc, NULL, NULL) == 0 && sy_rcl_server_init(&rcl, NULL) == 0);
    CHECK(mpsc.server.service.capacity >= CPUS && rcl.config.clients >= CPUS);
    sy_mpsc_destroy(&mpsc);
    sy_rcl_server_destroy(&rcl);
}

int main(void)
{
    RUN(a_queue_goes_to_its_node_unless_the_kernel_refuses);
    RUN(by_default_every_cpu_can_have_a_client);
    return 0;
}
