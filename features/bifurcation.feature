# The library of bifurcations.
needs dynamics

org.separatrix.bifurcation
