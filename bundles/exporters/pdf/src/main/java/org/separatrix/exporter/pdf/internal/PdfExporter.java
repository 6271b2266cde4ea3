package org.separatrix.exporter.pdf.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.osgi.service.component.annotations.Component;
import org.separatrix.api.analysis.Exporter;
import org.separatrix.api.analysis.Result;
import org.separatrix.api.report.Block;
import org.separatrix.drawing.Blocks;
import org.separatrix.drawing.FileFormat;
import org.separatrix.drawing.layout.Layout;
import org.separatrix.drawing.typeset.Plain;

/** Writes the report's first figure as a PDF page of its own size, with the font embedded. */
@Component(service = Exporter.class)
public final class PdfExporter extends FileFormat {
    public PdfExporter() {
        super("pdf", "application/pdf", "A figure as a vector PDF, for LaTeX and for print");
    }

    @Override
    public void write(Result result, OutputStream out) throws IOException {
        Block.Picture picture = Blocks.firstPicture(result);
        ByteArrayOutputStream pdf = new ByteArrayOutputStream();
        try (PDDocument document = new PDDocument()) {
            PdfPainter.addPage(document, Layout.of(picture.figure().get()));
            String caption = Plain.of(picture.caption());
            document.getDocumentInformation().setTitle(caption);
            document.getDocumentInformation().setCreator("Separatrix");
            // PDFBox would take the id from the clock, and the same figure would differ from run to run.
            document.setDocumentId((long) caption.hashCode());
            // Without object streams the file is PDF 1.4, which every pdflatex includes with no warning.
            document.save(pdf, CompressParameters.NO_COMPRESSION);
        }
        pdf.writeTo(out);
    }
}
