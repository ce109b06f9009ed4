#import "../numbers.typ": *
= E <extra-readings>
