#include "variable_constants.h"

struct varied_values varied_values;
