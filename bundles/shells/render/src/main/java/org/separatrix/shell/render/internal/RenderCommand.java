package org.separatrix.shell.render.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.separatrix.api.InputException;
import org.separatrix.api.analysis.Exporter;
import org.separatrix.api.analysis.Option;
import org.separatrix.api.analysis.Result;
import org.separatrix.engine.Command;
import org.separatrix.engine.CommonOptions;
import org.separatrix.engine.Delivery;
import org.separatrix.engine.Engine;
import org.separatrix.engine.Invocation;
import org.separatrix.engine.OutputFiles;

/** The {@code render} command: prints and writes a stored result as its analysis would have. */
@Component(service = Command.class)
public final class RenderCommand implements Command {
    private static final Option<String> FIGURE = Option.text("figure", "the figure for an image file");

    @Override
    public String id() {
        return "render";
    }

    @Override
    public String title() {
        return "Write a stored report in other formats, without computing again";
    }

    @Override
    public String usage() {
        return "FILE.report";
    }

    @Override
    public List<String> examples() {
        return List.of(
                "render atlas.report --out atlas.svg --out atlas.html",
                "render atlas.report --figure 12 --out portrait.pdf");
    }

    @Override
    public int run(Invocation invocation) throws IOException {
        String name = invocation.arguments(1, 1).get(0);
        for (Option<?> setting : List.of(CommonOptions.SET, CommonOptions.PARAMETER_SET)) {
            if (invocation.find(Option.text(setting.name(), setting.help())).isPresent()) {
                throw new InputException(
                        "render computes nothing, so it takes no --" + setting.name() + "; run the analysis again");
            }
        }
        Engine engine = invocation.engine();
        invocation.outputs().forEach(OutputFiles::check);
        List<Exporter> formats = invocation.outputs().stream()
                .map(file -> engine.exporter(file.toString()).service())
                .toList();
        Optional<String> figure = invocation.find(FIGURE);
        if (figure.isPresent() && formats.stream().noneMatch(Delivery::holdsOneFigure)) {
            throw new InputException("--figure needs an image file to write, as in --out figure.svg");
        }
        // Figures need no display, and a forwarded one that has gone would stop them.
        System.getProperties().putIfAbsent("java.awt.headless", "true");
        Result result = read(name);
        Delivery whole = new Delivery(engine, result);
        Delivery delivery = figure.map(whole::pick).orElse(whole);
        invocation.print(result);
        for (Path file : invocation.outputs()) {
            delivery.write(file);
        }
        return 0;
    }

    private static Result read(String name) {
        try (InputStream in = Files.newInputStream(Engine.path(name))) {
            return ReportFile.read(name, in, ReportFile.MOST_BYTES);
        } catch (IOException failure) {
            throw new InputException(name, 0, 0, "cannot read it: " + OutputFiles.reason(failure));
        }
    }
}
