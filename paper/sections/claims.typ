#import "../numbers.typ": *

// Name the cases of a claim that were not won.
#let cases(id, text) = places(objectives: id.starts-with("H"), text.split("; ").map(case => {
  let (problem, objectives) = case.split(", ")
  (problem: problem, objectives: int(objectives.split().first()))
}))
#let exceptions(id) = {
  let (lost_cases, tied_cases) = claim(id)
  let parts = (("lost on ", lost_cases), ("tied on ", tied_cases)).filter(p => p.last() != "")
  if parts != () [; it is #parts.map(((word, text)) => word + cases(id, text)).join(", and ")]
}

= The claims <claims>

@claims_hde and @claims_mode judge every claim that we found in the two papers. The papers argue
from means, and the tables show where the published means themselves bear a claim out. A claim can
fail here although its own method replicates, if one of our baselines is stronger than the paper's.

== HDE

#tab("claims_hde")

The paper's main claim, that HDE beats MOEA/D, #verdict("H1"): HDE wins on #won("H1") problems and
loses on #claim("H1").lost (H1). The claim that it is competitive with SMS-EMOA #verdict("H2"), on #won("H2")
problems (H2). The claim that it leads on DTLZ2 and DTLZ4 beyond seven objectives #verdict("H6"), with
#won("H6") cases won#exceptions("H6") (H6). The claim that it is best on DTLZ1 and DTLZ3 #verdict("H8"), with
#won("H8") won#exceptions("H8") (H8).
#if not D.reduced and claim("H8").by_mean < claim("H8").won [
  Its mean is the best in only #claim("H8").by_mean of those cases, against the paper's
  #claim("H8").as_published. A rank test looks past a few stalled runs, and a mean does not.
]
The claim that the uniform design is more even than the lattice #verdict("H17"): a random direction lies
nearer to it for #won("H17") numbers of objectives (H17).

#let cost(algorithm, m, field) = one(D.costs, field, algorithm: algorithm, objectives: m)
#let ratio(m) = sig(cost("SMS-EMOA", m, "ratio"), digits: 2)
*What a faster SMS-EMOA does to the claim about cost.* The paper's SMS-EMOA took up to twenty hours
for a run on DTLZ2 with five objectives, and up to four days on DTLZ4, where HDE took seconds. Ours
also drops the exact least contributor at every step, but keeps bounds from step to step and
computes only the contributions that could be the least. It takes
#sig(result("hde", "SMS-EMOA", "DTLZ2", 5, "seconds"), digits: 2) and
#sig(result("hde", "SMS-EMOA", "DTLZ4", 5, "seconds"), digits: 2) seconds for those two runs, and
HDE takes #sig(result("hde", "HDE", "DTLZ2", 5, "seconds"), digits: 2) for the first (@hde_runtime).
Over all problems, SMS-EMOA takes #ratio(2) times as long as HDE with two objectives, #ratio(3)
times with three, #ratio(4) with four and #ratio(5) with five. So the claim that HDE takes less
time #verdict("H3") (#won("H3") cases, H3), and the claim that it takes far less #verdict("H4")
(#won("H4"), H4).
#provided(D.reduced or (cost("SMS-EMOA", 5, "seconds") < 10 and cost("SMS-EMOA", 5, "ratio") > 2 * cost("SMS-EMOA", 2, "ratio")))[
  The gap of hours against seconds belonged to a program, not to the method. What remains is the
  trend: the price of exact contributions grows with the number of objectives much faster than that
  of an assignment. That still matters beyond five objectives, where the paper did not run exact
  SMS-EMOA; up to five, cost is hardly a reason to prefer HDE.
]

#fig("hde_runtime")

== MODE-LD+SS

#tab("claims_mode")

The claim that MODE-LD+SS has the best hypervolume on five named problems #verdict("M1"), with #won("M1")
won#exceptions("M1") (M1). The claim that it has the best coverage everywhere #verdict("M2"), with #won("M2")
won#exceptions("M2") (M2).
#if claim("M2").as_published != none and claim("M2").as_published < claim("M2").won + claim("M2").tied + claim("M2").lost [
  The paper's own means bear this claim out on only #claim("M2").as_published problems.
]
The claim that SPEA2 leads on DTLZ1, DTLZ2 and DTLZ4 #verdict("M6") (M6), and the claim that MODE-LD+SS stays competitive
there #verdict("M7") (M7). We tested the claim about nearness to the true front at every size of the
sample, and give it a verdict only if all agree; it #verdict("M8") (M8). The paper gives no
experiment for its two mechanisms, so M10 and M11 rest on our own (@extra-ablation).
