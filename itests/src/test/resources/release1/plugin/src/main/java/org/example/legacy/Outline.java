package org.example.legacy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.separatrix.api.analysis.Exporter;
import org.separatrix.api.analysis.Result;
import org.separatrix.api.figure.Figure;
import org.separatrix.api.report.Block;

/** The title, the warnings, the fields, the headings and the figures of a result. */
@Component(service = Exporter.class)
public final class Outline implements Exporter {
    @Override
    public String id() {
        return "outline";
    }

    @Override
    public String title() {
        return "The outline of a result";
    }

    @Override
    public String mediaType() {
        return "text/plain";
    }

    @Override
    public void write(Result result, OutputStream out) throws IOException {
        String head = result.title() + "\n" + result.warnings() + "\n" + result.data().keySet() + "\n";
        out.write((head + lines(result.report())).getBytes(StandardCharsets.UTF_8));
    }

    private static String lines(List<Block> blocks) {
        StringBuilder lines = new StringBuilder();
        for (Block block : blocks) {
            if (block instanceof Block.Section section) {
                lines.append(section.heading().parts() + "\n" + lines(section.blocks()));
            } else if (block instanceof Block.Picture picture) {
                Figure figure = picture.figure().get();
                lines.append(picture.name() + ": " + figure.marks().size() + " marks up to " + figure.x().max() + "\n");
            }
        }
        return lines.toString();
    }
}
