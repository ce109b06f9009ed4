#table(
columns: (auto, auto, auto, auto, auto, auto, auto, auto, auto, auto, auto, auto, auto, ),
align: (left, right, right, right, right, right, right, right, right, right, right, right, right, ), stroke: none,
table.header(table.hline(stroke: 0.8pt),
"", table.cell(colspan: 3, align: center, "HDE"), table.cell(colspan: 3, align: center, "MOEA/D"), table.cell(colspan: 3, align: center, "appSMS-EMOA"), table.cell(colspan: 3, align: center, "SMS-EMOA"), table.hline(start: 1, end: 4, stroke: 0.3pt), table.hline(start: 4, end: 7, stroke: 0.3pt), table.hline(start: 7, end: 10, stroke: 0.3pt), table.hline(start: 10, end: 13, stroke: 0.3pt),
"Problem", "paper", "ours", "sd", "paper", "ours", "sd", "paper", "ours", "sd", "paper", "ours", "sd",
table.hline(stroke: 0.4pt),),
"ZDT1", strong("0.871748"), table.cell(fill: rgb("#D5E3F1"), strong("0.871747 =")), "3.1e-5", "0.863668", table.cell(fill: rgb("#D5E3F1"), "0.865154 ="), "0.0054", "0.868213", table.cell(fill: rgb("#EDF6FA"), "0.867096 ≈"), "4.9e-4", "0.871514", table.cell(fill: rgb("#EDF6FA"), "0.871601 ≈"), "9.0e-5",
"ZDT2", strong("0.538383"), table.cell(fill: rgb("#EDF6FA"), strong("0.538332 ≈")), "5.7e-5", "0.517640", table.cell(fill: rgb("#E9E4F3"), "0.526183 =*"), "0.027", "0.528167", table.cell(fill: rgb("#D5E3F1"), "0.528298 ="), "0.016", "0.537282", table.cell(fill: rgb("#D5E3F1"), "0.534302 ="), "0.018",
"ZDT3", "1.327721", table.cell(fill: rgb("#D5E3F1"), strong("1.327658 =")), "1.8e-4", "1.298709", table.cell(fill: rgb("#FCE0CA"), "1.318247 ≠"), "0.019", "1.296754", table.cell(fill: rgb("#E9E4F3"), "1.310979 =*"), "0.031", strong("1.328633"), table.cell(fill: rgb("#D5E3F1"), "1.323145 ="), "0.021",
"ZDT4", strong("0.833392"), table.cell(fill: rgb("#D5E3F1"), "0.833068 ="), "0.018", "0.602010", table.cell(fill: rgb("#FCE0CA"), strong("0.855829 ≠")), "0.0073", "0.804054", table.cell(fill: rgb("#E9E4F3"), "0.825404 =*"), "0.032", "0.822489", table.cell(fill: rgb("#D5E3F1"), "0.827455 ="), "0.028",
"ZDT6", strong("0.504490"), table.cell(fill: rgb("#EDF6FA"), strong("0.504344 ≈")), "6.6e-5", "0.496180", table.cell(fill: rgb("#EDF6FA"), "0.498254 ≈"), "9.3e-4", "0.487527", table.cell(fill: rgb("#EDF6FA"), "0.490295 ≈"), "0.0016", "0.493889", table.cell(fill: rgb("#D5E3F1"), "0.494825 ="), "0.0017",
table.hline(stroke: 0.8pt),
)
#block(above: 0.6em, text(0.92em, "The best published mean and our best mean are bold. Verdicts: = match, =* match only by wide scatter, ≈ close, ≠ differs."))
