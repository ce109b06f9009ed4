#import "../numbers.typ": *

#block(fill: rgb("#F2F5F9"), inset: 10pt, radius: 2pt, width: 100%)[
  #set text(size: 10pt)
  #set list(spacing: 0.75em)
  *What replicated.* We wrote HDE @hde, MODE-LD+SS @mode and their five baselines anew, and
  #if D.reduced [ran a cut-down version of both papers' experiments, #whole(D.paper_runs) short
    runs that only show that the workflow works. The text below describes the full experiment.
  ] else [repeated all #whole(D.paper_runs) runs of both papers at their budgets.]
  Of the #number(verdict: ("match", "close", "differs")) published numbers that can be judged,
  #number(verdict: "match") match ours within sampling error, #number(verdict: "close") more are
  close, and #number(verdict: "differs") differ (@verdicts).

  - *HDE:* #agreeing(algorithm: "HDE") of its own mean hypervolumes match or are close, with
    weight vectors along the axes that the paper does not mention. That it beats MOEA/D
    #verdict("H1"); that it is competitive with SMS-EMOA #verdict("H2"); that it leads beyond seven
    objectives #verdict("H6"). That it costs far less than SMS-EMOA #verdict("H4") against our much
    faster exact SMS-EMOA.
  - *MODE-LD+SS:* #agreeing(algorithm: "MODE-LD+SS", measure: "hypervolume") of its own mean
    hypervolumes match or are close. That it has the best hypervolume on five of nine problems
    #verdict("M1") (#won("M1")); that it has the best coverage on all #verdict("M2") (#won("M2")).
  - *The baselines:* #agreeing(measure: "hypervolume", algorithm: ("MOEA/D", "SMS-EMOA",
    "appSMS-EMOA", "NSGA-II", "SPEA2")) hypervolumes match or are close. So do
    #agreeing(measure: "coverage") C-metric values. @causes traces the differences.
  - *In all,* of #D.claims.len() claims, #claims(verdict: "holds").len() hold,
    #claims(verdict: "holds in part").len() hold in part, #claims(verdict: "fails").len() fail, and
    the data leave #claims(verdict: ("not confirmed", "undetermined", "not run")).len() open (@claims).
]

#fig("verdicts", placement: none)
