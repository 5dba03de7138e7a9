/* Plays threads' scripts of puts and takes against a container, and checks what came out. */
#ifndef CONTAINER_SCENARIOS_HPP
#define CONTAINER_SCENARIOS_HPP

#include <initializer_list>

#include "model.hpp"

#include "apps/container.h"

/* An item is an index into this. Its parcel shows whether a put happens before its take. */
struct shipping {
    enum { MOST = 16 };
    struct span {
        unsigned began = 0, ended = 0;
    } puts[MOST], takes[MOST], empties[MOST];
    SY_GUARDED(uint64_t) parcels[MOST];
    unsigned clock = 0, items = 0, empty_takes = 0;

    template <class Put> void put(Put put_item)
    {
        unsigned item = items++;
        parcels[item] = item;
        puts[item].began = ++clock;
        CHECK(put_item(item) == 0);
        puts[item].ended = ++clock;
    }

    template <class Take> bool take(Take take_item)
    {
        unsigned began = ++clock;
        uint64_t item = take_item();
        if (item == SY_NOTHING) {
            empties[empty_takes++] = {began, ++clock};
            return false;
        }
        CHECK(item < items && takes[item].began == 0 && parcels[item] == item);
        takes[item] = {began, ++clock};
        return true;
    }

    /* In a script, p puts and t takes. The first runs alone, before the others. */
    template <class Put, class Take>
    void play(std::initializer_list<const char *> scripts, Put put_as, Take take_as)
    {
        auto follow = [&](unsigned thread, const char *script) {
            for (; *script; script++) {
                if (*script == 'p')
                    put([&](uint64_t item) { return put_as(thread, item); });
                else
                    take([&] { return take_as(thread); });
            }
        };
        follow(0, scripts.begin()[0]);
        run_threads((unsigned)scripts.size() - 1, [&](unsigned thread) {
            sy_assign_place({thread % 2, 0});
            follow(thread, scripts.begin()[thread + 1]);
        });
        while (take([&] { return take_as(0); }))
            continue;
        for (unsigned item = 0; item < items; item++)
            CHECK(takes[item].began != 0);
    }

    void check_first_in_first_out() const
    {
        for (unsigned a = 0; a < items; a++)
            for (unsigned b = 0; b < items; b++)
                CHECK(!(puts[a].ended < puts[b].began && takes[b].ended < takes[a].began));
    }

    /* No item was there all through a take that found nothing. */
    void check_empty_takes() const
    {
        for (const span *empty = empties; empty < empties + empty_takes; empty++)
            for (unsigned a = 0; a < items; a++)
                CHECK(!(puts[a].ended < empty->began && empty->ended < takes[a].began));
    }
};

#endif
