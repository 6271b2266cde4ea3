package org.separatrix.exporter.figures.internal;

import java.io.IOException;
import java.io.OutputStream;
import org.osgi.service.component.annotations.Component;
import org.separatrix.api.ComputationException;
import org.separatrix.api.analysis.Exporter;
import org.separatrix.api.analysis.Result;
import org.separatrix.drawing.Blocks;
import org.separatrix.drawing.FileFormat;
import org.separatrix.drawing.layout.Layout;
import org.separatrix.drawing.scene.Scene;

/** Writes the report's first figure as PNG, at the 300 dots per inch that journals ask for. */
@Component(service = Exporter.class)
public final class PngExporter extends FileFormat {
    public PngExporter() {
        super("png", "image/png", "A figure as an image of 300 dots per inch");
    }

    @Override
    public void write(Result result, OutputStream out) throws IOException {
        Scene scene = Layout.of(Blocks.firstPicture(result).figure().get());
        try {
            out.write(Rasteriser.png(scene));
        } catch (LinkageError | InternalError e) {
            throw new ComputationException(
                    "this Java runtime cannot draw text: install its font libraries and a font, or write SVG", e);
        }
    }
}
