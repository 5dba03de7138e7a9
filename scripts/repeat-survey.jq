# Judges the intervals of some surveys, which come one after another. See repeat-survey.
def median: sort | (.[(length - 1) / 2 | floor] + .[length / 2 | floor]) / 2;
def percent: . * 1000 | round / 10 | "\(.)%";
def holds($value): .ci95[0] <= $value and $value <= .ci95[1];
def agrees($probe): (.probe_ns // 1) / ($probe // 1) | . <= 1.3 and . >= 1 / 1.3;

# One point's rows in the regime that has most of its samples: the largest of each survey.
def in_main_regime:
    . as $rows
    | (max_by(.probe_ns as $probe | $rows | map(select(agrees($probe)).samples) | add).probe_ns) as $probe
    | map(select(agrees($probe))) | group_by(.survey) | map(max_by(.samples));

# The second test is stricter: a row has no part in the value that it must hold.
def judged:
    . as $rows | (map(.median) | median) as $middle
    | map(.survey as $own | {
        bench, middle: holds($middle),
        others: holds($rows | map(select(.survey != $own).median) | median),
        half_width: ((.ci95[1] - .ci95[0]) / 2 / ([.median | fabs, 1e-12] | max))});

def share(f): map(select(f)) | length;
def column: "            \(.)"[-12:];
def line($name):
    [$name, length, (share(.middle) / length | percent), (share(.others) / length | percent),
     (map(.half_width) | median | percent)] | map(column) | add;

[foreach .[] as $record (0; . + (if $record.type == "run" then 1 else 0 end);
    . as $survey | $record | select(.type == "point") | .survey = $survey)]
| group_by([.bench, .test, .params]) | map(in_main_regime)
| (map(select(length * 2 > $surveys and length >= 3) | judged) | add // []) as $judged
| if $judged == [] then error("no point was in the same regime in most of the surveys") else . end
| (["", "rows", "middle", "the others", "half-width"] | map(column) | add),
  ($judged | (group_by(.bench)[] | line(.[0].bench)), line("all")),
  "The share of 95% intervals that hold the middle value of all surveys, and that of the others.",
  "The targets are 85% for the middle, with a median half-width under 5%."
