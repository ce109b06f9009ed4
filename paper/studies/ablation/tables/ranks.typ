#table(
columns: (auto, auto, ),
align: (left, right, ), stroke: none,
table.header(table.hline(stroke: 0.8pt),
"Algorithm", "Mean rank",
table.hline(stroke: 0.4pt),),
"MODE-LD+SS", "1.67",
"without SS", "2.44",
"without LD", "2.56",
"without either", "3.33",
table.hline(stroke: 0.8pt),
)
#block(above: 0.6em, text(0.92em, "Friedman's test on 9 problems: statistic 7.53 on 3 degrees of freedom, p = 0.057 (chi-squared approximation)."))
