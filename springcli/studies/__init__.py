"""Things done to any calculation: checks, tolerances, solving, sweeps, batches and design files."""
