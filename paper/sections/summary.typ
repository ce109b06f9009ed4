#import "../numbers.typ": *

#let unsettled = claims(verdict: ("not confirmed", "undetermined", "not run")).len()

#block(fill: rgb("#F2F5F9"), inset: 10pt, radius: 2pt, width: 100%)[
  #set text(size: 10pt)
  #set list(spacing: 0.75em)
  *What replicated.* HDE @hde and MODE-LD+SS @mode are differential evolution for several
  objectives, with survivors chosen by weight vectors. We wrote them and their five baselines anew, and
  #if D.reduced [ran a cut-down version of both papers' experiments, #whole(D.paper_runs) short
    runs that only show that the workflow works. The text below describes the full experiment.
  ] else [repeated all #whole(D.paper_runs) runs of both papers at their budgets.]
  Of the #number(verdict: ("match", "close", "differs")) published numbers that can be judged,
  #number(verdict: "match") match ours within sampling error (#number(wide: true) of them only
  because the runs scatter widely), #number(verdict: "close") more are close, and #number(verdict: "differs") differ (@verdicts).

  - *HDE:* #agreeing(algorithm: "HDE") of its own mean hypervolumes match or are close, with
    weight vectors along the axes that the paper does not mention. The claim that it beats MOEA/D
    #verdict("H1") (#won("H1") problems). The claim that it is competitive with SMS-EMOA
    #verdict("H2") (#won("H2")), and the claim that it leads beyond seven objectives #verdict("H6")
    (#won("H6")). The claim of a far lower cost #verdict("H4") (#won("H4")): our exact SMS-EMOA takes
    #sig(result("hde", "SMS-EMOA", "DTLZ2", 5, "seconds"), digits: 2) seconds for a run that took the
    paper's up to twenty hours.
  - *MODE-LD+SS:* #agreeing(algorithm: "MODE-LD+SS", measure: "hypervolume") of its own mean
    hypervolumes match or are close. The claim that it has the best hypervolume on five of nine
    problems #verdict("M1") (#won("M1")), and the claim that it has the best coverage on all
    #verdict("M2") (#won("M2")).
  - *The baselines:* #agreeing(measure: "hypervolume", algorithm: ("MOEA/D", "SMS-EMOA",
    "appSMS-EMOA", "NSGA-II", "SPEA2")) hypervolumes match or are close. So do
    #agreeing(measure: "coverage") C-metric values. @causes traces the differences.
  - *In all,* of #D.claims.len() claims we confirm #claims(verdict: "holds").len() in full and
    #claims(verdict: "holds in part").len() in part. Our results contradict
    #claims(verdict: "fails").len()#if unsettled > 0 [, and leave #unsettled open] (@claims).
]

#fig("verdicts", placement: none)
