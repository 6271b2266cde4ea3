package org.separatrix.toolbox.lanes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.separatrix.algebra.Evaluation;
import org.separatrix.algebra.compile.Instruction;
import org.separatrix.algebra.compile.Instruction.Kind;
import org.separatrix.algebra.compile.Program;
import org.separatrix.api.batch.BatchSystem;
import org.separatrix.api.model.Function;

/**
 * A system's rates as a sequence of loops over the rows of a table, in which each trajectory has one column, its lane. The
 * rows are the states, their rates, the time, the parameters, and then scratch space. HotSpot vectorises a loop only if it is
 * short and calls nothing, so the rates are cut into short runs of arithmetic, and each call gets a loop of its own. A lane's
 * result does not depend on the others. Immutable.
 */
public final class LaneRates {
    /**
     * HotSpot unrolls, and so vectorises, a loop of up to 60 nodes; the loop itself takes the rest. One node more runs
     * five times slower.
     */
    private static final int LOOP_NODES = 44;

    /** A load or a store, with the arithmetic of its address. */
    private static final int NODES_IN_ACCESS = 5;

    /** The loops of a longer program would take the JIT longer to compile than they could save. */
    private static final int LONGEST_PROGRAM = 5000;

    private final Program program;
    private final int dimension;
    private final double[] uniform;
    private final int[] row;
    private final List<Loop> loops = new ArrayList<>();
    private int rows;

    private LaneRates(Program program, int parameters) {
        this.program = program;
        dimension = program.outputs().size();
        rows = parameterRow(parameters);
        List<Instruction> lines = program.lines();
        uniform = new double[lines.size()];
        row = new int[lines.size()];
        for (int i = 0; i < row.length; i++) {
            Instruction line = lines.get(i);
            uniform[i] = fold(line);
            row[i] = switch (line.kind()) {
                case VARIABLE -> line.index();
                case TIME -> timeRow();
                case PARAMETER -> parameterRow(line.index());
                default -> -1;
            };
        }
    }

    /** Compiles the rates; nothing if they have so many operations that loops would not pay. */
    public static Optional<LaneRates> of(BatchSystem system) {
        Program program = Program.of(system.rates(), system.states(), system.parameters(), system.constants());
        if (program.lines().size() > LONGEST_PROGRAM) {
            return Optional.empty();
        }
        LaneRates rates = new LaneRates(program, system.parameters().size());
        rates.generate(rates.cut());
        return Optional.of(rates);
    }

    /** The row of the time. Of n states, state i has the row i and its rate the row n + i. */
    public int timeRow() {
        return 2 * dimension;
    }

    /** The row of one of the system's parameters. */
    public int parameterRow(int index) {
        return timeRow() + 1 + index;
    }

    /** The number of rows that a table must have. */
    public int rows() {
        return rows;
    }

    Program program() {
        return program;
    }

    /** The value of a line that is the same in every lane, else NaN. */
    double uniform(int line) {
        return uniform[line];
    }

    /** The row from which a line computed by an earlier loop is read. */
    int row(int line) {
        return row[line];
    }

    /** Writes the rates in the first {@code count} lanes of a table, whose rows must be different arrays. */
    public void evaluate(double[][] table, int count) {
        for (int i = 0; i < loops.size(); i++) {
            loops.get(i).run(table, count);
        }
    }

    private double fold(Instruction line) {
        double[] u = new double[line.arity()];
        Arrays.setAll(u, k -> uniform[line.operand(k)]);
        if (Arrays.stream(u).anyMatch(Double::isNaN)) {
            return Double.NaN;
        }
        return switch (line.kind()) {
            case NUMBER -> line.number();
            case CONSTANT -> program.constants().get(line.index());
            case ADD -> u[0] + u[1];
            case SUBTRACT -> u[0] - u[1];
            case MULTIPLY -> u[0] * u[1];
            case DIVIDE -> u[0] / u[1];
            case NEGATE -> -u[0];
            case SQRT -> Math.sqrt(u[0]);
            case POWER -> Math.pow(u[0], u[1]);
            case CALL -> Evaluation.apply(line.function(), u);
            default -> Double.NaN;
        };
    }

    private static boolean isVectorised(Instruction line) {
        return line.kind() == Kind.CALL
                ? List.of(Function.ABS, Function.MIN, Function.MAX, Function.FLOOR)
                        .contains(line.function())
                : line.kind() != Kind.POWER && line.kind() != Kind.CODE;
    }

    /** The lines of each loop. */
    private List<List<Integer>> cut() {
        List<Instruction> lines = program.lines();
        int[] lastUse = new int[row.length];
        for (int i = 0; i < row.length; i++) {
            for (int k = 0; k < lines.get(i).arity(); k++) {
                lastUse[lines.get(i).operand(k)] = i;
            }
        }
        program.outputs().forEach(line -> lastUse[line] = row.length);
        List<Integer> work = IntStream.range(0, row.length)
                .filter(i -> lines.get(i).arity() > 0 && Double.isNaN(uniform[i]))
                .boxed()
                .toList();
        List<List<Integer>> groups = new ArrayList<>();
        for (int from = 0;
                from < work.size();
                from += groups.get(groups.size() - 1).size()) {
            // A longer run can be the smaller loop, since it stores less for later.
            int best = from + 1;
            int last = Math.min(work.size(), from + LOOP_NODES);
            for (int until = from + 1; until <= last && isVectorised(lines.get(work.get(until - 1))); until++) {
                best = nodes(work.subList(from, until), lastUse) <= LOOP_NODES ? until : best;
            }
            groups.add(work.subList(from, best));
        }
        // A last loop, with no lines, copies the rates that are constants or inputs.
        groups.add(List.of());
        return groups;
    }

    private int nodes(List<Integer> group, int[] lastUse) {
        Set<Integer> loaded = new HashSet<>();
        int stores = 0;
        for (int index : group) {
            Instruction line = program.lines().get(index);
            for (int k = 0; k < line.arity(); k++) {
                if (Double.isNaN(uniform[line.operand(k)]) && !group.contains(line.operand(k))) {
                    loaded.add(line.operand(k));
                }
            }
            if (lastUse[index] > group.get(group.size() - 1)) {
                stores++;
            }
        }
        return group.size() + NODES_IN_ACCESS * (loaded.size() + stores);
    }

    private void generate(List<List<Integer>> groups) {
        int[] loopOf = new int[row.length];
        Arrays.fill(loopOf, groups.size() - 1);
        List<List<int[]>> stores = new ArrayList<>();
        for (List<Integer> group : groups) {
            group.forEach(line -> loopOf[line] = stores.size());
            stores.add(new ArrayList<>());
        }
        for (int state = 0; state < dimension; state++) {
            int line = program.outputs().get(state);
            stores.get(loopOf[line]).add(new int[] {line, dimension + state});
            row[line] = row[line] < 0 ? dimension + state : row[line];
        }
        for (List<Integer> group : groups) {
            for (int user : group) {
                Instruction line = program.lines().get(user);
                for (int k = 0; k < line.arity(); k++) {
                    int used = line.operand(k);
                    if (row[used] < 0 && Double.isNaN(uniform[used]) && loopOf[used] != loopOf[user]) {
                        row[used] = rows++;
                        stores.get(loopOf[used]).add(new int[] {used, row[used]});
                    }
                }
            }
        }
        for (int g = 0; g < groups.size(); g++) {
            if (!stores.get(g).isEmpty()) {
                loops.add(loop(groups.get(g), stores.get(g)));
            }
        }
    }

    private Loop loop(List<Integer> group, List<int[]> stores) {
        if (group.size() == 1 && stores.size() == 1) {
            Instruction line = program.lines().get(group.get(0));
            if (line.kind() == Kind.CALL && line.function() == Function.EXP) {
                return new Exponential(row[line.operand(0)], stores.get(0)[1]);
            }
        }
        return LoopWriter.write(this, group, stores);
    }
}
