# The typed answers that plug-ins get from Solvers.dynamics.
kind dynamics
needs bifurcation

org.separatrix.engine.dynamics offers dynamics
