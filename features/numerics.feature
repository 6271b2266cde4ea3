# The libraries that follow trajectories.

org.separatrix.toolbox
org.separatrix.numerics
org.separatrix.ensemble
