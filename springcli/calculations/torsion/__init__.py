"""`torsion`: a coil spring that is wound by its legs."""
