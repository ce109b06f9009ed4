#import "../numbers.typ": *
= C <causes>
