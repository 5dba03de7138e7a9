#include "recorder.h"

_Thread_local struct thread self __attribute__((tls_model("initial-exec")));
struct region *region;
