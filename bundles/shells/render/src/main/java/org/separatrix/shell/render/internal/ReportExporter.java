package org.separatrix.shell.render.internal;

import java.io.IOException;
import java.io.OutputStream;
import org.osgi.service.component.annotations.Component;
import org.separatrix.api.analysis.Exporter;
import org.separatrix.api.analysis.Result;

/** Writes a result in its stored form. */
@Component(service = Exporter.class)
public final class ReportExporter implements Exporter {
    @Override
    public String id() {
        return "report";
    }

    @Override
    public String title() {
        return "The whole result, to be rendered later";
    }

    @Override
    public String mediaType() {
        return "application/vnd.separatrix.report+json";
    }

    @Override
    public void write(Result result, OutputStream out) throws IOException {
        ReportFile.write(result, out, ReportFile.MOST_BYTES);
    }
}
