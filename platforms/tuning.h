/* The tuning in force: a platform's own header, if the build names one, over the defaults. */
#ifndef SY_TUNING_H
#define SY_TUNING_H

#ifdef SY_TUNING_HEADER
#include SY_TUNING_HEADER
#endif
#include "tuning/generic.h"

#endif
