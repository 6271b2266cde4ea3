# What the launcher starts: the framework's services, the engine and the command line.

org.osgi.util.function
org.osgi.util.promise
org.osgi.service.component
org.apache.felix.scr
hipparchus-core
commons-math3
asm

org.separatrix.api
org.separatrix.algebra
org.separatrix.language
org.separatrix.engine
org.separatrix.reader.text
org.separatrix.drawing
org.separatrix.exporter.tables
org.separatrix.shell.cli
