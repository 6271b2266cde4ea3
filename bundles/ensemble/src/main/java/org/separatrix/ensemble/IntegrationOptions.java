package org.separatrix.ensemble;

import java.util.LinkedHashMap;
import java.util.Map;
import org.separatrix.api.analysis.Option;
import org.separatrix.api.analysis.Request;
import org.separatrix.api.integration.Ending;
import org.separatrix.api.model.Expr;
import org.separatrix.numerics.flow.Flow;

/** The options and the words that all commands which follow trajectories share. */
public final class IntegrationOptions {
    /** The start. */
    public static final Option<Map<String, Expr>> FROM =
            Option.values("from", "the start; a state left out starts where the model says");

    /** The relative tolerance. */
    public static final Option<Double> RTOL = Option.number(
                    "rtol", "the error allowed in a step, as a fraction of each state", 1e-14, 0.1)
            .orElse(Flow.RELATIVE_TOLERANCE);

    /** The absolute tolerance. */
    public static final Option<Double> ATOL = Option.number(
            "atol",
            "the error allowed in a step for a state near zero; by default 1e-12 of each state's size",
            0,
            1e100);

    /** The last time. */
    public static final Option<Double> UNTIL = Option.number("until", "the last time; the first is 0", 1e-100, 1e100)
            .orElse(100.0);

    private IntegrationOptions() {}

    /** The absolute tolerance that was asked for, or NaN for one that goes by each state's size. */
    public static double absoluteTolerance(Request request) {
        return request.find(ATOL).orElse(Double.NaN);
    }

    /** The {@code tolerances} of a result. */
    public static Map<String, Object> tolerances(Request request) {
        Map<String, Object> tolerances = new LinkedHashMap<>();
        tolerances.put("rtol", request.get(RTOL));
        tolerances.put("atol", request.find(ATOL).orElse(Flow.ABSOLUTE_TOLERANCE));
        tolerances.put("scaled", request.find(ATOL).isEmpty());
        return tolerances;
    }

    /** The word for an ending in a result. */
    public static String word(Ending.Reason reason) {
        return switch (reason) {
            case TIME -> "time";
            case BLOW_UP -> "blow-up";
            case STALLED -> "stalled";
            case OUT_OF_BUDGET -> "out-of-budget";
            case STOPPED -> "time-limit";
        };
    }
}
