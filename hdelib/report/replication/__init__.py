"""The part of the report that knows the two papers: their numbers, claims and figures."""
