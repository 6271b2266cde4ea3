# The integrators.
kind integrator
needs toolbox

hipparchus-ode

org.separatrix.integrator.stiff offers auto radau
org.separatrix.integrator.*
