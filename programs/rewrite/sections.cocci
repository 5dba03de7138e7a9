// What the driver needs to know of a file's control flow and scopes. Each rule replaces one token
// with a mark, so that the driver can read the answers off a copy, token for token.

// A lock from which every path, error paths too, reaches an unlock before another lock.
@paired forall@
expression mutex;
@@
- pthread_mutex_lock
+ sy_mark_paired
  (mutex);
  ... when != pthread_mutex_lock(mutex)
      when strict
  pthread_mutex_unlock(mutex);

// Each use of a local variable or parameter.
@local_use@
local idexpression variable;
@@
- variable
+ sy_mark_local
