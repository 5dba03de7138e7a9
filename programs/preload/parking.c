/* In place of locks/parking.c, whose own fork handler would come too late. */
#include "locks/parking.h"

sy_parking_bucket sy_parking_table[1 << SY_PARKING_BITS];
SY_PADDED sy_atomic_u32 sy_parking_armed[1 << SY_PARKING_BITS];
