package org.separatrix.shell.desktop.internal.desk;

import static org.separatrix.engine.ShellWords.quoted;

import java.util.Map;
import org.separatrix.api.model.ModelProvider;
import org.separatrix.engine.Engine;
import org.separatrix.engine.ModelText;

/** The command line, for a POSIX shell, that gives the result on show. */
public final class CommandText {
    private CommandText() {}

    /** The command. A model that is not installed is given on standard input. */
    public static String of(Engine engine, String analysis, Subject subject, Map<String, String> options) {
        ModelSource source = subject.source();
        boolean installed = engine.find(ModelProvider.class, source.id()).isPresent();
        StringBuilder command = new StringBuilder("separatrix " + quoted(analysis) + " ");
        command.append(installed ? quoted(source.id()) : "/dev/stdin");
        subject.changedValues().forEach((name, value) -> command.append(" --set " + quoted(name + "=" + value)));
        options.forEach((name, text) ->
                command.append(" " + quoted("--" + name)).append(text.equals("true") ? "" : " " + quoted(text)));
        if (installed) {
            return command.toString();
        }
        String text = source.language().equals("model") ? source.text() : ModelText.of(engine, subject.base());
        String end = "END";
        while (text.contains(end)) {
            end += "_";
        }
        return command + " <<'" + end + "'\n" + text.stripTrailing() + "\n" + end + "\n";
    }
}
