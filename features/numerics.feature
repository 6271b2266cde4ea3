# The libraries that follow trajectories.
needs toolbox

org.separatrix.numerics
org.separatrix.ensemble
