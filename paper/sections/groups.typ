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

#let agrees(rows) = where(rows, verdict: ("match", "close")).len()
#let mean-of(variant, problem, m, digits: 3) = sig(probe(variant, problem, m, "mean"), digits: digits)
#let printed(algorithm, problem, m, study: "hde", digits: 3) = sig(
  cell(study, algorithm, problem, m, "published"), digits: digits,
)

#let groups = (
  (
    title: [Collapse on DTLZ4],
    holds: c => c.measure == "hypervolume" and c.problem == "DTLZ4" and c.difference < 0,
    cause: rows => {
      let mild = D.probes.filter(c => c.variant.ends-with("exponent 10"))
      [DTLZ4 raises its variables to a high power, so most random points lie near one corner of the
        front. Some runs lose the few others and end on a corner or an edge; the published means
        leave no room for such runs. ]
      provided(agrees(mild) >= 0.8 * mild.len())[
        The bias is a sufficient cause: with the exponent 10 in place of 100, #agrees(mild) of
        #mild.len() cells agree, those that agreed before included. We cannot tell how the papers' runs avoided it, since
        HDE's released program has 100.
      ]
    },
  ),
  (
    title: [Fronts that the paper's SMS-EMOAs miss],
    holds: c => volume(c, both-sms) and c.problem in ("DTLZ1", "DTLZ3", "DTLZ6") and c.difference > 0,
    cause: rows => provided(
      D.reduced or probe("SMS-EMOA, SBX without swaps", "DTLZ3", 3, "mean") == 0,
    )[
      Ours get much nearer to these fronts. A crossover whose children never swap variables gives the
      published zeros on DTLZ3, but it also gives #mean-of("SMS-EMOA, SBX without swaps", "DTLZ1", 3) on
      DTLZ1 with three objectives, where the paper has #printed("SMS-EMOA", "DTLZ1", 3). No single
      change that we tried explains the pattern.
    ],
  ),
  (
    title: [appSMS-EMOA outside its sampling box],
    holds: c => volume(c, ("appSMS-EMOA",)) and c.mean == 0,
    cause: rows => [
      These come from our reading. Until a point gets below the fixed reference point, no sample is
      dominated, so the choice within a front is random. ] + provided(
      D.reduced or probe("appSMS-EMOA, moving reference", "DTLZ7", 6, "mean") > 0,
    )[
      A reference point that follows the front ends the zeros, but overshoots: on DTLZ6 with five
      objectives it gives #mean-of("appSMS-EMOA, moving reference", "DTLZ6", 5), against the paper's
      #printed("appSMS-EMOA", "DTLZ6", 5). Claims of a lead over appSMS-EMOA on these problems should
      be read with that in mind.
    ],
  ),
  (
    title: [appSMS-EMOA on DTLZ2],
    holds: c => volume(c, ("appSMS-EMOA",)) and c.problem == "DTLZ2",
    cause: rows => [
      Its result depends on how finely the samples resolve the contributions, and so on the box,
      which the paper does not state. With five objectives, the paper has
      #printed("appSMS-EMOA", "DTLZ2", 5, digits: 4). We get
      #sig(cell("hde", "appSMS-EMOA", "DTLZ2", 5, "mean"), digits: 4), or
      #mean-of("appSMS-EMOA, 3,000 samples", "DTLZ2", 5, digits: 4) with fewer samples and
      #mean-of("appSMS-EMOA, moving reference", "DTLZ2", 5, digits: 4) in the larger, moving box.
    ],
  ),
  (
    title: [A stronger MOEA/D than the HDE paper's],
    holds: c => volume(c, ("MOEA/D",)) and c.study == "hde" and c.difference > 0,
    cause: rows => [
      We tried two other forms of the variation operators, and found no cause. ] + provided(
      D.reduced or cell("mode", "MOEA/D", "ZDT4", 2, "verdict") != "differs",
    )[
      On ZDT4 the same program, at the same budget, agrees with the MODE-LD+SS paper, so there the two
      papers' MOEA/Ds also differ from each other.
    ],
  ),
  (
    title: [A weaker MOEA/D],
    holds: c => volume(c, ("MOEA/D",)) and c.study == "hde",
    cause: rows => [
      On DTLZ7 with ten objectives, only a small part of the front lies below the reference point,
      and a run scores only if it reaches that part. With twice the generations our mean is
      #mean-of("MOEA/D, 600 generations", "DTLZ7", 10). We tried nothing else here.
    ],
  ),
  (
    title: [A stronger NSGA-II],
    holds: c => volume(c, ("NSGA-II",)),
    cause: rows => [
      On ZDT4 the published mean and deviation suggest runs that end on local fronts. PISA's operators
      give #mean-of("NSGA-II, PISA's operators", "ZDT4", 2) there, and a crossover without swaps
      #mean-of("NSGA-II, SBX without swaps", "ZDT4", 2). We found no cause.
    ],
  ),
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
    title: [The coverage of MODE-LD+SS on ZDT1 to ZDT3],
    holds: c => (
      c.measure == "coverage" and c.problem in ("ZDT1", "ZDT2", "ZDT3")
        and "MODE-LD+SS" in (c.algorithm, c.covered)
    ),
    cause: rows => {
      let variant = "MODE-LD+SS, winners stay in the pool"
      let ours = cell("mode", "MODE-LD+SS", "ZDT3", 2, "median")
      provided(probe(variant, "ZDT3", 2, "median") > ours)[
        Our MODE-LD+SS ends slightly further from these fronts than the paper's, which costs little
        hypervolume and much coverage. If a chosen point may serve further weights, the median
        hypervolume on ZDT3 rises from #sig(ours, digits: 4) to
        #sig(probe(variant, "ZDT3", 2, "median"), digits: 4) (published:
        #printed("MODE-LD+SS", "ZDT3", 2, study: "mode", digits: 4)), but the mean on ZDT2 falls to
        #mean-of(variant, "ZDT2", 2, digits: 2). So the paper's program may have selected a little
        more greedily than its Algorithm 1, in a way that we did not find.
      ]
    },
  ),
  (
    title: [Other C-metric values],
    holds: c => c.measure == "coverage",
    cause: rows => [
      Here both algorithms agree in hypervolume, on ZDT4 within a wide scatter. The C-metric counts a point as dominated however
      small the distance, so it can respond to details that the hypervolume does not see. We ran no
      probe of the C-metric, and do not know which detail.
    ],
  ),
)
