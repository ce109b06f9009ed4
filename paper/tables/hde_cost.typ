#table(
columns: (auto, auto, auto, auto, auto, auto, auto, auto, auto, auto, ),
align: (left, right, right, right, right, right, right, right, right, right, ), stroke: none,
table.header(table.hline(stroke: 0.8pt),
"Objectives", "2", "3", "4", "5", "6", "7", "8", "9", "10",
table.hline(stroke: 0.4pt),),
"HDE, seconds", "0.096", "0.10", "0.13", "0.16", "0.16", "0.36", "0.15", "0.26", "0.41",
"MOEA/D / HDE", "0.54", "0.67", "0.56", "0.50", "0.50", "0.37", "0.57", "0.42", "0.38",
"appSMS-EMOA / HDE", "0.71", "1.2", "1.2", "1.2", "1.4", "1.0", "1.8", "1.5", "1.3",
"SMS-EMOA / HDE", "1.0", "1.6", "2.2", "5.9", "–", "–", "–", "–", "–",
table.hline(stroke: 0.8pt),
)
