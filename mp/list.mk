# Every delegation mechanism. A line here puts mp/NAME.h in every benchmark, app and check.

# With a server

# Combining

# Queue delegation

# Remote Core Locking
