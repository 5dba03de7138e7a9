"""Threads that fight over the interpreter's lock, which is a mutex and a condition variable."""
import concurrent.futures
import hashlib
import os
import sys

sys.setswitchinterval(1e-4)


def work(number):
    block = bytes([number % 256]) * 4096  # large enough that hashing it releases the lock
    return hashlib.sha256(block).digest()[0] + sum(range(2000))


with concurrent.futures.ThreadPoolExecutor(4) as pool:
    print(sum(pool.map(work, range(1000))), flush=True)

child = os.fork()
if child == 0:
    with concurrent.futures.ThreadPoolExecutor(2) as pool:
        os._exit(sum(pool.map(work, range(20))) % 100)
print(os.waitpid(child, 0)[1])
