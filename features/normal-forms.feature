# The normal-form calculators.
kind normal-form
needs toolbox

org.separatrix.normalform.*
