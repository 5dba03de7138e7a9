#define PAPI_KNOWS_CPU true
#include "counters_checks.h"

int main(void)
{
    return run_counter_checks();
}
