"""Things done to any calculation: checks, tolerances, solving, sweeps and batches."""
