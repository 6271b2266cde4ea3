package org.separatrix.reader.xpp.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The statements of an .ode file, sorted by kind. XPPAUT tells its commands by their first one or two letters. */
final class Directives {
    static final String NAME = "[\\p{L}_][\\p{L}\\w.]*+";
    private static final Pattern COMMAND = Pattern.compile("(\\p{L}\\w*+)\\s++([^\\s='(/].*)");
    private static final Pattern PRIMED = Pattern.compile("(" + NAME + ")'");
    private static final Pattern LEIBNIZ = Pattern.compile("(?i)d(" + NAME + ")\\s*+/\\s*+dt");
    private static final Pattern BRACKETED = Pattern.compile("(" + NAME + ")\\s*+\\(([^()]*+)\\)");
    private static final Pattern PLAIN = Pattern.compile(NAME);
    private static final Pattern SET = Pattern.compile("([^\\s{]++)\\s*+\\{([^}]*+)}?.*");
    private static final Pattern BOUNDARY = Pattern.compile("(?i)(b|bdry|bndry|bound\\w*+)\\s++[^\\s=].*");
    private static final Map<String, String> UNSUPPORTED = Map.of(
            "w", "Wiener processes (noise)",
            "m", "Markov processes (noise)",
            "g", "global flags (events)",
            "v", "Volterra equations",
            "t", "tables",
            "sp", "special sums over tables",
            "so", "algebraic equations",
            "ex", "functions in compiled libraries");

    final List<Entry> equations = new ArrayList<>();
    final List<Entry> fixed = new ArrayList<>();
    final List<Entry> derived = new ArrayList<>();
    final List<Entry> functions = new ArrayList<>();
    final List<Entry> auxiliaries = new ArrayList<>();
    final List<Entry> parameters = new ArrayList<>();
    final List<Entry> starts = new ArrayList<>();
    final List<Entry> options = new ArrayList<>();
    final Map<String, List<Entry>> sets = new LinkedHashMap<>();

    private final Notes notes;
    private boolean boundaryNoted;

    Directives(List<StatementText> statements, Notes notes) {
        this.notes = notes;
        for (StatementText line : statements) {
            Matcher command = COMMAND.matcher(line.text());
            if (line.text().startsWith("@")) {
                options.addAll(Entry.list(line.from(1)));
            } else if (line.text().startsWith("!")) {
                derived.add(named(assignment(line.from(1))));
            } else if (command.matches()) {
                command(line, Entry.key(command.group(1)), line.from(command.start(2)));
            } else if (line.text().indexOf('=') >= 0) {
                definition(assignment(line));
            } else if (BOUNDARY.matcher(line.text()).matches()) {
                boundary(line);
            } else {
                ignore(line);
            }
        }
    }

    private void command(StatementText line, String word, StatementText rest) {
        for (Map.Entry<String, String> feature : UNSUPPORTED.entrySet()) {
            if (word.startsWith(feature.getKey())) {
                throw line.unsupported("XPPAUT reads \"" + word + "\" as a command, and " + feature.getValue());
            }
        }
        if (word.startsWith("p") || word.startsWith("n")) {
            parameters.addAll(values(rest));
        } else if (word.startsWith("i")) {
            starts.addAll(values(rest));
        } else if (word.startsWith("au")) {
            auxiliaries.add(assignment(rest));
        } else if (word.startsWith("b")) {
            boundary(line);
        } else if (word.startsWith("se")) {
            set(rest);
        } else if (word.startsWith("on") || word.startsWith("op")) {
            notes.add(line.place(0), "\"" + line.shown() + "\" sets up XPPAUT, and is not used");
        } else {
            ignore(line);
        }
    }

    private void ignore(StatementText line) {
        notes.add(line.place(0), "\"" + line.shown() + "\" is no statement, and is ignored as XPPAUT ignores it");
    }

    private void boundary(StatementText line) {
        if (!boundaryNoted) {
            notes.add(line.place(0), "boundary conditions are ignored");
        }
        boundaryNoted = true;
    }

    /** In {@code a= 3} XPPAUT takes a as 0 and 3 as a name. */
    private List<Entry> values(StatementText list) {
        List<Entry> entries = new ArrayList<>();
        for (Entry entry : Entry.list(list)) {
            boolean stray = !entries.isEmpty()
                    && entry.value().text().isEmpty()
                    && !PLAIN.matcher(entry.name().text()).matches();
            if (stray) {
                notes.add(
                        entry.name().place(0),
                        "XPPAUT ends a value at a space or a comma, so \""
                                + entry.name().shown() + "\" is no part of the value of "
                                + entries.get(entries.size() - 1).name().shown());
            } else {
                entries.add(named(entry));
            }
        }
        return entries;
    }

    private void set(StatementText rest) {
        Matcher set = SET.matcher(rest.text());
        if (!set.matches()) {
            throw rest.fault("write a set as: set name {a=1,b=2}");
        }
        StatementText.Joiner list = new StatementText.Joiner();
        for (int i = set.start(2); i < set.end(2); i++) {
            list.insert(rest.text().charAt(i) == ';' ? "," : rest.text().substring(i, i + 1), rest, i);
        }
        sets.put(rest.part(0, set.end(1)).shown(), set.group(2).isBlank() ? List.of() : Entry.list(list.line(rest)));
    }

    private static Entry assignment(StatementText line) {
        int equals = line.text().indexOf('=');
        if (equals <= 0) {
            throw line.fault("expected a name, = and a formula");
        }
        return new Entry(line.part(0, equals), List.of(), line.from(equals + 1));
    }

    private static Entry named(Entry entry) {
        if (!PLAIN.matcher(entry.name().text()).matches()) {
            throw entry.name()
                    .fault("\"" + entry.name().shown() + "\" is no name; write, for example, x'=-a*x or par a=1");
        }
        return entry;
    }

    private void definition(Entry entry) {
        StatementText left = entry.name();
        for (Pattern spelling : List.of(PRIMED, LEIBNIZ)) {
            Matcher equation = spelling.matcher(left.text());
            if (equation.matches()) {
                equations.add(new Entry(left.part(equation.start(1), equation.end(1)), List.of(), entry.value()));
                return;
            }
        }
        Matcher bracketed = BRACKETED.matcher(left.text());
        if (left.text().equals("0")) {
            throw left.unsupported("algebraic equations");
        } else if (!bracketed.matches()) {
            fixed.add(named(entry));
            return;
        }
        StatementText name = left.part(0, bracketed.end(1));
        String inside = Entry.key(bracketed.group(2)).replaceAll("\\s", "");
        List<String> arguments = List.of(inside.split(",", -1));
        if (inside.equals("0")) {
            starts.add(new Entry(name, List.of(), entry.value()));
        } else if (inside.equals("t+1")) {
            throw left.unsupported("maps (difference equations)");
        } else if (arguments.stream().allMatch(PLAIN.asMatchPredicate())) {
            functions.add(new Entry(name, arguments, entry.value()));
        } else {
            throw left.fault("write a function as f(u,v)=u*v, and a start as x(0)=1");
        }
    }
}
