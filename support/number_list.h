/* Sets of CPUs or nodes, written as the kernel writes them. */
#ifndef SUPPORT_NUMBER_LIST_H
#define SUPPORT_NUMBER_LIST_H

#include "platforms/compiler.h"

typedef struct {
    char text[256];
} sy_number_list;

/* Such as "0-3,8", ascending; "none" if empty. A list that is too long ends in ",...".
 * Repeats and negative numbers are passed over. */
sy_number_list sy_list_numbers(const int *numbers, size_t count);

#endif
