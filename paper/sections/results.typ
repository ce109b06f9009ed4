#import "../numbers.typ": *

= The published numbers

Of the #number(measure: "hypervolume") published hypervolumes,
#number(measure: "hypervolume", verdict: ("match", "close")) match ours or are close
(@verdict_counts). Of all #number(verdict: "match") matches, #number(wide: true) are wide, and
#cells(verdict: "match").filter(c => c.published == 0).len() are matches with a published zero.
@margins shows how much each verdict says.

#tab("verdict_counts")
#fig("margins")

== The HDE paper

#let own = cells(algorithm: "HDE").filter(c => c.mean != none)
#let gap(rows, field) = median(rows.map(c => calc.abs(c.at(field) / c.published - 1)))
HDE's own column agrees in #agreeing(algorithm: "HDE") cells, and half of its means are within
#percent(gap(own, "mean")) of the published ones. The baselines agree in
#agreeing(study: "hde", algorithm: "MOEA/D") cells (MOEA/D),
#agreeing(algorithm: "appSMS-EMOA") (appSMS-EMOA) and #agreeing(algorithm: "SMS-EMOA") (SMS-EMOA).
@hde_table1 and @hde_table2 have every cell.

#let stalled = D.stalls.filter(c => c.stalled > 0)
On DTLZ1 and DTLZ3, which have many local fronts, the mean hides what happens (@hde_stalls). Of our
#whole(known(D.stalls, "runs").sum(default: 0)) runs of HDE there,
#known(D.stalls, "stalled").sum(default: 0) end more than #share(rules.stalled) below the best run
of their cell, and up to #whole(most(known(D.stalls, "stalled"))) in one cell. Our median is within
#share(rules.close.hypervolume) of the published mean in
#D.stalls.filter(c => calc.abs(c.median / c.published - 1) <= rules.close.hypervolume).len() of these
#D.stalls.len() cells, and our mean in
#D.stalls.filter(c => calc.abs(c.mean / c.published - 1) <= rules.close.hypervolume).len()
(@hde_stalled_runs).
#provided(where(stalled, wide: true).len() >= 2)[
  The published means leave next to no room for such runs. So the wide matches in these rows should
  not reassure: our HDE typically does as well as published, but less reliably.
]
#let wide-in(variant) = {
  let rows = probes(variant, problem: ("DTLZ1", "DTLZ3"))
  [#rows.filter(c => c.mean < (1 - rules.close.hypervolume) * c.median).len() of #rows.len()]
}
We found no cure. The mean stays more than #share(rules.close.hypervolume) below the median in
#wide-in("HDE, 600 generations") probed cells with twice the generations, and in
#wide-in("HDE, ties to parents") with the released program's rule that near-ties go to the parents.

#let far(field) = cell("hde", "HDE", "DTLZ7", 10, field)
#let millions(x) = if x == none { "–" } else { sig(x / 1e6, digits: 2) }
DTLZ7 with eight or more objectives has wide matches for another reason. Little of its front lies
below the reference point, and the score is still rising when the budget ends. With ten objectives
the paper has #millions(far("published")) million. We have #millions(far("mean")) million with a
deviation of #millions(far("sd")), and #millions(probe("HDE, 600 generations", "DTLZ7", 10, "mean"))
million after twice the generations.

#fig("hde_stalls")

== The MODE-LD+SS paper <diagonals>

#let agree(name) = agreeing(study: "mode", measure: "hypervolume", algorithm: name)
In @mode_table1, the hypervolumes agree in #agree("MODE-LD+SS") cells for MODE-LD+SS,
#agree("NSGA-II") for NSGA-II, #agree("SPEA2") for SPEA2 and #agree("MOEA/D") for MOEA/D. Off the
diagonals, #agreeing(measure: "coverage") C-metric values agree. @fronts shows two of the problems.

#tab("mode_table1")

#figure(
  placement: auto,
  grid(columns: 2, gutter: 8pt, ..("zdt4", "zdt6").map(p => image("../figures/mode_fronts_" + p + ".pdf"))),
  caption: [Each algorithm's run with the median hypervolume, on two problems. The fronts are
    shifted apart, each with a copy of the true front (grey).],
) <fronts>

#let diagonal(size) = fixed(one(
  D.diagonals, "mean", problem: "ZDT1", covered: "MODE-LD+SS", front_points: size,
), 2)
The diagonals give the share of an algorithm's points that the true front dominates. The whole
front dominates every point that is not exactly on it, but a finite sample misses those that are
near enough, and the paper does not state its sample. For MODE-LD+SS on ZDT1 we get
#listed(rules.samples.map(diagonal)) with samples of #listed(rules.samples.map(whole)) points; the
paper has #fixed(one(D.agreement, "published", problem: "ZDT1", algorithm: "true front", covered: "MODE-LD+SS"), 2).
With a choice this free (@mode_diagonals), we count the #number(algorithm: "true front") diagonals
as neither reproduced nor refuted. Our tables use #whole(rules.diagonal) points.

#fig("mode_diagonals")
