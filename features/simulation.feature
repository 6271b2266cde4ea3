# The analyses that only follow trajectories.
kind analysis
needs numerics

org.separatrix.analysis.simulation offers simulate
org.separatrix.analysis.sweep offers sweep
