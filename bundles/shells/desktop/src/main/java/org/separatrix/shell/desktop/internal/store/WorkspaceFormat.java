package org.separatrix.shell.desktop.internal.store;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.separatrix.api.InputException;
import org.separatrix.api.model.Range;
import org.separatrix.language.Decoding;
import org.separatrix.shell.desktop.internal.desk.ModelSource;
import org.separatrix.shell.desktop.internal.desk.Outlook;
import org.separatrix.shell.desktop.internal.desk.Trajectories;
import org.separatrix.shell.desktop.internal.desk.Workspace;

/** A workspace as text: one fact a line, the model's lines behind bars, and a last line that shows nothing is lost. */
public final class WorkspaceFormat {
    /** The ending of the files. */
    public static final String ENDING = "workspace";

    private static final int VERSION = 1;
    private static final String HEAD = "separatrix workspace ";

    private final List<String> text = new ArrayList<>();
    private final Map<String, String> facts = new HashMap<>();
    private final Map<String, Range> window = new LinkedHashMap<>();
    private final List<Map<String, Double>> starts = new ArrayList<>();
    private Workspace workspace = Workspace.of(ModelSource.BLANK);
    private double until = Trajectories.NONE.until();

    private WorkspaceFormat() {}

    public static String write(Workspace workspace) {
        List<String> lines = new ArrayList<>(List.of(HEAD + VERSION));
        ModelSource source = workspace.source();
        if (!source.id().isEmpty()) {
            lines.add("model " + source.id());
        }
        lines.add("language " + source.language());
        Stream.of(source.text().split("\n", -1)).forEach(line -> lines.add(line.isEmpty() ? "|" : "| " + line));
        workspace.values().forEach((name, value) -> lines.add("set " + name + " " + value));
        for (Map<String, Double> start : workspace.trajectories().starts()) {
            lines.add(start.entrySet().stream()
                    .map(state -> " " + state.getKey() + " " + state.getValue())
                    .collect(Collectors.joining("", "start", "")));
        }
        lines.add("until " + workspace.trajectories().until());
        Outlook outlook = workspace.outlook();
        outlook.window().forEach((name, range) -> lines.add("window " + name + " " + range.min() + " " + range.max()));
        lines.add("axes " + (outlook.logarithmic() ? "logarithmic" : "linear"));
        outlook.hidden().forEach(layer -> lines.add("hide " + layer));
        workspace
                .options()
                .forEach((analysis, options) ->
                        options.forEach((name, value) -> lines.add("option " + analysis + " " + name + " " + value)));
        return String.join("\n", lines) + "\nend\n";
    }

    /** The workspace in a file, or bad input that names the line. */
    public static Workspace read(String file, byte[] content) {
        List<String> lines = Decoding.text(file, content).lines().toList();
        WorkspaceFormat reader = new WorkspaceFormat();
        boolean begun = false;
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i).stripLeading();
            try {
                if (line.isBlank()) {
                    continue;
                } else if (!begun) {
                    checkHead(line.strip());
                    begun = true;
                } else if (line.strip().equals("end")) {
                    return reader.finished();
                } else {
                    reader.take(line);
                }
            } catch (NumberFormatException | IndexOutOfBoundsException malformed) {
                throw new InputException(file, i + 1, 0, "a word or a number is missing on this line");
            } catch (InputException fault) {
                throw new InputException(file, i + 1, 0, fault.reason());
            }
        }
        throw new InputException(file, lines.size(), 0, "the workspace is cut short: its last line must be 'end'");
    }

    private static void checkHead(String line) {
        if (!line.matches(HEAD + "\\d{1,9}")) {
            throw new InputException("a workspace begins with '" + HEAD + VERSION + "'");
        } else if (Integer.parseInt(line.substring(HEAD.length())) > VERSION) {
            throw new InputException(
                    "this workspace was written by a newer Separatrix; this one reads version " + VERSION);
        }
    }

    private void take(String line) {
        if (line.startsWith("|")) {
            text.add(line.substring(line.startsWith("| ") ? 2 : 1));
            return;
        }
        String[] words = line.strip().split("\\s+", -1);
        switch (words[0]) {
            case "model", "language", "axes" -> facts.put(words[0], rest(line, 1));
            case "set" -> workspace = workspace.withValues(Map.of(words[1], rest(line, 2)));
            case "option" -> workspace = workspace.withOption(words[1], words[2], rest(line, 3));
            case "hide" -> workspace = workspace.with(workspace.outlook().withLayer(rest(line, 1), false));
            case "window" -> window.put(words[1], Range.of(number(words[2]), number(words[3])));
            case "until" -> until = number(words[1]);
            case "start" -> starts.add(start(words));
            default -> throw new InputException("a workspace has no line that begins like this");
        }
    }

    private static String rest(String line, int words) {
        return line.strip().split("\\s+", words + 1)[words];
    }

    private static double number(String word) {
        double value = Double.parseDouble(word);
        if (!Double.isFinite(value)) {
            throw new NumberFormatException(word);
        }
        return value;
    }

    private static Map<String, Double> start(String[] words) {
        Map<String, Double> start = new LinkedHashMap<>();
        for (int i = 1; i < words.length; i += 2) {
            start.put(words[i], number(words[i + 1]));
        }
        return start;
    }

    private Workspace finished() {
        String language = facts.getOrDefault("language", "model");
        return workspace
                .with(new ModelSource(facts.getOrDefault("model", ""), language, String.join("\n", text)))
                .with(new Trajectories(starts, until))
                .with(new Outlook(
                        window,
                        "logarithmic".equals(facts.get("axes")),
                        workspace.outlook().hidden()));
    }
}
