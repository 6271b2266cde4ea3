# The analyses at one value of the parameters, and any that no other feature names.
kind analysis
needs dynamics

org.separatrix.analysis.basins offers basins
org.separatrix.analysis.equilibria offers equilibria
org.separatrix.analysis.normalform offers normal-form
org.separatrix.analysis.portrait offers portrait
org.separatrix.analysis.*
