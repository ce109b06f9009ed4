#import "../numbers.typ": *

= How we judge <judging>

*Numbers.* A published mean $m_p$ of $n_p$ runs with deviation $s_p$ _matches_ our mean $m$ if
$ |m - m_p| <= t sqrt(s^2 \/ n + s_p^2 \/ n_p) + h, $
where $t$ is the quantile of Welch's two-sided #share(rules.level) interval and $h$ is half a unit
of the last printed digit. Where no deviation was published, we assume ours. If neither side
scatters, only $h$ is allowed. Otherwise the cell is _close_ if it is within
#share(rules.close.hypervolume) of the published hypervolume, or within #rules.close.coverage for
the C-metric, and else it _differs_. A C-metric cell is a mean over all pairs of runs, but only the
runs are independent, so $n$ counts runs. The diagonals of the C-metric matrices are
_undetermined_, for the reason given in @diagonals.

The more the runs scatter, the easier it is to match. We call a match _wide_ if the difference is
too large to be close, and mark it wherever it appears. A wide match says that the data cannot
tell two means apart, not that they agree.

*Claims.* We split each claim into _cases_, usually a problem with a number of objectives. A case is
won if the claim's subject beats every rival in a two-sided rank-sum test at #share(rules.alpha),
with Holm's correction @holm over all tests of that claim. It is lost if any rival wins. A claim
_holds_ if every case is won, and _holds in part_ if at least half are. Otherwise it _fails_ if a
case is lost, and is _not confirmed_ if the rest are ties. A claim about most problems holds if more
than half are won, and in part if more are won than lost. The papers do not quantify "competitive"
or a much lower cost; we take more than #share(rules.competitive) of the rival's hypervolume, and a
factor of #rules.far in CPU time. The effect size $A_12$ @a12 is the chance that a run of one
algorithm beats a run of the other. Coverage is tested by the difference $C(A, B) - C(B, A)$, with an
error taken from the runs on both sides.
