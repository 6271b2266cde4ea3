package org.separatrix.shell.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.separatrix.api.InputException;
import org.separatrix.api.analysis.Analysis;
import org.separatrix.api.analysis.Option;
import org.separatrix.api.analysis.Result;
import org.separatrix.api.model.Model;
import org.separatrix.engine.Command;
import org.separatrix.engine.Engine;
import org.separatrix.engine.Invocation;

/** The command that any analysis is: a model, the declared options, and the result printed and written. */
record AnalysisCommand(Analysis analysis) implements Command {
    /** An analysis with a local option of this name is handed the first CSV file, and writes it while it runs. */
    private static final String STREAM = "csv";

    @Override
    public String id() {
        return analysis.id();
    }

    @Override
    public String title() {
        return analysis.title();
    }

    @Override
    public String usage() {
        return "MODEL";
    }

    @Override
    public List<Option<?>> options() {
        return analysis.options();
    }

    @Override
    public List<String> examples() {
        return analysis.examples();
    }

    @Override
    public int run(Invocation invocation) throws IOException {
        // Figures need no display, and a forwarded one that has gone would stop them.
        System.getProperties().putIfAbsent("java.awt.headless", "true");
        Engine engine = invocation.engine();
        String name = invocation.arguments(1, 1).get(0);
        Model model = engine.open(name);
        for (Path file : invocation.outputs()) {
            if (Files.exists(file) && Files.exists(Path.of(name)) && Files.isSameFile(file, Path.of(name))) {
                throw new InputException("cannot write " + file + ": it is the model's own file");
            }
        }
        Outputs outputs = Outputs.prepare(invocation);
        Map<String, List<String>> options =
                new LinkedHashMap<>(((Session) invocation).given().options());
        for (Option<?> flag : Flags.OWN) {
            if (options().stream().noneMatch(option -> option.name().equals(flag.name()))) {
                options.remove(flag.name());
            }
        }
        List<Path> files = new ArrayList<>(invocation.outputs());
        Optional<Path> streamed = files.stream().filter(this::streams).findFirst();
        if (streamed.isPresent() && !options.containsKey(STREAM)) {
            options.put(STREAM, List.of(streamed.get().toString()));
            files.remove(streamed.get());
        }
        Result result = engine.run(id(), model, options, invocation.threads(), invocation.monitor());
        outputs.deliver(result, files);
        return 0;
    }

    private boolean streams(Path file) {
        return Engine.ending(file.toString()).equals(STREAM)
                && (Files.isRegularFile(file) || !Files.exists(file))
                && options().stream()
                        .anyMatch(option -> option.isLocal() && option.name().equals(STREAM));
    }
}
