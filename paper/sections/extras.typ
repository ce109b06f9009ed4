#import "../numbers.typ": *

// How an algorithm does against its study's first one.
#let with(study, algorithm, outcome) = results(study, algorithm: algorithm, outcome: outcome)
#let record(study, algorithm) = [
  wins on #with(study, algorithm, "win").len(), ties on #with(study, algorithm, "tie").len() and
  loses on #with(study, algorithm, "loss").len()]

= What neither paper has

The tests in this section are corrected over each study as a whole.

== Three readings of HDE <extra-readings>

#let reading(name, field) = one(D.readings, field, variant: name)
We ran HDE as printed, with axis vectors (our default), and with axis vectors and the released
program's ratio cost, on #D.studies.readings.problems.len() DTLZ problems. The three agree with the
published means in #whole(reading("HDE as printed", "agree")), #whole(reading("HDE", "agree")) and
#whole(reading("HDE ratio cost", "agree")) cells. In their worst cells, their medians are
#percent(reading("HDE as printed", "worst")), #percent(reading("HDE", "worst")) and
#percent(reading("HDE ratio cost", "worst")) off.
#provided(reading("HDE", "agree") == most(known(D.readings, "agree")))[
  So the tables are best explained by a program that lies between the text and the released code.
]
Which is the better optimiser is another question (@readings_gain, @readings_hypervolume). Against
the printed algorithm, our default #record("readings", "HDE"), and the ratio cost
#record("readings", "HDE ratio cost").

#fig("readings_gain")

== What each mechanism of MODE-LD+SS gives <extra-ablation>

#let where-it(name, outcome) = places(with("ablation", name, outcome), objectives: false)
We switched off local dominance, replaced scalar selection by that of NSGA-II, and did both
(@ablation_gain, @ablation_hypervolume). Against the full method, the variant without local
dominance #record("ablation", "without LD") of the problems (losses:
#where-it("without LD", "loss")). Averaged over the whole run, which rewards early progress, local
dominance gives a higher hypervolume on #won("M10") problems and a lower one on #claim("M10").lost,
so the claim that it speeds up convergence #verdict("M10"). The variant without scalar selection
#record("ablation", "without SS") (wins: #where-it("without SS", "win")), so the claim that scalar
selection gives better fronts #verdict("M11"). Without either, the method
#record("ablation", "without either").
#provided(claim("M10").verdict == "holds" and with("ablation", "without LD", "loss").len() < with("ablation", "without SS", "loss").len())[
  So the mechanisms share the work as the paper says: local dominance mainly buys speed, and scalar
  selection the quality of the final front.
]

#fig("ablation_gain")

== HDE against MODE-LD+SS

Under the budgets of the HDE paper, and with each method's own parameters, MODE-LD+SS
#record("duel", "MODE-LD+SS") of #D.studies.duel.problems.len() problems against HDE (@duel_gain,
@duel_hypervolume). It is ahead on #places(with("duel", "MODE-LD+SS", "win")), and behind on
#places(with("duel", "MODE-LD+SS", "loss")).
#provided(with("duel", "MODE-LD+SS", "loss").len() > 2 * with("duel", "MODE-LD+SS", "win").len())[
  HDE is thus the better first choice of the two.
]
The two differ in $F$, _CR_, weights and normalisation
as well as in selection, so this compares the methods as published, and does not show what the
optimal assignment itself is worth.

#fig("duel_gain")
