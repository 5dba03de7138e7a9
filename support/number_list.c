#include "number_list.h"

#include <hwloc.h>
#include <stdio.h>
#include <string.h>

#include "support/allocate.h"

sy_number_list sy_list_numbers(const int *numbers, size_t count)
{
    static const char more[] = ",...";
    sy_number_list list = {"none"};
    hwloc_bitmap_t set = must_exist(hwloc_bitmap_alloc());
    for (size_t i = 0; i < count; i++)
        if (numbers[i] >= 0)
            hwloc_bitmap_set(set, (unsigned)numbers[i]);

    int room = (int)(sizeof list.text - sizeof more);
    if (!hwloc_bitmap_iszero(set) &&
        hwloc_bitmap_list_snprintf(list.text, (size_t)room, set) >= room)
        memcpy(strrchr(list.text, ','), more, sizeof more);
    hwloc_bitmap_free(set);
    return list;
}
