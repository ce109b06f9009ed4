#import "../numbers.typ": *
= C <claims>
