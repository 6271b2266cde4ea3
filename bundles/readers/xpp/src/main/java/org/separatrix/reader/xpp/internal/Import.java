package org.separatrix.reader.xpp.internal;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.separatrix.algebra.account.StateKinds;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Quantity;
import org.separatrix.api.model.Rational;
import org.separatrix.language.Decoding;
import org.separatrix.language.Draft.Role;
import org.separatrix.language.Remarks;
import org.separatrix.language.Renaming;

/** Makes a model of one .ode file. */
final class Import {
    private final Notes notes = new Notes();
    private final Model.Builder builder;
    private final OdeSource source;
    private final Directives directives;
    private final Options options;
    private final Compilation file;
    private final Map<String, Integer> repeats = new HashMap<>();

    Import(String fileName, String text) {
        builder = Model.builder(Decoding.stem(fileName));
        source = new OdeSource(fileName, text, notes);
        directives = new Directives(source.statements, notes);
        options = new Options(directives.options, notes);
        file = new Compilation(fileName, new DeclaredNames(directives), notes);
    }

    Model model() {
        for (Entry parameter : directives.parameters) {
            add(Role.PARAMETER, parameter, Quantity.of(parameter.name().text(), parameter.number(notes)));
        }
        for (Entry derived : directives.derived) {
            add(Role.PARAMETER, derived, quantity(derived));
        }
        for (Entry fixed : directives.fixed) {
            add(Role.DEFINITION, fixed, quantity(fixed));
        }
        Map<String, Expr> starts = starts();
        for (Entry equation : directives.equations) {
            add(Role.STATE, equation, quantity(equation).withStart(starts.getOrDefault(equation.key(), Rational.ZERO)));
        }
        Set<String> columns = new HashSet<>();
        directives.equations.forEach(equation -> columns.add(equation.name().text()));
        builder.outputs(directives.auxiliaries.stream()
                .map(entry -> auxiliary(entry, columns))
                .toList());
        directives.sets.forEach(this::set);
        Model model = StateKinds.ofImport(file.draft.build(builder), Set.of());
        file.checkModuli();
        model = options.withRanges(model, directives.parameters);
        if (source.remarks.isEmpty() || !XppWriter.isOwnSetup(directives.options)) {
            options.noteUnused();
        }
        Model.Builder noted = model.toBuilder();
        notes.all().forEach(noted::note);
        return Remarks.apply(noted.build(), source.remarks.toString());
    }

    private Quantity quantity(Entry entry) {
        return Quantity.of(entry.name().text(), Formula.read(entry, file));
    }

    private void add(Role role, Entry entry, Quantity quantity) {
        file.draft.add(role, quantity, entry.name().place(0));
    }

    private Map<String, Expr> starts() {
        Set<String> states =
                Set.copyOf(directives.equations.stream().map(Entry::key).toList());
        Map<String, Expr> starts = new HashMap<>();
        for (Entry start : directives.starts) {
            String name = start.name().shown();
            if (!states.contains(start.key())) {
                throw start.name().fault(name + " has a start but no equation; add " + name + "'=...");
            }
            starts.put(start.key(), start.number(notes));
        }
        return starts;
    }

    /** The name of an auxiliary quantity only heads a column: it may be any text, or repeat another name. */
    private String auxiliary(Entry entry, Set<String> columns) {
        Expr formula = Formula.read(entry, file);
        String heading = entry.name().shown();
        if (formula instanceof Expr.Symbol symbol
                && symbol.name().equalsIgnoreCase(heading)
                && columns.add(symbol.name())) {
            return symbol.name();
        }
        String stem = Renaming.ascii(heading);
        String name = stem;
        while (file.draft.has(name) || name.equals("t")) {
            name = stem + "_" + (repeats.merge(stem, 1, Integer::sum) + 1);
        }
        if (!name.equals(heading)) {
            notes.add(entry.name().place(0), "the auxiliary quantity " + heading + " is called " + name + " here");
        }
        add(Role.DEFINITION, entry, Quantity.of(name, formula));
        return name;
    }

    private void set(String name, List<Entry> entries) {
        Map<String, Expr> values = new LinkedHashMap<>();
        for (Entry entry : entries) {
            Optional<String> target = file.names
                    .find(entry.key())
                    .map(declared -> declared.name().text())
                    .filter(file.draft::isSettable);
            if (target.isPresent()) {
                values.put(target.get(), entry.number(notes));
            } else {
                options.ignore(entry);
            }
        }
        builder.parameterSet(name, values);
    }
}
