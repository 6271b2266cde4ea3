package org.separatrix.algebra.compile;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.separatrix.api.model.Expr;

/**
 * Compiles formulas to bytecode. The classes of recent programs are kept, so the same formulas with other values of
 * their named constants run at once on code that is already warm.
 */
public final class Compiler {
    private static final int MOST_KEPT = 256;

    /** A longer program is not kept, so that the memory held stays small. */
    private static final int LONGEST_KEPT = 5000;

    private static final Map<List<?>, Assembler.Parts> RECENT = new LinkedHashMap<>(64, 0.75f, true);

    private Compiler() {}

    /** The kernel for formulas in these variables, these parameters and time. */
    public static Kernel compile(List<? extends Expr> formulas, List<String> variables, List<String> parameters) {
        return compile(Program.of(formulas, variables, parameters, Map.of()));
    }

    /** The kernel of a program. */
    public static Kernel compile(Program program) {
        Assembler.Parts parts = program.lines().size() > LONGEST_KEPT ? Assembler.assemble(program) : recent(program);
        double[] constants =
                program.constants().stream().mapToDouble(Double::doubleValue).toArray();
        Object[] codes = program.codes().toArray();
        Kernel[] sequence = new Kernel[parts.code().size()];
        for (int i = 0; i < sequence.length; i++) {
            sequence[i] = parts.code().get(i).with(constants, codes);
        }
        return sequence.length == 1
                ? sequence[0]
                : inTurn(sequence, parts.slots(), program.outputs().size());
    }

    private static Assembler.Parts recent(Program program) {
        List<?> key = List.of(program.lines(), program.outputs());
        synchronized (RECENT) {
            Assembler.Parts parts = RECENT.get(key);
            if (parts == null) {
                parts = Assembler.assemble(program);
                RECENT.put(key, parts);
                if (RECENT.size() > MOST_KEPT) {
                    RECENT.remove(RECENT.keySet().iterator().next());
                }
            }
            return parts;
        }
    }

    private static Kernel inTurn(Kernel[] parts, int slots, int outputs) {
        return (t, variables, parameters, out) -> {
            double[] work = new double[slots];
            for (Kernel part : parts) {
                part.evaluate(t, variables, parameters, work);
            }
            System.arraycopy(work, 0, out, 0, outputs);
        };
    }
}
