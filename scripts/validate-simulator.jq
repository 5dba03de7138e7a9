# See validate-simulator.
def rounded: . * 100 | round / 100;
def median: sort | (.[(length - 1) / 2 | floor] + .[length / 2 | floor]) / 2;
def name: "\(.lock) with \(.threads)";

[group_by(.machine)[] | .[] as $fast | .[] | select($fast.measured > 1.5 * .measured) | [$fast, .]] as $pairs
| ($pairs | map(select(.[0].simulated <= .[1].simulated))) as $wrong
| "Simulated throughput over measured, by threads:",
  (group_by([.machine, .lock])[] | "\(.[0].machine) \(.[0].lock)  " + (map("\(.threads): \(.simulated / .measured | rounded)") | join("  "))),
  "median error: \(map(.simulated / .measured | [., 1 / .] | max) | median | rounded)",
  "wrong order: \($wrong | length) of the \($pairs | length) pairs that differ by over 1.5 times",
  ($wrong[] | "  \(.[0].machine): \(.[0] | name) is faster than \(.[1] | name)")
