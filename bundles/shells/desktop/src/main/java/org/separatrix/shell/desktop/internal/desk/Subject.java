package org.separatrix.shell.desktop.internal.desk;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Quantity;
import org.separatrix.engine.Engine;
import org.separatrix.engine.Settings;

/**
 * The model of a workspace, once it has been read.
 *
 * @param base the model as its text has it
 * @param model the same with the workspace's values
 * @param numbers the value of every parameter
 */
public record Subject(
        ModelSource source, Map<String, String> values, Model base, Model model, Map<String, Double> numbers) {
    /** Reads a workspace's model. Values of parameters that the text no longer has are passed over. */
    static Subject of(Workspace workspace, Engine engine, @Nullable Subject earlier) {
        Model base = earlier != null && earlier.source.equals(workspace.source())
                ? earlier.base
                : workspace.source().read(engine);
        Model model = Settings.apply(base, Map.of("set", applicable(workspace.values(), base)));
        return new Subject(workspace.source(), workspace.values(), base, model, Settings.numbers(model));
    }

    private static Map<String, String> applicable(Map<String, String> values, Model base) {
        Map<String, String> kept = new LinkedHashMap<>(values);
        kept.keySet().retainAll(base.parameters().stream().map(Quantity::name).toList());
        return kept;
    }

    /** The values that differ from the model's text. */
    public Map<String, String> changedValues() {
        return applicable(values, base);
    }

    boolean isOf(Workspace workspace) {
        return source.equals(workspace.source()) && values.equals(workspace.values());
    }
}
