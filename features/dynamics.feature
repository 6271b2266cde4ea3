# The libraries of equilibria, attractors and their pictures.
needs numerics

org.separatrix.dynamics
org.separatrix.portrayal
