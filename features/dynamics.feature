# The libraries of equilibria, attractors and bifurcations.
needs numerics

jts-core

org.separatrix.dynamics
org.separatrix.bifurcation
org.separatrix.portrayal
