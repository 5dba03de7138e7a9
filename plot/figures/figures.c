#include "plot/figures/figures.h"

#include <string.h>

const figure *figure_at(size_t index)
{
    static const figure *const families[] = {hardware_figures, lock_figures, mp_figures,
                                             app_figures, program_figures};
    for (size_t i = 0; i < SY_COUNT(families); i++)
        for (const figure *drawn = families[i]; drawn->bench; drawn++)
            if (index-- == 0)
                return drawn;
    return NULL;
}

bool figure_is_for(const figure *drawn, const result_test *test)
{
    /* The simulator puts its matrix in topology order, as ours are. */
    bool imported = test->rows.count > 0 &&
                    (test->rows.at[0].flags & (ROW_IMPORTED | ROW_SIMULATED)) == ROW_IMPORTED;
    return strcmp(drawn->bench, test->bench) == 0 && strcmp(drawn->test, test->name) == 0 &&
           drawn->imported == imported;
}
