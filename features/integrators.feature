# The integrators.
kind integrator
needs numerics

hipparchus-ode

org.separatrix.integrator.*
