# Bifurcations in a plane of two parameters.
kind analysis
needs bifurcation geometry

org.separatrix.analysis.atlas offers atlas
