# Stored reports. Only they need a JSON library, which would slow the start of every other command.
command render Write a stored report in other formats, without computing again
for .report

jackson-core

org.separatrix.shell.render
