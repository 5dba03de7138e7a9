// A library that takes a std::mutex from two functions as it is loaded.
#include <mutex>

namespace shop
{
std::mutex till;

void buy()
{
    std::lock_guard<std::mutex> guard(till);
}

void sell()
{
    std::unique_lock<std::mutex> guard(till);
}

__attribute__((constructor)) static void open()
{
    buy();
    sell();
    sell();
}
} // namespace shop
