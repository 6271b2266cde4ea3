package org.separatrix.analysis.diagram.internal;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.separatrix.algebra.ByName;
import org.separatrix.api.Monitor;
import org.separatrix.api.analysis.Solvers;
import org.separatrix.api.dynamics.Stability;
import org.separatrix.api.local.Coefficient;
import org.separatrix.api.report.Block;
import org.separatrix.bifurcation.diagram.Bifurcation;
import org.separatrix.bifurcation.diagram.Branch;
import org.separatrix.bifurcation.diagram.BranchCycle;
import org.separatrix.bifurcation.diagram.BranchEquilibrium;
import org.separatrix.bifurcation.diagram.BranchSpectrum;
import org.separatrix.bifurcation.diagram.ContinuationField;
import org.separatrix.bifurcation.diagram.Diagram;
import org.separatrix.bifurcation.diagram.Unresolved;
import org.separatrix.bifurcation.plane.CurveKind;
import org.separatrix.bifurcation.plane.ExtendedDeadline;
import org.separatrix.dynamics.local.Coefficients;
import org.separatrix.dynamics.orbits.Cycle;
import org.separatrix.numerics.continuation.Corrector;

/** A diagram in the states of the whole model, as JSON and as rows. */
final class DiagramData {
    /**
     * What is known of a Hopf point. Its coefficient is not computed if no calculator gives it, or not in time: in many
     * states it takes seconds.
     */
    record Hopf(double frequency, Coefficient lyapunov, boolean computed) {
        String criticality() {
            return switch (lyapunov.sign()) {
                case NEGATIVE -> "supercritical";
                case POSITIVE -> "subcritical";
                case ZERO, UNDECIDED -> computed ? "degenerate" : "undecided";
            };
        }
    }

    private final Diagram diagram;
    private final ExtendedDeadline deadline;
    private final ContinuationField field;
    private final List<String> states;
    private final String parameter;
    private final Coefficients coefficients;
    private final Map<Bifurcation, BranchSpectrum> spectra = new IdentityHashMap<>();
    private final Map<Bifurcation, Hopf> hopfs = new IdentityHashMap<>();

    DiagramData(Diagram diagram, Solvers solvers, Monitor monitor) {

        deadline = new ExtendedDeadline(monitor);
        this.diagram = diagram;
        field = diagram.line().field();
        states = field.allNames();
        parameter = diagram.line().side().name();
        coefficients = new Coefficients(field.conservation().reduced(), List.of(parameter), solvers, monitor);
    }

    /** All the states of an equilibrium. */
    double[] whole(double[] state, double value) {
        return field.allStates(state, new double[] {value});
    }

    /** Whether an equilibrium lies within the walls of the model. */
    boolean isInside(BranchEquilibrium sample) {
        return diagram.line().space().isInside(sample.state(), new double[] {sample.value()});
    }

    /** The same for a special point. One that leaves for infinity counts as inside. */
    boolean isInside(Bifurcation point) {
        return point.kind() == CurveKind.ESCAPE
                || diagram.line().space().isInside(point.state(), new double[] {point.value()});
    }

    /** The stability by which a sample is drawn and summed up; empty beyond the walls. */
    Optional<Stability> standing(BranchEquilibrium sample) {
        return Optional.of(sample.stability()).filter(any -> isInside(sample));
    }

    /** The same for a cycle. */
    Optional<Stability> standing(BranchCycle sample) {
        return Optional.of(sample)
                .filter(BranchCycle::isInside)
                .map(diagram::cycle)
                .map(Cycle::stability);
    }

    /** The states that are zero all along a branch. */
    List<String> absent(Branch<BranchEquilibrium> branch) {
        List<double[]> all = branch.samples().stream()
                .map(sample -> whole(sample.state(), sample.value()))
                .toList();
        return states.stream()
                .filter(name -> all.stream().allMatch(state -> state[states.indexOf(name)] == 0))
                .toList();
    }

    /** The eigenvalues at the equilibrium of a special point. */
    synchronized BranchSpectrum spectrum(Bifurcation point) {
        return spectra.computeIfAbsent(
                point, key -> BranchSpectrum.of(field.jacobian(point.state(), new double[] {point.value()})));
    }

    synchronized Hopf hopf(Bifurcation point) {
        return hopfs.computeIfAbsent(point, key -> {
            double frequency = spectrum(point).criticalFrequency();

            return deadline.allow(
                            () -> coefficients.lyapunov(point.state(), new double[] {point.value()}, frequency, 1))
                    .flatMap(answer -> answer)
                    .map(first -> new Hopf(frequency, first, true))
                    .orElseGet(() -> new Hopf(frequency, Coefficient.UNKNOWN, false));
        });
    }

    Map<String, Object> fields() {
        List<Object> branches = new ArrayList<>();
        diagram.equilibria()
                .forEach(branch -> branches.add(branch(branches.size(), "equilibria", branch, this::equilibrium)));
        diagram.cycles().forEach(branch -> branches.add(branch(branches.size(), "cycles", branch, this::cycle)));
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put(
                "vary",
                Map.of(parameter, List.of(diagram.line().min(), diagram.line().max())));
        fields.put("allEquilibria", diagram.line().space().allEquilibria());
        fields.put("conserved", field.conservation().data());
        fields.put("tolerances", Map.of("continuation", Corrector.TOLERANCE));
        fields.put("points", diagram.points().stream().map(this::point).toList());
        fields.put(
                "unresolved",
                diagram.unresolved().stream().map(this::unresolved).toList());
        fields.put("audited", diagram.proved());
        fields.put("branches", branches);
        return fields;
    }

    private static <T> Map<String, Object> branch(int index, String kind, Branch<T> branch, Function<T, ?> sample) {
        Map<String, Object> entry = new LinkedHashMap<>();
        entry.put("id", index + 1);
        entry.put("kind", kind);
        entry.put("ends", List.of(branch.beginning().id(), branch.ending().id()));
        entry.put("points", branch.samples().stream().map(sample).toList());
        return entry;
    }

    private Map<String, Object> at(double value) {
        Map<String, Object> entry = new LinkedHashMap<>();
        entry.put("parameters", Map.of(parameter, value));
        return entry;
    }

    private Map<String, Object> unresolved(Unresolved place) {
        Map<String, Object> entry = at(place.value());
        entry.put("reason", place.reason());
        return entry;
    }

    private Map<String, Object> equilibrium(BranchEquilibrium sample) {
        Map<String, Object> entry = at(sample.value());
        entry.put("state", ByName.of(states, whole(sample.state(), sample.value())));
        entry.put("feasible", sample.feasible());
        entry.put("inside", isInside(sample));
        entry.put("stability", sample.stability().id());
        if (sample.sectors() != BranchEquilibrium.Sectors.NONE) {
            entry.put("singular", true);
        }
        entry.put("eigenvalues", sample.spectrum().values());
        return entry;
    }

    private Map<String, Object> cycle(BranchCycle sample) {
        Cycle cycle = diagram.cycle(sample);
        Map<String, Object> entry = at(sample.value());
        entry.put("period", cycle.period());
        entry.put("stability", cycle.stability().id());
        entry.put("inside", sample.isInside());
        entry.put("multipliers", cycle.multipliers());
        entry.put("min", ByName.of(states, cycle.min()));
        entry.put("max", ByName.of(states, cycle.max()));
        return entry;
    }

    private Map<String, Object> point(Bifurcation point) {
        Map<String, Object> entry = new LinkedHashMap<>();
        entry.put("kind", point.id());
        entry.putAll(at(point.value()));
        entry.put("state", ByName.of(states, whole(point.state(), point.value())));
        entry.put("inside", isInside(point));
        if (point.kind() == CurveKind.HOPF) {
            Hopf hopf = hopf(point);
            entry.put("frequency", hopf.frequency());
            entry.put("lyapunov", hopf.lyapunov().value());
            entry.put("criticality", hopf.criticality());
        }
        if (point.kind() == CurveKind.HETEROCLINIC) {
            entry.put("loop", !point.open());
        }
        if (point.kind() == CurveKind.HETEROCLINIC || point.kind() == CurveKind.NEUTRAL_LOOP) {
            entry.put(
                    "saddles",
                    point.states().stream()
                            .map(state -> ByName.of(states, whole(state, point.value())))
                            .toList());
        }
        if (point.error() > 0) {
            entry.put("error", point.error());
        }
        if (!point.isConnection() && point.cycle().isPresent()) {
            entry.putAll(cycle(point.cycle().get()));
            entry.remove("stability");
        } else if (point.kind() != CurveKind.ESCAPE) {
            entry.put("eigenvalues", spectrum(point).values());
        }
        return entry;
    }

    /** A row for each point of each branch. An equilibrium has no period, and its least value is its greatest. */
    Block.DataSet rows() {
        List<String> columns = new ArrayList<>(List.of("branch", "kind", parameter, "stability", "period"));
        states.forEach(state -> columns.addAll(List.of(state + "_min", state + "_max")));
        List<List<Object>> rows = new ArrayList<>();
        int id = 0;
        for (Branch<BranchEquilibrium> branch : diagram.equilibria()) {
            id++;
            for (BranchEquilibrium sample : branch.samples()) {
                double[] state = whole(sample.state(), sample.value());
                String stability = sample.stability().id();
                rows.add(row(List.of(id, "equilibrium", sample.value(), stability, ""), state, state));
            }
        }
        for (Branch<BranchCycle> branch : diagram.cycles()) {
            id++;
            for (BranchCycle sample : branch.samples()) {
                Cycle cycle = diagram.cycle(sample);
                String stability = cycle.stability().id();
                rows.add(
                        row(List.of(id, "cycle", sample.value(), stability, cycle.period()), cycle.min(), cycle.max()));
            }
        }
        return new Block.DataSet(columns, rows);
    }

    private static List<Object> row(List<Object> head, double[] least, double[] greatest) {
        List<Object> row = new ArrayList<>(head);
        for (int i = 0; i < least.length; i++) {
            row.add(least[i]);
            row.add(greatest[i]);
        }
        return row;
    }
}
