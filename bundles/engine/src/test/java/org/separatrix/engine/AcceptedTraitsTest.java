package org.separatrix.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.separatrix.algebra.account.Account;
import org.separatrix.api.InputException;
import org.separatrix.api.Monitor;
import org.separatrix.api.analysis.Analysis;
import org.separatrix.api.analysis.Option;
import org.separatrix.api.analysis.Request;
import org.separatrix.api.analysis.Result;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.ModelWriter;
import org.separatrix.api.model.Quantity;
import org.separatrix.api.model.Rational;
import org.separatrix.api.model.Trait;
import org.separatrix.language.ModelParser;

/** No service is handed a kind of model that it does not accept. */
class AcceptedTraitsTest {
    /** As a flow, y would drive x below zero. */
    private static final Model MAP = Model.builder("steps")
            .asMap()
            .state(Quantity.of("x", Expr.symbol("y").negate()))
            .state(Quantity.of("y", Expr.symbol("r")))
            .parameter(Quantity.of("r", Rational.ONE))
            .build();

    private static final Model FLOW = ModelParser.parse("flow", "x' = -x");
    private static final Model FORCED = ModelParser.parse("forced", "x' = sin(t)");

    /** Says nothing of traits, and asks the analysis that its option names. */
    private static class Silent implements Analysis {
        private static final Option<String> ASK = Option.text("ask", "another analysis");

        @Override
        public String id() {
            return "silent";
        }

        @Override
        public String title() {
            return id();
        }

        @Override
        public List<Option<?>> options() {
            return List.of(ASK);
        }

        @Override
        public Result run(Request request, Monitor monitor) {
            request.find(ASK).ifPresent(other -> request.solvers().analyse(other, request.model(), Map.of(), monitor));
            return Result.builder("")
                    .put("population", request.model().states().get(0).isPopulation())
                    .build();
        }
    }

    private static final class Cobweb extends Silent {
        @Override
        public String id() {
            return "cobweb";
        }

        @Override
        public Set<Trait> accepts() {
            return Set.of(Trait.MAP);
        }
    }

    private record IdWriter(String id, String title, List<String> extensions) implements ModelWriter {
        @Override
        public String write(Model model) {
            return model.id();
        }
    }

    private final Engine engine = Engine.of(new Silent(), new Cobweb(), new IdWriter("id", "Ids", List.of("id")));

    private Map<String, ?> run(String analysis, Model model, Map<String, ?> options) {
        return engine.run(analysis, model, options, 1, Monitor.NONE).data();
    }

    private static void refusesTheMap(String taker, Runnable call) {
        assertThatThrownBy(call::run)
                .isInstanceOf(InputException.class)
                .hasMessage(taker + " cannot take steps: it is a map, whose time counts steps");
    }

    @Test
    void aServiceThatSaysNothingGetsFlowsForcedOrNot() {
        assertThat(run("silent", FORCED, Map.of()).get("model")).isEqualTo("forced");
        assertThat(engine.writer("m.id").write(FORCED)).isEqualTo("forced");
    }

    @Test
    void everyPathRefusesAMap() {
        refusesTheMap("the analysis 'silent'", () -> run("silent", MAP, Map.of()));
        refusesTheMap("the analysis 'silent'", () -> engine.request("silent", MAP, Map.of()));
        refusesTheMap("the analysis 'silent'", () -> run("cobweb", MAP, Map.of("ask", "silent")));
        refusesTheMap("the writer 'id'", () -> engine.writer("m.id").write(MAP));
        refusesTheMap("a vector field", () -> engine.solvers().field(MAP));
        refusesTheMap("an analysis of differential equations", () -> Account.of(MAP));
    }

    @Test
    void nothingIsInferredOfAMapAsIfItWereAFlow() {
        Map<String, ?> data = run("cobweb", MAP, Map.of("set", "r=2"));

        assertThat(data.get("population")).isEqualTo(true);
        assertThat(data.get("assumptions")).isEqualTo(List.of());
        assertThat(data.get("parameters")).isEqualTo(Map.of("r", 2.0));
    }

    @Test
    void anAnalysisOfMapsGetsNoFlow() {
        assertThatThrownBy(() -> run("cobweb", FLOW, Map.of()))
                .hasMessage("the analysis 'cobweb' cannot take flow: it is a system of differential equations");
    }
}
