#import "../numbers.typ": *

#set heading(numbering: "A.1")
#counter(heading).update(0)
#let tab = tab.with(placement: none, size: 8pt)

= Appendix: tables

Every table is also in `paper/tables` as CSV, at full precision, and as LaTeX. The gallery in
`figures` has the remaining figures, among them all nine fronts and heat maps of the MODE-LD+SS study.

== The HDE experiment

#tab("hde_settings")
#tab("hde_table1")
#tab("hde_stalled_runs")
#pagebreak(weak: true)
#tab("hde_table2", size: 7.6pt, breakable: true)
#pagebreak(weak: true)

== The MODE-LD+SS experiment

#tab("mode_settings")
#for problem in cells(study: "mode").map(row => row.problem).dedup() {
  tab("mode_coverage_" + lower(problem))
}

== Differing cells and probes

#tab("differing_cells", breakable: true)
#tab("probes", breakable: true)

== The extra studies

#tab("readings_hypervolume")
#tab("ablation_hypervolume")
#tab("duel_hypervolume")
