# Every delegation mechanism. A line here puts mp/NAME.h in every benchmark, app and check.

# With a server
mechanisms += server
mechanisms += mpsc
mechanisms += inlet
mechanisms += dnc_inlet

# Combining
mechanisms += flat_combining
mechanisms += cc_synch
mechanisms += h_synch
mechanisms += oyama

# Queue delegation
mechanisms += qd
mechanisms += hqd
mechanisms += mr_qd

# Remote Core Locking
mechanisms += rcl
