#import "../numbers.typ": *
#import "groups.typ": groups

#let differing = cells(verdict: "differs")
#let key(c) = (c.study, c.algorithm, c.problem, c.objectives)
#let name(c) = if c.measure == "coverage" [C(#c.algorithm, #c.covered) on #c.problem] else {
  c.problem + if c.study == "hde" and c.problem.starts-with("DTLZ") [ with #c.objectives objectives]
}

// Where a group's cells are, which way they go, and the cell that is furthest off.
#let facts(rows) = {
  let (higher, lower) = (rows.filter(c => c.difference > 0), rows.filter(c => c.difference < 0))
  let brackets = rows.first().study == "hde"
  let parts = (("higher", higher), ("lower", lower)).filter(part => part.last() != ())
  if rows.first().measure == "coverage" {
    if rows.len() > 1 [They are on #places(rows, objectives: false).]
  } else {
    [Ours is #parts.map(((word, part)) => [#word on #places(part, objectives: brackets)]).join([, and ]).]
  }
  let c = rows.sorted(key: c => calc.abs(c.difference) / if c.measure == "coverage" { 1 } else {
    calc.max(c.mean, c.published)
  }).last()
  [ For #name(c) we have #sig(c.mean), and the paper #sig(c.published).]
}

// What each probe does to the group's cells that it covers.
#let tried(rows) = {
  let keys = where(rows, measure: "hypervolume").map(key)
  let probed = D.probes.filter(c => key(c) in keys)
  let several = rows.map(c => c.algorithm).dedup().len() > 1
  let outcomes = probed.map(c => c.variant).dedup().map(variant => {
    let own = where(probed, variant: variant)
    let label = if several { variant } else { variant.split(", ").slice(1).join(", ") }
    [#emph(label): #where(own, verdict: ("match", "close")).len() of #own.len()]
  })
  if outcomes != () [Probed cells that then agree: #outcomes.join([; ]).]
}

= Why cells differ <causes>

@differing_cells lists the #differing.len() cells that differ. We sort them into groups here. To test
a cause, a _probe_ changes one thing and runs the cell again (@probes). A probe that brings a
cell into agreement shows a sufficient cause, not what the authors' programs did, and it never
replaces our result.

#{
  let left = differing
  for group in groups {
    let rows = left.filter(group.holds)
    left = left.filter(c => c not in rows)
    if rows != () [
      *#group.title* (#counted(rows.len(), "cell")). #facts(rows)
      #if not D.reduced { (group.cause)(rows) } #tried(rows)
      #parbreak()
    ]
  }
  for (study, algorithm, measure) in left.map(c => (c.study, c.algorithm, c.measure)).dedup() {
    let rows = where(left, study: study, algorithm: algorithm, measure: measure)
    [
      *Other cells of #algorithm* (#counted(rows.len(), "cell")). #facts(rows)
      #if tried(rows) == none [We tested no cause for these.] else { tried(rows) }
      #parbreak()
    ]
  }
}
