# The analyses that no other feature names.
kind analysis
needs dynamics

org.separatrix.analysis.*
