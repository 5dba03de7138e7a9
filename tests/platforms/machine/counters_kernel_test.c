#define PAPI_KNOWS_CPU false
#include "counters_checks.h"

int main(void)
{
    return run_counter_checks();
}
