package org.separatrix.engine.dynamics.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.separatrix.api.Monitor;
import org.separatrix.api.analysis.Analysis;
import org.separatrix.api.analysis.Option;
import org.separatrix.api.analysis.Request;
import org.separatrix.api.analysis.Result;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Range;
import org.separatrix.api.model.Rational;
import org.separatrix.support.Bundled;
import org.separatrix.support.Models;

/** What the result of an analysis says of the work that it asked for. */
class NestedWorkTest {
    private static final Option<Map<String, Range>> VARY = Option.ranges("vary", "the parameters");
    private static final Model MODEL =
            Models.model("x' = a*x^2 + b*c\nparam a = 1 in 1..2, b = 0 in 0..3, c = 0\nvary b, a");

    private record Asking(String id, Function<Request, Result.Builder> work) implements Analysis {
        @Override
        public String title() {
            return id;
        }

        @Override
        public List<Option<?>> options() {
            return List.of(VARY);
        }

        @Override
        public Result run(Request request, Monitor monitor) {
            return work.apply(request).build();
        }
    }

    private static Result run(Consumer<Request> work) {
        Analysis inner = new Asking("inner", request -> Result.builder("inner").warn("doubt"));
        Analysis outer = new Asking("outer", request -> {
            work.accept(request);
            return Result.builder("outer");
        });
        return Bundled.engine(new LibraryDynamics(), inner, outer).run("outer", MODEL, Map.of(), 1, Monitor.NONE);
    }

    @Test
    void aTypedDoubtBecomesAWarningAndItsSolversAreNamed() {
        Result result = run(request -> request.solvers()
                .dynamics(request.model().with(Map.of("a", Rational.of(2))))
                .trajectory(new double[] {1}, 0, 1, Monitor.NONE));
        assertThat(result.warnings())
                .containsExactly("a trajectory ends at t = 0.5, since it grows without bound (at a = 2)");
        assertThat(result.data().get("solvers").toString()).contains("kind=dynamics", "kind=integrator, id=auto");
    }

    @Test
    void aNestedWarningNamesItsParameterValuesOnOneLine() {
        Result result = run(request -> IntStream.rangeClosed(1, 8)
                .forEach(a ->
                        request.solvers().analyse("inner", request.model(), Map.of("set", "a=" + a), Monitor.NONE)));
        assertThat(result.warnings())
                .containsExactly("doubt", "doubt (at a = 2; a = 3; a = 4; a = 5; a = 6; and 2 more)");
    }

    @Test
    void whatVariesComesFromTheOptionOrElseTheModel() {
        Request request = Request.of(MODEL, Bundled.solvers());
        assertThat(request.varied(VARY, 1)).isEqualTo(Map.of("b", Range.of(0, 3)));
        assertThat(request.varied(VARY, 2).keySet()).containsExactly("b", "a");
        assertThatThrownBy(() -> request.varied(VARY, 3))
                .hasMessage("the model gives c no range; write --vary c=low:high");
        Request chosen = request.with(VARY, Map.of("c", Range.of(4, 5)));
        assertThat(chosen.varied(VARY, 1)).isEqualTo(Map.of("c", Range.of(4, 5)));
        assertThatThrownBy(() -> chosen.varied(VARY, 2)).hasMessageStartingWith("say what to vary: --vary takes 2 of");
    }
}
