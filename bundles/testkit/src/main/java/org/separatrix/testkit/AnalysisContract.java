package org.separatrix.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.separatrix.api.Monitor;
import org.separatrix.api.analysis.Analysis;
import org.separatrix.api.analysis.Option;
import org.separatrix.api.analysis.Request;
import org.separatrix.api.analysis.Result;

/** An analysis declares options that every shell can show, and gives a result that every format can hold. */
public abstract class AnalysisContract extends PluginContract {
    private static final List<String> COMMON = List.of(
            "set", "parameter-set", "time-limit", "json", "out", "figure", "quiet", "threads", "plugins", "help");

    @Override
    protected abstract Analysis plugin();

    /** A request that the analysis answers quickly. Override it if the analysis needs an option or another model. */
    protected Request request() {
        return Request.of(TestHost.get().model("predator-prey"), TestHost.get().solvers());
    }

    @Test
    void declaresItsOptions() {
        Set<String> names = new HashSet<>(COMMON);
        for (Option<?> option : plugin().options()) {
            assertTrue(option.name().matches(NAME), option.name() + " is not lower-case words and hyphens");
            assertTrue(names.add(option.name()), "there is already an option --" + option.name());
            assertFalse(option.help().isBlank(), "no help for --" + option.name());
            if (option.defaultValue().orElse(null) instanceof Number number) {
                double value = number.doubleValue();
                assertTrue(option.min() <= value && value <= option.max(), option.name() + ": default out of bounds");
            }
        }
    }

    @Test
    void hasExamplesThatUseItsOptions() {
        Set<String> names = new HashSet<>(COMMON);
        plugin().options().forEach(option -> names.add(option.name()));
        assertFalse(plugin().examples().isEmpty(), "the help needs an example");
        for (String example : plugin().examples()) {
            assertTrue(example.startsWith(plugin().id() + " "), "an example begins with the command: " + example);
            Pattern.compile(" --([a-z0-9-]+)")
                    .matcher(example)
                    .results()
                    .forEach(flag -> assertTrue(names.contains(flag.group(1)), "no such option:" + flag.group()));
        }
    }

    @Test
    void givesDataAndAReport() throws IOException {
        assertTrue(
                plugin().accepts().containsAll(request().model().traits()), "it does not accept the request's model");
        Result result = plugin().run(request(), Monitor.NONE);
        Checks.isWellFormed(result);
        for (String format : List.of("json", "txt", "html")) {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            TestHost.get().export(result, format, out);
            assertTrue(out.size() > 0, format);
        }
    }

    @Test
    void doesNotDependOnTheNumberOfThreads() {
        assertEquals(
                data(plugin(), request(), Monitor.NONE),
                data(plugin(), request().withThreads(3), Monitor.NONE));
    }

    @Test
    void holdsNoState() {
        Analysis analysis = plugin();
        Checks.holdsNoState(() -> data(analysis, request(), Monitor.NONE));
    }

    @Test
    void isWholeOrCancelled() {
        Checks.isWholeOrCancelled(monitor -> data(plugin(), request(), monitor));
    }

    private static Object data(Analysis analysis, Request request, Monitor monitor) {
        return Checks.comparable(analysis.run(request, monitor).data());
    }
}
