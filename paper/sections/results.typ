#import "../numbers.typ": *
= R <diagonals>
