# Joining the shards of a sweep.
command merge Join the shards of a sweep into one file
needs numerics

org.separatrix.shell.merge
