"""`stack`: springs in series and parallel, disc springs, and layouts of unlike springs.

Import nothing here: a package that imports its own modules can deadlock with another thread that does.
"""
