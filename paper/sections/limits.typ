#import "../numbers.typ": *
