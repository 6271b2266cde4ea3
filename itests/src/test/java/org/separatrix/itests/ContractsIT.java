package org.separatrix.itests;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
import org.separatrix.api.Plugin;
import org.separatrix.api.analysis.Analysis;
import org.separatrix.api.analysis.Option;
import org.separatrix.api.analysis.Request;
import org.separatrix.api.local.EquilibriumClassifier;
import org.separatrix.api.local.NormalFormCalculator;
import org.separatrix.api.model.ModelProvider;
import org.separatrix.api.model.Range;
import org.separatrix.api.model.Rational;
import org.separatrix.itests.harness.Installation;
import org.separatrix.testkit.AnalysisContract;
import org.separatrix.testkit.ClassifierContract;
import org.separatrix.testkit.ModelContract;
import org.separatrix.testkit.NormalFormContract;
import org.separatrix.testkit.TestHost;

/** Every installed service passes the contract that a stranger's has to. */
class ContractsIT {
    private static final String HERE = "org.separatrix.itests.ContractsIT#";

    @BeforeAll
    static void nameTheInstallation() {
        System.setProperty("separatrix.home", Installation.home().toString());
        System.setProperty("separatrix.plugins", "none");
    }

    private static <T extends Plugin> List<Named<T>> all(Class<T> kind) {
        return TestHost.get().services(kind).stream()
                .map(service -> Named.of(service.id(), service))
                .toList();
    }

    static List<Named<ModelProvider>> models() {
        return all(ModelProvider.class);
    }

    static List<Named<EquilibriumClassifier>> classifiers() {
        return all(EquilibriumClassifier.class);
    }

    static List<Named<NormalFormCalculator>> calculators() {
        return all(NormalFormCalculator.class);
    }

    static List<Named<Analysis>> analyses() {
        return all(Analysis.class);
    }

    @Nested
    @ParameterizedClass
    @MethodSource(HERE + "models")
    class Models extends ModelContract {
        @Parameter
        ModelProvider service;

        @Override
        protected ModelProvider plugin() {
            return service;
        }
    }

    @Nested
    @ParameterizedClass
    @MethodSource(HERE + "classifiers")
    class Classifiers extends ClassifierContract {
        @Parameter
        EquilibriumClassifier service;

        @Override
        protected EquilibriumClassifier plugin() {
            return service;
        }

        @Override
        protected List<NormalFormCalculator> installedCalculators() {
            return TestHost.get().services(NormalFormCalculator.class);
        }
    }

    @Nested
    @ParameterizedClass
    @MethodSource(HERE + "calculators")
    class Calculators extends NormalFormContract {
        @Parameter
        NormalFormCalculator service;

        @Override
        protected NormalFormCalculator plugin() {
            return service;
        }
    }

    @Nested
    @ParameterizedClass
    @MethodSource(HERE + "analyses")
    class Analyses extends AnalysisContract {
        @Parameter
        Analysis service;

        @Override
        protected Analysis plugin() {
            return service;
        }

        /** Gives the options that some analysis needs; the others do not ask for them. */
        @Override
        protected Request request() {
            Request request = super.request()
                    .with(Option.number("until", "", 0, 10), 10.0)
                    .with(Option.values("at", ""), Map.of("x", Rational.ZERO, "y", Rational.ZERO));
            return service.id().equals("sweep")
                    ? request.with(Option.ranges("vary", ""), Map.of("p12", Range.of(0, 1)))
                            .with(Option.text("grid", ""), "5")
                    : request;
        }
    }
}
