# The classifiers of equilibria.
kind classifier
needs toolbox

org.separatrix.classifier.*
