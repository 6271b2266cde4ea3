package org.separatrix.shell.server.internal.work;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.separatrix.api.InputException;
import org.separatrix.api.analysis.Analysis;
import org.separatrix.api.analysis.Exporter;
import org.separatrix.api.analysis.Option;
import org.separatrix.api.model.Model;
import org.separatrix.engine.Engine;
import org.separatrix.engine.Names;

/** What a client asks for: an analysis, a model by id or as text, and options. Nothing in it can name a file. */
public final class Order {
    /** Flags of the command line that reach beyond the request, refused even if an analysis forgot to mark them. */
    private static final Set<String> LOCAL_FLAGS = Set.of("out", "plugins", "cluster");

    private static final List<String> TEXTS = List.of("analysis", "model", "source", "language");
    private static final List<String> FIELDS = List.of("analysis", "model", "source", "language", "options", "formats");
    private static final int LONGEST_NAME = 200;

    private final ObjectNode json;

    /** Checks the shape of a request's body. */
    public Order(ObjectNode json) {
        this.json = json;
        for (Map.Entry<String, JsonNode> field : json.properties()) {
            String name = field.getKey();
            if (!FIELDS.contains(name)) {
                throw Names.unknown("field", name.substring(0, Math.min(name.length(), LONGEST_NAME)), FIELDS);
            }
            require(!TEXTS.contains(name) || field.getValue().isTextual(), name + " must be a string");
            require(
                    name.equals("source") || field.getValue().asText().length() <= LONGEST_NAME,
                    name + " is longer than " + LONGEST_NAME + " characters");
        }
        require(json.has("analysis"), "name the analysis, as in \"analysis\": \"atlas\"");
        require(json.has("model") != json.has("source"), "give either \"model\", an id, or \"source\", a model's text");
        require(!json.has("options") || json.get("options").isObject(), "options must be an object");
        require(!json.has("formats") || json.get("formats").isArray(), "formats must be a list, as in [\"json\"]");
        require(json.path("language").asText("model").matches("[a-z0-9]+"), "language must be model, ode or xml");
        require(formats().stream().allMatch(format -> format.matches("[a-z0-9]+")), "a format is a word such as svg");
    }

    private static void require(boolean condition, String complaint) {
        if (!condition) {
            throw new InputException(complaint);
        }
    }

    /** Whether clients may give an option. */
    public static boolean isOffered(Option<?> option) {
        return !option.isLocal() && !LOCAL_FLAGS.contains(option.name());
    }

    public ObjectNode json() {
        return json;
    }

    public String analysis() {
        return json.get("analysis").asText();
    }

    /** Refuses a format that is not installed. */
    public void checkFormats(Engine engine) {
        formats().forEach(format -> engine.offer(Exporter.class, format));
    }

    /** The formats that a job keeps; empty for all. */
    List<String> formats() {
        List<String> formats = new ArrayList<>();
        json.path("formats").forEach(format -> formats.add(format.asText()));
        return formats;
    }

    Model model(Engine engine) {
        if (json.has("model")) {
            return engine.model(json.get("model").asText());
        }
        byte[] source = json.get("source").asText().getBytes(StandardCharsets.UTF_8);
        return engine.read("source." + json.path("language").asText("model"), source);
    }

    Map<String, Object> options(Engine engine) {
        Map<String, Object> options = Json.map(json.path("options"));
        List<Option<?>> declared =
                engine.offer(Analysis.class, analysis()).service().options();
        for (String name : options.keySet()) {
            require(
                    !LOCAL_FLAGS.contains(name)
                            && declared.stream()
                                    .noneMatch(option -> option.name().equals(name) && !isOffered(option)),
                    "the option '" + name + "' concerns files or other machines, and a server does not take it");
        }
        return options;
    }
}
