package org.separatrix.engine;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.separatrix.api.Plugin;
import org.separatrix.api.analysis.Analysis;
import org.separatrix.api.analysis.Exporter;
import org.separatrix.api.batch.BatchIntegrator;
import org.separatrix.api.integration.Integrator;
import org.separatrix.api.local.EquilibriumClassifier;
import org.separatrix.api.local.NormalFormCalculator;
import org.separatrix.api.model.ModelProvider;
import org.separatrix.api.model.ModelReader;
import org.separatrix.api.model.ModelWriter;
import org.separatrix.api.view.View;

/** The kinds of service, by the names that users see. */
public final class Kinds {
    /** Each kind's interface with its name. */
    public static final Map<Class<? extends Plugin>, String> ALL = all();

    private Kinds() {}

    private static Map<Class<? extends Plugin>, String> all() {
        Map<Class<? extends Plugin>, String> kinds = new LinkedHashMap<>();
        kinds.put(ModelProvider.class, "model");
        kinds.put(Integrator.class, "integrator");
        kinds.put(BatchIntegrator.class, "batch-integrator");
        kinds.put(EquilibriumClassifier.class, "classifier");
        kinds.put(NormalFormCalculator.class, "normal-form");
        kinds.put(Analysis.class, "analysis");
        kinds.put(ModelReader.class, "reader");
        kinds.put(ModelWriter.class, "writer");
        kinds.put(Exporter.class, "exporter");
        kinds.put(View.class, "view");
        kinds.put(Command.class, "command");
        kinds.put(DynamicsProvider.class, "dynamics");
        return Collections.unmodifiableMap(kinds);
    }

    /** The name of a kind. */
    public static String name(Class<? extends Plugin> kind) {
        return ALL.getOrDefault(kind, kind.getSimpleName());
    }
}
