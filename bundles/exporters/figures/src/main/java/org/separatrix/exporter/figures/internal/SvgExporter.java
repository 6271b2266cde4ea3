package org.separatrix.exporter.figures.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.osgi.service.component.annotations.Component;
import org.separatrix.api.analysis.Exporter;
import org.separatrix.api.analysis.Result;
import org.separatrix.api.report.Block;
import org.separatrix.drawing.Blocks;
import org.separatrix.drawing.FileFormat;
import org.separatrix.drawing.layout.Layout;
import org.separatrix.drawing.paint.SvgPainter;
import org.separatrix.drawing.typeset.Plain;

/** Writes the report's first figure as SVG. */
@Component(service = Exporter.class)
public final class SvgExporter extends FileFormat {
    public SvgExporter() {
        super("svg", "image/svg+xml", "A figure as a vector drawing that can be edited");
    }

    @Override
    public void write(Result result, OutputStream out) throws IOException {
        Block.Picture picture = Blocks.firstPicture(result);
        String svg = SvgPainter.paint(Layout.of(picture.figure().get()), Plain.of(picture.caption()));
        out.write(svg.getBytes(StandardCharsets.UTF_8));
    }
}
