#import "../numbers.typ": *

= Introduction

With several objectives, an evolutionary algorithm must decide which of many incomparable points
to keep. Two methods from one research group answer with weight vectors: each vector stands for a
region of the Pareto front, and keeps one point. MODE-LD+SS @mode fills the vectors one after the
other. HDE @hde fills them all at once, by solving an assignment problem, and is aimed at many
objectives. Both make their children by differential evolution (DE) @de, and both papers report
that this simple recipe does as well as the established algorithms, or better.

We ask three things. Do the published numbers come out again when the algorithms are written anew?
Do the conclusions drawn from them stand up to statistical tests, which neither paper applies? And
which parts of the methods matter? We share no code with the original authors, who had no part in
this work and have not reviewed it. One command reruns every experiment and rebuilds this
document, whose tables, figures and numbers all come from that run @hdelib.

= The methods

Both methods keep $n$ points and $n$ weight vectors $w_1, ..., w_n$, and minimise $k$ objectives
$f_1, ..., f_k$. In each generation every point gets a child by DE/rand/1/bin: a mutant
$a + F (b - c)$ of three other points, crossed with the parent at the rate _CR_. Then $n$ of the
$2n$ parents and children survive.

*HDE* scales each objective to the unit interval over those $2n$ points, giving $tilde(f)$. To
give point $x_j$ to weight $w_r$ costs
$ C_(r j) = max_i w_(r i) tilde(f)_i (x_j). $ <cost>
The survivors are the $n$ distinct points of the assignment with the least total cost, which the
Hungarian method @kuhn finds. Neither dominance nor an indicator is used. Unlike in MOEA/D @moead,
no point can take two places, and a point that loses its place may win another (@selection_hde).
The weights are Hammersley points mapped onto the simplex, a _uniform design_ that exists for any $n$.

#fig("selection_hde")

*MODE-LD+SS* has two mechanisms. By _local dominance_ (LD), a point may serve as $a$, $b$ or $c$
only if none of its nearest neighbours in decision space dominates it. By _scalar selection_ (SS),
each weight of a simplex lattice in turn takes the point with the least Tchebycheff value
$max_i w_(r i) |f_i (x) - z_i|$, where $z$ holds the best value of each objective among parents and
children. That point then leaves the pool.

*The baselines* are MOEA/D in both papers; NSGA-II @nsga2 and SPEA2 @spea2 for MODE-LD+SS; and for
HDE, SMS-EMOA @sms, which drops the point that adds least hypervolume, and appSMS-EMOA, which
estimates these contributions from #whole(setting("hde", "appSMS-EMOA", "samples")) random samples
a step. All five use simulated binary crossover (SBX) and polynomial mutation.

*The experiments* use the ZDT @zdt and DTLZ @dtlz problems. The HDE study has
#D.studies.hde.repeats runs of each algorithm on #D.studies.hde.problems.len() problems with up to
#most(known(D.studies.hde.problems, "objectives")) objectives, with
$F = #setting("hde", "HDE", "F")$ and _CR_ $= #setting("hde", "HDE", "CR")$. The MODE-LD+SS study
has #D.studies.mode.repeats runs on #D.studies.mode.problems.len() problems, with
$F = #setting("mode", "MODE-LD+SS", "F")$, _CR_ $= #setting("mode", "MODE-LD+SS", "CR")$ and
#setting("mode", "MODE-LD+SS", "neighbours") neighbours, but for the paper's own changes on ZDT4 and
DTLZ3. @hde_settings and @mode_settings give the budgets. Each run is scored by the exact
hypervolume of its final nondominated points. The second study also reports the C-metric $C(A, B)$,
the share of the points of $B$ that some point of $A$ dominates.

*The software* is Python, with its hot loops compiled by Numba, under a Snakemake workflow
@snakemake. Its tests compare the problems with pymoo @pymoo, the hypervolume with independent
libraries, and each tuned kernel with a plain version. A run's seed follows from the names of the
study, problem and algorithm and from the run's number, and no run was dropped.
#let machine = D.timing.hardware.first()
All #whole(D.timing.runs) runs behind this document, extra studies included, took
#sig(D.timing.wall_seconds / 60, digits: 2) minutes to run and score on a machine with
#counted(machine.cores, "core") (#machine.cpu). None of those jobs needed more than
#whole(D.timing.peak_mb) MB.
