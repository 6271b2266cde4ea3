package org.separatrix.shell.cli.internal;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.separatrix.api.InputException;
import org.separatrix.api.analysis.Option;
import org.separatrix.api.analysis.Result;
import org.separatrix.api.model.Model;
import org.separatrix.engine.Command;
import org.separatrix.engine.Engine;
import org.separatrix.engine.Invocation;
import org.separatrix.engine.Settings;

/** One command with its parsed arguments. */
record Session(Engine engine, Terminal terminal, Command command, Arguments given, ProgressBar monitor)
        implements Invocation {
    @Override
    public List<String> arguments(int least, int most) {
        List<String> words = given.positional();
        if (words.size() < least || words.size() > most) {
            String fault =
                    words.size() < least ? "an argument is missing" : "'" + words.get(most) + "' is not expected";
            throw new InputException(fault + "; usage: " + Help.usage(command));
        }
        return words;
    }

    @Override
    public <T> Optional<T> find(Option<T> option) {
        return given.find(option);
    }

    @Override
    public Model model(String idOrFile) {
        return Settings.apply(engine.open(idOrFile), given.options());
    }

    @Override
    public List<Path> outputs() {
        return given.texts(Flags.OUT).stream().map(Engine::path).toList();
    }

    @Override
    public List<Path> pluginFolders() {
        return given.texts(Flags.PLUGINS).stream().map(Engine::path).toList();
    }

    @Override
    public int threads() {
        return find(Flags.THREADS).orElse(Runtime.getRuntime().availableProcessors());
    }

    @Override
    public boolean json() {
        return get(Flags.JSON);
    }

    @Override
    public void print(Result result) throws IOException {
        monitor.clear();
        if (json() || !get(Flags.QUIET)) {
            OutputStream buffered = new BufferedOutputStream(terminal.out(), 1 << 16);
            engine.export(result, json() ? "json" : "txt", buffered);
            buffered.flush();
        } else {
            result.warnings().forEach(warning -> err().println("warning: " + Terminal.printable(warning)));
        }
    }

    @Override
    public PrintStream out() {
        return terminal.out();
    }

    @Override
    public PrintStream err() {
        return terminal.err();
    }
}
