# The published helpers of integrators, classifiers and calculators.

org.separatrix.toolbox
