# The batch integrator.
kind batch-integrator
needs toolbox

org.separatrix.integrator.batch offers auto
