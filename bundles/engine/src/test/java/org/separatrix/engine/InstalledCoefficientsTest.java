package org.separatrix.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.separatrix.algebra.exact.Budget;
import org.separatrix.api.Monitor;
import org.separatrix.api.analysis.Analysis;
import org.separatrix.api.analysis.Option;
import org.separatrix.api.analysis.Request;
import org.separatrix.api.analysis.Result;
import org.separatrix.api.local.Coefficient;
import org.separatrix.api.local.CoefficientCalculator;
import org.separatrix.api.local.NormalForm;
import org.separatrix.api.local.NormalFormCalculator;
import org.separatrix.api.local.NormalFormProblem;
import org.separatrix.api.report.Block;
import org.separatrix.api.report.Text;
import org.separatrix.language.ModelParser;

class InstalledCoefficientsTest {
    private static final NormalForm.Fold FORM =
            new NormalForm.Fold(List.of(1.0), List.of(Coefficient.near(1, 0)), Map.of());

    /** The engine hands a problem on unread. */
    private static final NormalFormProblem PROBLEM = (NormalFormProblem) Proxy.newProxyInstance(
            NormalFormProblem.class.getClassLoader(),
            new Class<?>[] {NormalFormProblem.class},
            (proxy, method, arguments) -> {
                throw new AssertionError(method.getName());
            });

    private record Fake(String id, Supplier<NormalForm.Fold> answer)
            implements NormalFormCalculator, CoefficientCalculator {
        @Override
        public String title() {
            return "A calculator for tests";
        }

        @Override
        public Optional<Result> calculate(NormalFormProblem problem, Monitor monitor) {
            return Optional.empty();
        }

        @Override
        public Optional<NormalForm.Fold> fold(NormalFormProblem problem, Monitor monitor) {
            return Optional.of(answer.get());
        }
    }

    private static RecordingSolvers firstThrows(RuntimeException failure) {
        return new RecordingSolvers(Engine.of(
                new Fake("first", () -> {
                    throw failure;
                }),
                new Fake("second", () -> FORM)));
    }

    private static Engine withPlugin(Supplier<NormalForm.Fold> answer) {
        return Strangers.engine(new Fake("theirs", answer), new Fake("ours", () -> FORM), new Lazy());
    }

    /** Asks for a form only when an entry of its report is opened. */
    private record Lazy() implements Analysis {
        @Override
        public String id() {
            return "lazy";
        }

        @Override
        public String title() {
            return "An analysis for tests";
        }

        @Override
        public List<Option<?>> options() {
            return List.of();
        }

        @Override
        public Result run(Request request, Monitor monitor) {
            Block.Entry entry = new Block.Entry(
                    "1",
                    Block.row(1),
                    () -> List.of(Block.paragraph(request.solvers()
                            .coefficients()
                            .fold(PROBLEM, monitor)
                            .orElseThrow()
                            .leadingDegree())));
            Block.Picture map = new Block.Picture("map", Text.of(), () -> {
                throw new AssertionError("nothing is drawn");
            });
            return Result.builder("")
                    .add(new Block.Explorer(map, Block.row("part"), List.of(entry)))
                    .build();
        }
    }

    @Test
    void aPluginThatOnlyTheReportAsksIsNamedThere() {
        Result result =
                withPlugin(() -> FORM).run("lazy", ModelParser.parse("m", "x' = -x"), Map.of(), 1, Monitor.NONE);
        Block.Explorer explorer = (Block.Explorer) result.report().get(0);
        assertThat(explorer.entries().get(0).details().get())
                .last()
                .isEqualTo(Block.paragraph("This report also uses the normal-form 'theirs' (stranger 1.0.0)."));
    }

    @Test
    void aPluginWhoseFirstCoefficientIsNoNumberIsPassedOver() {
        RecordingSolvers run = new RecordingSolvers(
                withPlugin(() -> new NormalForm.Fold(List.of(1.0), List.of(Coefficient.UNKNOWN), Map.of())));
        assertThat(run.coefficients().fold(PROBLEM, Monitor.NONE)).contains(FORM);
        assertThat(run.warnings()).singleElement().asString().contains("stranger 1.0.0", "no finite number");
    }

    @Test
    void aDivisionByZeroInAPluginIsNotSilent() {
        RecordingSolvers run = new RecordingSolvers(withPlugin(() -> {
            throw new ArithmeticException("/ by zero");
        }));
        assertThatThrownBy(() -> run.coefficients().fold(PROBLEM, Monitor.NONE)).hasMessage("/ by zero");
        assertThat(run.warnings()).singleElement().asString().contains("stranger 1.0.0", "/ by zero");
    }

    @Test
    void aCalculatorThatFailsIsNamedAndPassedOver() {
        RecordingSolvers run = firstThrows(new IllegalStateException("a fault"));
        assertThat(run.coefficients().fold(PROBLEM, Monitor.NONE)).contains(FORM);
        assertThat(run.warnings()).singleElement().asString().contains("'first'", "a fault");
        assertThat(run.used()).extracting(Offer::id).containsExactly("second");
    }

    @Test
    void anObstacleAtThePointOrASpentLimitReachesTheCaller() {
        for (RuntimeException obstacle :
                List.of(new ArithmeticException("it is not smooth"), new Budget.Exceeded("it took too long"))) {
            RecordingSolvers run = firstThrows(obstacle);
            assertThatThrownBy(() -> run.coefficients().fold(PROBLEM, Monitor.NONE))
                    .isSameAs(obstacle);
            assertThat(run.warnings()).isEmpty();
        }
    }
}
