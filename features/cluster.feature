# Sweeps on other machines.
command worker Compute sweeps for other machines
for --cluster
needs numerics

# Hazelcast's bundle must not start a member of its own. The settings of ours turn off its reports as well.
property hazelcast.osgi.start=false
property hazelcast.phone.home.enabled=false
property hazelcast.logging.type=none

hazelcast

org.separatrix.shell.cluster
