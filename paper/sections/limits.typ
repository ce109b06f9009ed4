#import "../numbers.typ": *

= Limits

- *The readings were chosen with the tables in view* (@readings). Agreement shows that a reading is
  sufficient, not that the authors used it. The same holds for the probes.
- *A match is not a proof of equality.* The HDE paper gives no deviations, and assuming ours is
  generous where our runs scatter and the authors' did not. Stalled runs also make a sample far
  from normal, which the interval assumes. On the other side, a test at #share(rules.level) fails
  some cells by chance: up to about #whole((1 - rules.level) * number(verdict: ("match", "close", "differs")))
  here, even if the programs were the same.
- *Our thresholds are ours.* Other meanings of close, competitive or far cheaper would move some
  verdicts. The data files hold every difference, margin and p-value.
- *Times belong to programs and machines.* We tuned all seven algorithms with like care, on problems
  that cost almost nothing to evaluate. With costly objectives, the differences in time vanish.
- *We worked from scans without figures.* So we compare the paper's running times only where its
  text quotes them, and our pictures of fronts cannot be checked against the originals.
- *The benchmarks are those of the papers,* with regular fronts and objectives of like scale. Nothing
  here shows how the methods do on other problems, or against later algorithms.

= Conclusion

Written anew from their descriptions, HDE gives #agreeing(algorithm: "HDE") of its published
hypervolumes and MODE-LD+SS #agreeing(algorithm: "MODE-LD+SS", measure: "hypervolume"), to within
sampling error or #share(rules.close.hypervolume).
#let differing = cells(verdict: "differs", measure: "hypervolume")
#provided(2 * where(differing, algorithm: ("HDE", "MODE-LD+SS")).len() < differing.len() and claim("H1").verdict == "holds")[
  Both methods are sound, and most of what does not replicate concerns their rivals:
  #(differing.len() - where(differing, algorithm: ("HDE", "MODE-LD+SS")).len()) of the
  #differing.len() differing hypervolumes belong to baselines. A name such as SMS-EMOA or MOEA/D
  does not fix a program, and a comparison is only as lasting as its account of the baselines.
]
#let axes(outcome) = results("readings", algorithm: "HDE", outcome: outcome).len()
#provided(axes("win") > axes("loss"))[Readers who use HDE should add the axis vectors.]
On problems with local fronts, single runs say more than means.
Readers who cite its advantage in cost should know that it depends on the SMS-EMOA at hand.

*Code and data.* The repository that holds this document has the algorithms, the study files and the
score of every run, under the MIT licence. `make` repeats everything, `make paper` rebuilds this
document from the stored scores, and `hdelib verify` reruns a sample of them.
