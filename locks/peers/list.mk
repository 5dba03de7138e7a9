# Other projects' locks, to measure ours against. Each is built where its library is found.
ck_peers := ck_fas ck_ticket ck_anderson ck_mcs ck_clh ck_hclh
nsync_peers := nsync
glibc_peers := mutex_spin
