package org.separatrix.shell.cli.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import org.separatrix.api.ComputationException;
import org.separatrix.api.InputException;
import org.separatrix.api.analysis.Analysis;
import org.separatrix.api.model.ModelProvider;
import org.separatrix.engine.Command;
import org.separatrix.engine.Engine;
import org.separatrix.engine.Faults;
import org.separatrix.engine.Names;
import org.separatrix.engine.Offer;

/** Runs one command line, and turns whatever goes wrong into one message and an exit status. */
final class CommandLine {
    private static final int FAILED = 1;
    private static final int BAD_INPUT = 2;
    private static final int INTERRUPTED = 130;

    private final Engine engine;
    private final Terminal terminal;
    private final String version;

    CommandLine(Engine engine, Terminal terminal, String version) {
        this.engine = engine;
        this.terminal = terminal;
        this.version = version;
    }

    int run(List<String> words) {
        try {
            int status = dispatch(words);
            return status == 0 && terminal.out().checkError() ? fail("cannot write to standard output") : status;
        } catch (InputException fault) {
            String message = String.valueOf(fault.getMessage());
            terminal.err().println(Terminal.printable(fault.file().isEmpty() ? "separatrix: " + message : message));
            return BAD_INPUT;
        } catch (CancellationException | InterruptedException stopped) {
            return INTERRUPTED;
        } catch (ComputationException | IOException | UncheckedIOException failure) {
            debug(failure);
            return fail(String.valueOf(failure.getMessage()));
        } catch (RuntimeException | Error fault) {
            debug(fault);
            return fail(Faults.describe(fault) + " (SEPARATRIX_DEBUG=1 shows where)");
        }
    }

    private int fail(String message) {
        terminal.err().println("separatrix: " + Terminal.printable(message));
        return FAILED;
    }

    private void debug(Throwable failure) {
        if (System.getenv("SEPARATRIX_DEBUG") != null) {
            failure.printStackTrace(terminal.err());
        }
    }

    private int dispatch(List<String> all) throws IOException, InterruptedException {
        List<String> words = commandFirst(all);
        String first = words.isEmpty() ? "help" : words.get(0);
        List<String> rest = words.subList(Math.min(1, words.size()), words.size());
        if (first.equals("--version") || first.equals("-V")) {
            terminal.out().println("Separatrix " + version);
            return 0;
        }
        engine.registry()
                .addPluginFolders(Arguments.scan(words, Flags.PLUGINS).stream()
                        .map(Engine::path)
                        .toList());
        if (first.equals("--complete")) {
            new Completion(engine, this).after(rest).forEach(terminal.out()::println);
            return 0;
        }
        if (first.equals("help") || isHelp(first)) {
            boolean general = rest.isEmpty() || rest.get(0).startsWith("-");
            terminal.out().print(general ? Help.overview(analyses(), others()) : Help.of(command(rest.get(0))));
            return 0;
        }
        Command command = command(first);
        if (rest.stream().takeWhile(word -> !word.equals("--")).anyMatch(CommandLine::isHelp)) {
            terminal.out().print(Help.of(command));
            return 0;
        }
        Arguments given = Arguments.parse(rest, Flags.with(command.options()));
        boolean drawn = terminal.interactive() && !given.find(Flags.QUIET).orElseThrow();
        Session session = new Session(engine, terminal, command, given, new ProgressBar(terminal.err(), drawn));
        try {
            return command.run(session);
        } finally {
            session.monitor().clear();
        }
    }

    /** Lets the shell's own options stand before the command, as they do in an alias. */
    private static List<String> commandFirst(List<String> words) {
        int at = 0;
        while (at < words.size()) {
            String word = words.get(at);
            int length = Flags.OWN.stream()
                    .filter(flag -> word.equals("--" + flag.name()) || word.startsWith("--" + flag.name() + "="))
                    .mapToInt(flag -> flag.defaultValue().isPresent() || word.contains("=") ? 1 : 2)
                    .sum();
            if (length == 0) {
                break;
            }
            at = Math.min(words.size(), at + length);
        }
        List<String> ordered = new ArrayList<>(at < words.size() ? words.subList(at, at + 1) : List.of("help"));
        ordered.addAll(words.subList(0, at));
        ordered.addAll(words.subList(Math.min(words.size(), at + 1), words.size()));
        return ordered;
    }

    private static boolean isHelp(String word) {
        return word.equals("--help") || word.equals("-h");
    }

    Command command(String name) {
        engine.registry().load(name);
        Optional<Command> found = find(name);
        if (found.isEmpty()) {
            engine.registry().loadAll();
            found = find(name);
        }
        if (found.isEmpty() && engine.registry().commands().containsKey(name)) {
            throw new ComputationException("the bundle of '" + name + "' did not start (SEPARATRIX_DEBUG=1 shows why)");
        }
        if (found.isEmpty() && engine.registry().offerer(Analysis.class, name).isPresent()) {
            // The engine's refusal names the missing bundle.
            return new AnalysisCommand(engine.offer(Analysis.class, name).service());
        }
        if (found.isEmpty()
                && (name.contains(".") || engine.find(ModelProvider.class, name).isPresent())) {
            throw new InputException("name a command before the model, as in: separatrix equilibria " + name);
        }
        return found.orElseThrow(() -> Names.unknown("command", name, names()));
    }

    private Optional<Command> find(String name) {
        Optional<Offer<Command>> command = engine.find(Command.class, name);
        return command.filter(offer -> !engine.registry().yields(offer.origin()))
                .map(Offer::service)
                .or(() -> engine.find(Analysis.class, name).map(offer -> new AnalysisCommand(offer.service())))
                .or(() -> command.map(Offer::service));
    }

    List<String> names() {
        List<String> names = new ArrayList<>(analyses().keySet());
        names.addAll(others().keySet());
        return names;
    }

    private Map<String, String> analyses() {
        Map<String, String> titles = new TreeMap<>();
        engine.services(Analysis.class).forEach(analysis -> titles.put(analysis.id(), analysis.title()));
        return titles;
    }

    private Map<String, String> others() {
        Map<String, String> titles = new TreeMap<>(engine.registry().commands());
        engine.services(Command.class).forEach(command -> titles.put(command.id(), command.title()));
        titles.keySet().removeAll(analyses().keySet());
        return titles;
    }
}
