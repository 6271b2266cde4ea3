package org.separatrix.reader.xpp.internal;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.osgi.service.component.annotations.Component;
import org.separatrix.algebra.Evaluation;
import org.separatrix.api.InputException;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.ModelWriter;
import org.separatrix.api.model.Quantity;
import org.separatrix.language.Declarations;
import org.separatrix.language.FormulaParser;
import org.separatrix.language.Remarks;
import org.separatrix.language.Renaming;

/** Writes .ode files that XPPAUT runs. What it has no place for goes into comments, which the reader takes in again. */
@Component(service = ModelWriter.class)
public final class XppWriter implements ModelWriter {
    private static final int LONGEST_NAME = 9;
    private static final int LONGEST_LINE = 1000;

    /** XPPAUT halts where a value passes its bound, which is 100 unless a file says otherwise. */
    private static final String BOUND = "bound=1e12";

    private static final Set<String> OWN_OPTIONS = Set.of("bound", "xp", "xlo", "xhi", "yp", "ylo", "yhi");

    @Override
    public String id() {
        return "xpp";
    }

    @Override
    public String title() {
        return "Writes the .ode files of XPPAUT";
    }

    @Override
    public List<String> extensions() {
        return List.of("ode");
    }

    /** Whether these options are only those that the writer puts into every file. */
    static boolean isOwnSetup(List<Entry> options) {
        return options.stream().allMatch(option -> OWN_OPTIONS.contains(option.key()));
    }

    @Override
    public String write(Model model) {
        return new Listing(new Renaming(model, XppWriter::isAllowed, Entry::key, LONGEST_NAME)).text();
    }

    private static boolean isAllowed(String name) {
        return name.matches("[A-Za-z_]\\w*")
                && !Vocabulary.isReserved(Entry.key(name))
                && FormulaParser.isPlainName(name);
    }

    private static final class Listing {
        private final Renaming names;
        private final Model model;
        private final Map<String, Double> values;
        private final List<String> lines = new ArrayList<>();
        private final Set<String> written = new HashSet<>();
        private int pieces;

        Listing(Renaming names) {
            this.names = names;
            model = names.model();
            values = Evaluation.parameters(model);
        }

        String text() {
            Remarks.of(model).forEach(remark -> lines.add(OdeSource.REMARK + " " + remark));
            names.changes().forEach(change -> lines.add("# " + change));
            lines.add("");
            // XPPAUT offers AUTO its first parameters.
            model.vary().forEach(name -> model.quantity(name).ifPresent(this::parameter));
            model.parameters().forEach(this::parameter);
            lines.add("");
            model.definitions().forEach(this::definition);
            for (Quantity state : model.states()) {
                assign("", state.name() + "'", state.formula());
            }
            model.outputs().stream()
                    .filter(name -> !model.stateNames().contains(name))
                    .forEach(name -> lines.add("aux " + name + "=" + name));
            for (Quantity state : model.states()) {
                state.start().ifPresent(start -> lines.add("init " + state.name() + "=" + number(state.name(), start)));
            }
            model.parameterSets().forEach(this::set);
            lines.addAll(List.of("", options(), "done", ""));
            for (String line : lines) {
                if (line.getBytes(StandardCharsets.UTF_8).length > LONGEST_LINE) {
                    throw new InputException("XPPAUT reads lines of at most " + LONGEST_LINE
                            + " characters, and this one would be longer: " + line.substring(0, 40) + "...");
                }
            }
            return String.join("\n", lines);
        }

        private void parameter(Quantity parameter) {
            if (!written.add(parameter.name())) {
                return;
            }
            Expr value = model.expand(parameter.formula());
            if (value.symbols().isEmpty()) {
                lines.add("par " + parameter.name() + "=" + number(parameter.name(), value));
            } else {
                value.symbols().forEach(used -> model.quantity(used).ifPresent(this::parameter));
                assign("!", parameter.name(), value);
            }
        }

        /** XPPAUT works out fixed quantities in the order of their lines. */
        private void definition(Quantity definition) {
            if (written.add(definition.name())) {
                for (String used : definition.formula().symbols()) {
                    model.quantity(used).filter(model.definitions()::contains).ifPresent(this::definition);
                }
                assign("", definition.name(), definition.formula());
            }
        }

        private void assign(String mark, String left, Expr formula) {
            String right = new XppPrinter(piece -> {
                        String name = names.fresh("z" + ++pieces);
                        lines.add(mark + name + "=" + piece);
                        return name;
                    })
                    .of(formula);
            lines.add(mark + left + "=" + right);
        }

        private void set(String name, Map<String, Expr> entries) {
            StringJoiner line = new StringJoiner(",", "set " + Renaming.ascii(name) + " {", "}");
            entries.forEach((quantity, value) -> line.add(quantity + "=" + number(quantity, value)));
            lines.add(line.toString());
        }

        private String number(String name, Expr formula) {
            double value = Evaluation.of(model.expand(formula), values);
            if (!Double.isFinite(value)) {
                throw new InputException("the value of " + name + " is not a finite number");
            }
            return Declarations.decimal(value);
        }

        private String options() {
            StringBuilder line = new StringBuilder("@ " + BOUND);
            List<Quantity> states = model.states();
            if (states.size() > 1
                    && states.get(0).range().isPresent()
                    && states.get(1).range().isPresent()) {
                for (int i = 0; i < 2; i++) {
                    line.append(",%1$sp=%2$s,%1$slo=%3$s,%1$shi=%4$s"
                            .formatted(
                                    i == 0 ? "x" : "y",
                                    states.get(i).name(),
                                    Declarations.decimal(
                                            states.get(i).range().orElseThrow().min()),
                                    Declarations.decimal(
                                            states.get(i).range().orElseThrow().max())));
                }
            }
            return line.toString();
        }
    }
}
