"""Studies: their files, the store of runs, scoring and statistics."""
