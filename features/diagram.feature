# Bifurcations along one parameter.
kind analysis
needs bifurcation

org.separatrix.analysis.diagram offers diagram
