package org.separatrix.shell.cli.internal.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.separatrix.api.InputException;
import org.separatrix.api.Monitor;
import org.separatrix.api.analysis.Result;
import org.separatrix.api.report.Block;
import org.separatrix.api.report.Text;
import org.separatrix.drawing.PictureNames;
import org.separatrix.engine.Command;
import org.separatrix.engine.Engine;
import org.separatrix.engine.Invocation;
import org.separatrix.engine.Names;
import org.separatrix.engine.Origin;
import org.separatrix.engine.OutputFiles;
import org.separatrix.engine.Resource;
import org.separatrix.engine.Results;

/** Runs a study, and writes its report and its figures into a folder. */
@Component(service = Command.class)
public final class StudyCommand implements Command {
    private static final String HEADER = "Separatrix-Studies";

    /** The share of the progress that the analyses get; drawing has the rest. */
    private static final double RUNNING = 0.9;

    @Override
    public String id() {
        return "study";
    }

    @Override
    public String title() {
        return "Run the analyses of a study file into one report; alone, list the installed studies";
    }

    @Override
    public String usage() {
        return "[FILE-OR-ID --out DIR]";
    }

    @Override
    public List<String> examples() {
        return List.of("study", "study bazykin --out bazykin", "study lake.study --out report");
    }

    @Override
    public int run(Invocation invocation) throws IOException {
        Engine engine = invocation.engine();
        List<String> named = invocation.arguments(0, 1);
        if (named.isEmpty()) {
            invocation.print(listing(engine));
            return 0;
        }
        Resource file = find(engine, named.get(0));
        StudyPlan plan = new StudyPlan(engine, file);
        Path folder = folder(invocation.outputs());
        Map<StudyStatement, Result> results = new LinkedHashMap<>();
        double count = plan.jobs().size();
        plan.jobs().forEach((line, job) -> {
            Monitor monitor =
                    invocation.monitor().part(RUNNING * results.size() / count, RUNNING * (results.size() + 1) / count);
            monitor.progress(job.analysis(), 0);
            results.put(
                    line,
                    line.placing(() -> engine.run(
                            job.analysis(), job.subject().model(), job.options(), invocation.threads(), monitor)));
        });
        String title = title(plan.lines(), file);
        Result.Builder study = Result.builder(title)
                .put("format", Results.FORMAT)
                .put("study", file.id())
                .put("title", title);
        List<Block> blocks = PictureNames.distinct(Composition.of(plan, results));
        blocks.forEach(study::add);
        Colophon.add(engine, plan, results, study);
        List<String> warnings = results.values().stream()
                .flatMap(result -> result.warnings().stream())
                .distinct()
                .toList();
        Result whole = study.put("warnings", warnings).build();

        invocation.monitor().progress("drawing", RUNNING);
        int figures = write(engine, whole, folder);
        Result.Builder summary = Result.builder(title).putAll(whole.data());
        warnings.forEach(summary::warn);
        invocation.print(summary.add(Block.paragraph("Wrote " + folder.resolve("index.html")
                        + ", report.tex, results.json and " + figures + " figures, each as PDF and SVG."))
                .build());
        return 0;
    }

    private static String title(List<StudyStatement> lines, Resource file) {
        return lines.stream()
                .filter(line -> line.keyword() == StudyStatement.Keyword.TITLE)
                .map(StudyStatement::rest)
                .findFirst()
                .orElse(file.id());
    }

    private static Result listing(Engine engine) {
        List<Map<String, Object>> studies = new ArrayList<>();
        List<List<Text>> rows = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        for (Resource file : engine.resources(HEADER)) {
            try {
                String title = title(StudyStatement.read(file.path(), file.read()), file);
                studies.add(Results.object(
                        "id", file.id(), "title", title, "bundle", file.origin().bundle()));
                rows.add(Block.row(file.id(), title));
            } catch (InputException fault) {
                warnings.add(file.origin() + ": " + fault.getMessage());
            }
        }
        Result.Builder result =
                Result.builder("Studies").put("format", Results.FORMAT).put("studies", studies);
        warnings.forEach(result::warn);
        return result.put("warnings", warnings)
                .add(new Block.Table(Text.of(), Block.row("id", "title"), rows))
                .build();
    }

    private static Resource find(Engine engine, String name) {
        List<Resource> installed = engine.resources(HEADER);
        return installed.stream()
                .filter(study -> study.id().equals(name))
                .findFirst()
                .orElseGet(() -> {
                    if (Engine.ending(name).isEmpty() && !Files.isRegularFile(Engine.path(name))) {
                        throw Names.unknown(
                                "study",
                                name,
                                installed.stream().map(Resource::id).toList());
                    }
                    return new Resource(
                            name, new Origin(name, "", false), path -> Files.newInputStream(Engine.path(path)));
                });
    }

    private static Path folder(List<Path> outputs) {
        if (outputs.size() != 1) {
            throw new InputException("a study is written into one folder: give --out DIR");
        }
        Path folder = outputs.get(0);
        try {
            Files.createDirectories(folder);
        } catch (IOException failure) {
            String reason = Files.exists(folder) ? "a file has that name" : OutputFiles.reason(failure);
            throw new InputException("cannot make the folder " + folder + ": " + reason);
        }
        OutputFiles.check(folder.resolve("index.html"));
        return folder;
    }

    /** Returns the number of figures. The page comes last, so that a page is never newer than its figures. */
    private static int write(Engine engine, Result study, Path folder) throws IOException {
        List<Block.Picture> pictures = PictureNames.all(study.report());
        for (Block.Picture picture : pictures) {
            Result alone = Result.builder(study.title()).add(picture).build();
            for (String format : List.of("pdf", "svg")) {
                engine.export(alone, folder.resolve(picture.name() + "." + format));
            }
        }
        for (String name : List.of("results.json", "report.tex", "index.html")) {
            engine.export(study, folder.resolve(name));
        }
        return pictures.size();
    }
}
