package org.separatrix.engine;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.CalculusFieldElement;
import org.separatrix.api.model.CodeFunction;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Model;

/** A plug-in's code within a model. What it throws is laid to that model, and not to the analysis that called it. */
record GuardedCode(CodeFunction code, Offer<?> owner) implements CodeFunction {
    /** The model with all its code guarded. */
    static Model within(Model model, Offer<?> owner) {
        Map<Expr, Expr> done = new IdentityHashMap<>();
        return model.toBuilder(Map.of(), formula -> guard(formula, owner, done)).build();
    }

    private static Expr guard(Expr formula, Offer<?> owner, Map<Expr, Expr> done) {
        Expr guarded = done.get(formula);
        if (guarded == null) {
            guarded = formula.map(operand -> guard(operand, owner, done));
            if (guarded instanceof Expr.Code call) {
                guarded = new Expr.Code(new GuardedCode(call.function(), owner), call.operands(), call.derivatives());
            }
            done.put(formula, guarded);
        }
        return guarded;
    }

    @Override
    public String name() {
        return code.name();
    }

    @Override
    public <T extends CalculusFieldElement<T>> T value(List<T> arguments) {
        return owner.call(provider -> code.value(arguments));
    }
}
