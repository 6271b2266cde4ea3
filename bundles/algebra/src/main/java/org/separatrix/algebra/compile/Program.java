package org.separatrix.algebra.compile;

import java.util.List;
import java.util.Map;
import org.separatrix.api.model.Expr;

/**
 * Formulas as a list of instructions, in which whatever they have in common is computed once. Named constants are held
 * apart from the instructions, so that programs that differ only in those can share their machine code. Immutable.
 *
 * @param lines the instructions, each after its operands
 * @param outputs for each formula, the line that gives its value
 * @param constants the values that {@code CONSTANT} lines refer to
 * @param codes the functions that {@code CODE} lines refer to
 * @param literals the formulas that {@code PARAMETER} lines stand for, if the program is {@link #asWritten}
 */
public record Program(
        List<Instruction> lines,
        List<Integer> outputs,
        List<Double> constants,
        List<Expr.Code> codes,
        List<Expr> literals) {
    /** The program for formulas in these names and time. Any other name is an {@code InputException}. */
    public static Program of(
            List<? extends Expr> formulas,
            List<String> variables,
            List<String> parameters,
            Map<String, Double> constants) {
        return new Lowering(variables, parameters, constants, false).program(formulas);
    }

    /**
     * The program with the very operations of the formulas, for an arithmetic in which x² is not x·x and 1/3 is no double.
     * Its first lines are the variables. Every other formula without operands is left to that arithmetic, as a parameter.
     */
    public static Program asWritten(List<? extends Expr> formulas, List<String> variables) {
        return new Lowering(variables, List.of(), Map.of(), true).program(formulas);
    }
}
