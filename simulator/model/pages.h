/* Memory at the same addresses in every run, since algorithms hash addresses. */
#ifndef SIMULATOR_MODEL_PAGES_H
#define SIMULATOR_MODEL_PAGES_H

#include <stdbool.h>
#include <stddef.h>

/* Zeroed, and aligned to 2 MiB unless it is for a stack. Stacks are never freed. */
void *simulated_pages(size_t bytes, bool for_stack);
void simulated_pages_free(void *pages, size_t bytes);

#endif
