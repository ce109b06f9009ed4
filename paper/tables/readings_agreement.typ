#table(
columns: (auto, auto, auto, auto, auto, auto, auto, auto, ),
align: (left, right, right, right, right, right, right, right, ), stroke: none,
table.header(table.hline(stroke: 0.8pt),
"Reading", "cells", "match", "(wide)", "close", "differs", "typical gap", "worst gap",
table.hline(stroke: 0.4pt),),
"HDE as printed", "28", "16", "7", "8", "4", "0.09%", "100.00%",
"HDE", "28", "22", "10", "6", "0", "0.04%", "6.24%",
"HDE ratio cost", "28", "13", "9", "9", "6", "0.12%", "18.31%",
table.hline(stroke: 0.8pt),
)
