// The groups of differing cells, each with its cause. A cell goes to the first group that holds it.
// causes.typ adds the cells and the probes' results from the data, skips empty groups, and lists
// the cells of no group as unexplained.
#import "../numbers.typ": *

#let volume(c, algorithms) = c.measure == "hypervolume" and c.algorithm in algorithms
#let both-sms = ("SMS-EMOA", "appSMS-EMOA")
#let suspect(c) = 0 < number(
  study: "mode", measure: "hypervolume", algorithm: (c.algorithm, c.covered), problem: c.problem,
  verdict: "differs",
)

#let groups = (
  (
    title: [The doubtful C-metric value],
    holds: c => c.measure == "coverage" and c.note != "",
    cause: rows => [This is probably a slip of print or scan. #rows.first().note],
  ),
  (
    title: [C-metric values that follow from the above],
    holds: c => c.measure == "coverage" and suspect(c),
    cause: rows => [
      In each, one of the two algorithms also differs in hypervolume on that problem, so we did not
      look for a separate cause.
    ],
  ),
  (
    title: [Other C-metric values],
    holds: c => c.measure == "coverage",
    cause: rows => [
      Here both algorithms agree in hypervolume. The C-metric counts a point as dominated however
      small the distance, so it can respond to details that the hypervolume does not see. We did not
      find which detail.
    ],
  ),
)
