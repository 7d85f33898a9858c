"""The warnings of a layout's members. They stand alone, so that a stack can name them and load no more."""

OF_VARIABLE = ("negative-stiffness", "extrapolation", "negative-preload")
OF_ANY_COIL = ("overstress", "formula-range", "no-strength-data", "unusual-value", "temperature")
OF_COMPRESSION = ("sets-at-solid", "over-travel", "buckling", "surge", "not-judged")
OF_EXTENSION = ("initial-tension", "not-judged")
