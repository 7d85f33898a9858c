"""The warnings of coil springs. They stand alone, so that a stack can name them without loading more."""

OF_ANY_COIL = ("overstress", "formula-range", "no-strength-data", "temperature")
OF_COMPRESSION = ("sets-at-solid", "over-travel", "buckling", "surge", "not-judged")
OF_EXTENSION = ("initial-tension", "not-judged")
