# Every lock. A line here puts locks/NAME.h in every benchmark and check.
locks += tas
locks += ttas
locks += ticket
locks += ticket_plain
locks += ticket_prefetchw
locks += array
locks += mcs
locks += clh
locks += hclh
locks += hticket
locks += mutex
locks += cohort
locks += cohort_unfair
locks += hmcs
locks += mcs_tp
locks += adaptive
