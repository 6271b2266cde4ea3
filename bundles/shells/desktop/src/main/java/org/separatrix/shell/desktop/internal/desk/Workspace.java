package org.separatrix.shell.desktop.internal.desk;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;

/**
 * All that the user has chosen. Results are not part of it: they follow from it. Nothing in it is ever changed.
 *
 * @param values formulas for the parameters that differ from the model's text
 * @param options for each analysis, the texts of its options
 */
public record Workspace(
        ModelSource source,
        Map<String, String> values,
        Trajectories trajectories,
        Outlook outlook,
        Map<String, Map<String, String>> options) {
    public static Workspace of(ModelSource source) {
        return new Workspace(source, Map.of(), Trajectories.NONE, Outlook.DEFAULT, Map.of());
    }

    public Workspace with(ModelSource changed) {
        return new Workspace(changed, values, trajectories, outlook, options);
    }

    public Workspace with(Trajectories changed) {
        return new Workspace(source, values, changed, outlook, options);
    }

    public Workspace with(Outlook changed) {
        return new Workspace(source, values, trajectories, changed, options);
    }

    /** With these values too; a blank one gives its parameter back to the model's text. */
    public Workspace withValues(Map<String, String> changed) {
        return new Workspace(source, merged(values, changed), trajectories, outlook, options);
    }

    public Map<String, String> options(String analysis) {
        return options.getOrDefault(analysis, Map.of());
    }

    /** With this option; a blank text leaves it at its default. */
    public Workspace withOption(String analysis, String option, String text) {
        Map<String, Map<String, String>> all = new TreeMap<>(options);
        all.put(analysis, merged(options(analysis), Map.of(option, text)));
        all.values().removeIf(Map::isEmpty);
        return new Workspace(source, values, trajectories, outlook, all);
    }

    private static Map<String, String> merged(Map<String, String> old, Map<String, String> changed) {
        Map<String, String> merged = new LinkedHashMap<>(old);
        changed.forEach(
                (name, text) -> merged.put(name, text.replaceAll("\\R", " ").strip()));
        merged.values().removeIf(String::isEmpty);
        return merged;
    }
}
