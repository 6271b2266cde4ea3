package org.separatrix.shell.cli.internal.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.separatrix.api.analysis.Result;
import org.separatrix.api.report.Block;
import org.separatrix.api.report.Text;
import org.separatrix.drawing.typeset.Plain;
import org.separatrix.engine.Command;
import org.separatrix.engine.Engine;
import org.separatrix.engine.ModelText;
import org.separatrix.engine.Results;

/** What a reader needs to repeat a study: the version, the models, the bundles, the solvers and the tolerances. */
final class Colophon {
    private Colophon() {}

    /** Adds the record to the study's data, and as its last section. */
    static void add(Engine engine, StudyPlan plan, Map<StudyStatement, Result> results, Result.Builder study) {
        Set<Object> bundles = new LinkedHashSet<>();
        Map<String, List<Set<String>>> settings = new TreeMap<>();
        List<Map<String, Object>> runs = new ArrayList<>();
        results.forEach((line, result) -> {
            StudyPlan.Job job = Objects.requireNonNull(plan.jobs().get(line));
            runs.add(Results.object("line", line.number(), "command", job.command(), "result", result.data()));
            bundles.addAll(entries(result.data().get("bundles")));
            List<Set<String>> used =
                    settings.computeIfAbsent(job.analysis(), first -> List.of(new TreeSet<>(), new TreeSet<>()));
            entries(result.data().get("solvers"))
                    .forEach(solver -> used.get(0).add(String.valueOf(((Map<?, ?>) solver).get("id"))));
            if (result.data().get("tolerances") instanceof Map<?, ?> tolerances) {
                tolerances.forEach((name, value) ->
                        used.get(1).add(name + " " + (value instanceof Number number ? Plain.number(number) : value)));
            }
        });
        String version = engine.offer(Command.class, "study").origin().version().replace(".SNAPSHOT", "-SNAPSHOT");
        Map<String, String> models = new LinkedHashMap<>();
        plan.models()
                .values()
                .forEach(subject -> models.computeIfAbsent(
                        subject.name(), name -> ModelText.orElse(engine, subject.model(), reason -> "# " + reason)));

        List<Block> blocks = new ArrayList<>();
        blocks.add(Block.paragraph("Separatrix " + version
                + " made this report. Each result has its command beside it, and results.json holds all the numbers."));
        List<List<Text>> rows = new ArrayList<>();
        settings.forEach((analysis, used) ->
                rows.add(Block.row(analysis, String.join(", ", used.get(0)), String.join(", ", used.get(1)))));
        blocks.add(new Block.Table(Text.of(), Block.row("analysis", "solvers", "tolerances"), rows));
        models.forEach((name, text) ->
                blocks.addAll(List.of(Block.paragraph("The model " + name + ":"), new Block.Verbatim(text))));
        study.put("version", version)
                .put("models", models)
                .put("bundles", List.copyOf(bundles))
                .put("runs", runs);
        study.add(new Block.Section(Text.of("To repeat this study"), blocks));
    }

    private static List<?> entries(@Nullable Object value) {
        return value instanceof List<?> list ? list : List.of();
    }
}
