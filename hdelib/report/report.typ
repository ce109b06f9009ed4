// Any study's report. Names reach it as JSON strings, which Typst never reads as markup.
#import "layout.typ": accent, figure-of, layout-of, table-of

#let study = json("report.json")
#show: layout-of.with("Study " + study.name, reduced: study.reduced)

#text(size: 18pt, weight: "bold", fill: accent, "Study " + study.name)

#study.description

#for item in study.items {
  if item.kind == "table" {
    let lines = read("tables/" + item.name + ".typ").split("\n").len()
    table-of(item.name, item.caption, breakable: lines > 45)
  } else {
    figure-of(item.name, item.caption)
  }
}
