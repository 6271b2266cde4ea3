package org.separatrix.engine.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A named set of bundles, and when it is loaded. The format is described in {@code features/README.md}. */
final class Feature {
    private static final String OFFERS = "offers ";

    final List<String> keys = new ArrayList<>();
    final List<String> kinds = new ArrayList<>();
    final List<String> needs = new ArrayList<>();
    final Map<String, String> commands = new LinkedHashMap<>();
    final Map<String, String> properties = new LinkedHashMap<>();
    final List<String> jars = new ArrayList<>();

    /** The bundle that offers the service of each id, installed or not. */
    final Map<String, String> offerers = new HashMap<>();

    private final List<String> prefixes = new ArrayList<>();

    /** Reads a feature's lines, given the jars that there are. */
    Feature(List<String> lines, List<String> available) {
        for (String line : lines) {
            if (!line.isBlank() && !line.startsWith("#")) {
                add(line.strip(), available);
            }
        }
    }

    private void add(String line, List<String> available) {
        String[] words = line.split(" ", 2);
        String rest = words.length > 1 ? words[1].strip() : "";
        switch (words[0]) {
            case "for" -> keys.addAll(List.of(rest.split(" ")));
            case "kind" -> kinds.addAll(List.of(rest.split(" ")));
            case "needs" -> needs.addAll(List.of(rest.split(" ")));
            case "command" -> put(commands, rest.split(" ", 2));
            case "property" -> put(properties, rest.split("=", 2));
            default -> addBundle(words[0], rest, available);
        }
    }

    private static void put(Map<String, String> map, String[] pair) {
        map.put(pair[0].strip(), pair.length > 1 ? pair[1].strip() : "");
    }

    private void addBundle(String name, String rest, List<String> available) {
        if (name.endsWith("*")) {
            prefixes.add(name.substring(0, name.length() - 1));
        } else if (rest.isEmpty() || available.contains(name + ".jar")) {
            jars.add(name + ".jar");
        }
        if (rest.startsWith(OFFERS)) {
            for (String id : rest.substring(OFFERS.length()).split(" ", -1)) {
                offerers.put(id, name);
            }
        }
    }

    /** Adds those of the jars that a pattern matches. */
    void claim(List<String> unnamed) {
        for (String jar : unnamed) {
            for (String prefix : prefixes) {
                if (jar.startsWith(prefix) && jar.endsWith(".jar")) {
                    jars.add(jar);
                }
            }
        }
    }
}
