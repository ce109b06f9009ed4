#import "../numbers.typ": *

= How we read the papers <readings>

Neither paper says enough to repeat its experiment. We settled each open point once for each
algorithm and study, never for a single cell, and never weakened an algorithm to meet a poor
published value. Where the text allows several readings, we chose the one that best gave the
published tables in trials on other seeds. The verdicts thus say whether _some_ reasonable reading
gives the published numbers. They are not a blind test.

/ HDE's weights: Hammersley points never reach the corners of the simplex. We replace $k$ of them
  by vectors along the axes. The paper has no such vectors, but the first author's released program
  (github.com/jamolinet/hde-moea) does. That program also divides by the weight where @cost
  multiplies; we follow the paper. @extra-readings compares the three variants.
/ DE: The three donors differ from each other and from the parent, and children are clipped to the
  bounds. If MODE-LD+SS has too few locally nondominated points, donors come from the whole population.
/ Problem sizes: The HDE paper states its numbers of variables, and gives DTLZ1 more than is usual.
  The MODE-LD+SS paper states none, so we take those of the suites.
/ ZDT3: The MODE-LD+SS paper's hypervolumes on ZDT3 fit only objectives that are scaled between the
  ideal and nadir points of the true front. We score that row, and no other, in this way.
/ MOEA/D: It follows its original description @moead: Tchebycheff values without normalisation,
  #setting("hde", "MOEA/D", "neighbours") neighbours, and a child that replaces every neighbour it improves on.
/ SPEA2: The paper ran the version in PISA, whose density estimate and variation operators differ
  from the usual ones. We follow PISA.
/ SMS-EMOA: It makes one child a step, and measures contributions against the worst values plus
  #setting("hde", "SMS-EMOA", "offset"). appSMS-EMOA draws fresh samples at each step, in the box
  up to the reference point that scores the problem, and breaks ties at random.
/ The tables: We transcribed the published tables from scans, in which two values are in doubt. We
  mended an impossible one and kept an improbable one; the notes to @hde_table2 and
  @mode_coverage_dtlz2 have both.
