/* All that an algorithm may ask of the machine. Algorithms include this and nothing else from
 * platforms/, so a model checker can stand in for it by defining the same names and this guard. */
#ifndef SY_PLATFORM_H
#define SY_PLATFORM_H

#include "alloc.h"
#include "arch/arch.h"
#include "atomic.h"
#include "clock.h"
#include "cluster.h"
#include "compiler.h"
#include "fence.h"
#include "futex.h"
#include "layout.h"
#include "thread.h"
#include "wait.h"

#endif
