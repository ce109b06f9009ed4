"""Tuned, compiled routines. Each is tested against a plain version or an outside library."""
