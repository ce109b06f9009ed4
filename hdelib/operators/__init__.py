"""Variation, weight vectors, dominance and selection steps that the algorithms share."""
