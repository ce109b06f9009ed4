#table(
columns: (auto, auto, auto, auto, auto, auto, auto, auto, auto, auto, ),
align: (left, right, right, right, right, right, right, right, right, right, ), stroke: none,
table.header(table.hline(stroke: 0.8pt),
"Objectives", "2", "3", "4", "5", "6", "7", "8", "9", "10",
table.hline(stroke: 0.4pt),),
"HDE, seconds", "0.091", "0.093", "0.12", "0.14", "0.15", "0.34", "0.14", "0.25", "0.42",
"MOEA/D / HDE", "0.35", "0.45", "0.36", "0.35", "0.35", "0.26", "0.39", "0.30", "0.24",
"appSMS-EMOA / HDE", "0.68", "1.1", "1.1", "1.2", "1.4", "1.1", "1.8", "1.4", "1.2",
"SMS-EMOA / HDE", "0.90", "1.5", "1.8", "5.0", "–", "–", "–", "–", "–",
table.hline(stroke: 0.8pt),
)
