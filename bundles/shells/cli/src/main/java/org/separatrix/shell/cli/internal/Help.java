package org.separatrix.shell.cli.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.separatrix.api.analysis.Option;
import org.separatrix.engine.Command;
import org.separatrix.engine.OptionValues;

/** The texts of {@code --help}, made from what commands declare. */
final class Help {
    private static final int WIDTH = 100;
    private static final Map<String, String> PLACEHOLDERS = Map.ofEntries(
            Map.entry("out", "FILE"),
            Map.entry("into", "DIR"),
            Map.entry("plugins", "DIR"),
            Map.entry("figure", "NAME"),
            Map.entry("parameter-set", "NAME"),
            Map.entry("time-limit", "SECONDS"));

    private Help() {}

    static String overview(Map<String, String> analyses, Map<String, String> others) {
        return "Separatrix finds the equilibria, portraits and bifurcations of a population model.\n\n"
                + "Usage: separatrix COMMAND MODEL [options]\n"
                + "MODEL is a file, or an id that 'separatrix models' lists.\n"
                + section("Analyses", analyses)
                + section("Other commands", others)
                + section("Options of every analysis", rows(Flags.with(List.of())))
                + "\nExamples:\n  separatrix models\n  separatrix show my.model\n"
                + "\n'separatrix COMMAND --help' has a command's options and examples, and --version the version.\n"
                + "Exit status: 0 a result, 2 bad input, 1 the computation failed.\n";
    }

    static String of(Command command) {
        StringBuilder text = new StringBuilder(command.title() + "\n\nUsage: " + usage(command) + "\n");
        text.append(section("Options", rows(command.options())));
        List<Option<?>> common =
                command instanceof AnalysisCommand ? Flags.with(List.of()) : List.of(Flags.JSON, Flags.PLUGINS);
        text.append(section("Common options", rows(common)));
        if (!command.examples().isEmpty()) {
            text.append("\nExamples:\n");
            command.examples().forEach(example -> text.append("  separatrix " + example + "\n"));
        }
        return text.toString();
    }

    static String usage(Command command) {
        return ("separatrix " + command.id() + " " + command.usage()).strip() + " [options]";
    }

    private static Map<String, String> rows(List<Option<?>> options) {
        Map<String, String> rows = new LinkedHashMap<>();
        for (Option<?> option : options) {
            String value = PLACEHOLDERS.getOrDefault(option.name(), placeholder(option));
            rows.put(("--" + option.name() + " " + value).strip(), option.help() + notes(option));
        }
        return rows;
    }

    private static String placeholder(Option<?> option) {
        return switch (option.kind()) {
            case FLAG -> "";
            case INTEGER -> "N";
            case NUMBER -> "NUMBER";
            case TEXT -> option.choices().isEmpty() ? "TEXT" : "CHOICE";
            case NAMES -> "NAME,...";
            case VALUES -> "NAME=VALUE,...";
            case RANGES -> "NAME=LOW:HIGH";
            case INTEGRATOR -> "ID";
        };
    }

    private static String notes(Option<?> option) {
        List<String> notes = new ArrayList<>();
        if (!option.choices().isEmpty()) {
            notes.add("one of " + String.join(", ", option.choices()));
        }
        if (option.kind() == Option.Kind.INTEGRATOR) {
            notes.add("'separatrix plugins' lists them");
        }
        Object fallback = option.defaultValue().orElse(null);
        if (fallback instanceof Number number) {
            notes.add("default " + OptionValues.plain(number.doubleValue()));
        } else if (fallback instanceof String text && !text.isEmpty()) {
            notes.add("default " + text);
        }
        return notes.isEmpty() ? "" : " (" + String.join("; ", notes) + ")";
    }

    private static String section(String heading, Map<String, String> rows) {
        if (rows.isEmpty()) {
            return "";
        }
        int indent = 4 + rows.keySet().stream().mapToInt(String::length).max().orElse(0);
        StringBuilder text = new StringBuilder("\n" + heading + ":\n");
        rows.forEach((name, help) -> {
            StringBuilder line = new StringBuilder("  " + name);
            for (String word : help.split(" ", -1)) {
                if (line.length() > indent && line.length() + 1 + word.length() > WIDTH) {
                    text.append(line).append('\n');
                    line.setLength(0);
                }
                line.append(" ".repeat(Math.max(1, indent - line.length()))).append(word);
            }
            text.append(line).append('\n');
        });
        return text.toString();
    }
}
