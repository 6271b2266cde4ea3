package org.separatrix.shell.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.separatrix.api.InputException;
import org.separatrix.api.analysis.Result;
import org.separatrix.engine.Delivery;
import org.separatrix.engine.Invocation;
import org.separatrix.engine.OutputFiles;

/** Prints a result and writes it to each {@code --out} file. */
record Outputs(Invocation invocation) {
    /** Refuses a file that cannot be written before any time is spent on the result. */
    static Outputs prepare(Invocation invocation) {
        for (Path file : invocation.outputs()) {
            OutputFiles.check(file);
            invocation.engine().exporter(file.toString());
        }
        Outputs outputs = new Outputs(invocation);
        if (invocation.find(Flags.FIGURE).isPresent()
                && invocation.outputs().stream().noneMatch(outputs::isImage)) {
            throw new InputException("--figure needs an image file to write, as in --out figure.svg");
        }
        return outputs;
    }

    void deliver(Result result) throws IOException {
        deliver(result, invocation.outputs());
    }

    /** One format that cannot hold the result does not cost the others, since it may have taken long to compute. */
    void deliver(Result result, List<Path> files) throws IOException {
        invocation.print(result);
        Delivery whole = new Delivery(invocation.engine(), result);
        Delivery delivery = invocation.find(Flags.FIGURE).map(whole::pick).orElse(whole);
        RuntimeException first = null;
        for (Path file : files) {
            try {
                write(delivery, file);
            } catch (RuntimeException failure) {
                first = first == null ? failure : first;
            }
        }
        if (first != null) {
            throw first;
        }
    }

    private void write(Delivery delivery, Path file) throws IOException {
        delivery.write(file);
        if (!invocation.get(Flags.QUIET)) {
            invocation.err().println("Wrote " + Terminal.printable(file.toString()));
        }
    }

    private boolean isImage(Path file) {
        return Delivery.holdsOneFigure(
                invocation.engine().exporter(file.toString()).service());
    }
}
