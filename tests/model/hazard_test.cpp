/* Hazard pointers alone, with nodes that are really freed. */
#define SY_HAZARD_BUCKETS 1
#include "model.hpp"

#include "apps/hazard.h"

struct note {
    sy_hazard_node base;
    SY_GUARDED(unsigned) text;
};

static sy_hazard_node *write_note(unsigned &live)
{
    note *made = SY_NEW(note, 1);
    made->text = 7;
    live++;
    return &made->base;
}

static void burn(void *live, sy_hazard_node *node)
{
    --*static_cast<unsigned *>(live);
    SY_DELETE(node);
}

template <unsigned readers> static void readers_outlive_a_writer()
{
    sy_hazards hazards;
    CHECK(sy_hazards_init(&hazards, readers + 1, 1) == 0);
    unsigned live = 0;
    sy_hazard_source source(write_note(live));
    auto replace = [&](sy_hazard_node *next) {
        if (sy_hazard_retire(&hazards, readers, sy_swap_seq_cst(&source, next)))
            sy_hazard_reclaim(&hazards, readers, burn, &live);
    };
    run_threads(readers + 1, [&](unsigned thread) {
        for (int i = 0; i < 2 && thread < readers; i++)
            CHECK(((note *)sy_hazard_protect(&hazards, thread, &source))->text == 7);
        for (int i = 0; i < 3 && thread == readers; i++) {
            replace(write_note(live));
            CHECK(live <= 1 + readers);
            SOMETIMES(live == 1 + readers);
        }
    });
    replace(NULL);
    for (unsigned thread = 0; thread < readers; thread++)
        sy_hazard_protect(&hazards, thread, &source);
    sy_hazard_reclaim(&hazards, readers, burn, &live);
    CHECK(live == 0);
    sy_hazards_destroy(&hazards);
}

int main()
{
    VERIFY(readers_outlive_a_writer<1>);
    VERIFY_LARGE(readers_outlive_a_writer<2>);
}
