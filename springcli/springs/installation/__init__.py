"""Everything around a spring, for any curve: preload, working point, lengths, lever and mass."""
