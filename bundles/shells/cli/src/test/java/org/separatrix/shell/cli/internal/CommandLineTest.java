package org.separatrix.shell.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.separatrix.api.ComputationException;
import org.separatrix.api.Monitor;
import org.separatrix.api.Plugin;
import org.separatrix.api.analysis.Analysis;
import org.separatrix.api.analysis.Exporter;
import org.separatrix.api.analysis.Option;
import org.separatrix.api.analysis.Request;
import org.separatrix.api.analysis.Result;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.ModelProvider;
import org.separatrix.engine.Engine;
import org.separatrix.engine.Offer;
import org.separatrix.engine.Registry;
import org.separatrix.language.ModelParser;

class CommandLineTest {
    private static final Option<Double> STEP =
            Option.number("step", "how far", -9, 9).orElse(1.0);

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();

    private record Pond(String id, Model model) implements ModelProvider {}

    private record Walk(String id, String title, List<Option<?>> options, List<String> examples) implements Analysis {
        @Override
        public Result run(Request request, Monitor monitor) {
            if (request.get(STEP) == 0) {
                throw new ComputationException("it does not move");
            }
            return Result.builder("").put("step", request.get(STEP)).build();
        }
    }

    private record Format(String id, String title, String mediaType) implements Exporter {
        @Override
        public void write(Result result, OutputStream stream) throws IOException {
            stream.write(
                    (id + " " + result.data().get("step") + " " + result.data().get("parameters")).getBytes(UTF_8));
        }
    }

    private int run(String line) {
        Engine engine = Engine.of(
                new Pond("pond", ModelParser.parse("pond.model", "x' = a - x\nparam a = 1")),
                new Walk("walk", "Takes a step", List.of(STEP), List.of("walk pond --step 2")),
                new Format("txt", "", "text/plain"),
                new Format("json", "", "application/json"));
        return run(engine, line);
    }

    private int run(Engine engine, String line) {
        Terminal terminal = new Terminal(new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8), false);
        return new CommandLine(engine, terminal, "1.2.3").run(List.of(line.split(" ", -1)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        walk pond                                | txt 1.0 {a=1.0}
        walk --step -2 pond --json               | json -2.0 {a=1.0}
        --json --threads 1 walk pond --step=1/4  | json 0.25 {a=1.0}
        walk pond --set a=2 --set a=3            | txt 1.0 {a=3.0}
        walk -- pond                             | txt 1.0 {a=1.0}
        """)
    void takesOptionsInAnyPlaceAndSpelling(String line, String printed) {
        assertThat(run(line)).isZero();
        assertThat(out.toString(UTF_8)).isEqualTo(printed);
        assertThat(err.size()).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        walk                          | 2 | an argument is missing; usage: separatrix walk MODEL
        pond                          | 2 | name a command before the model
        walk pond lake                | 2 | 'lake' is not expected
        walk pnod                     | 2 | did you mean 'pond'?
        walk nowhere.model            | 2 | nowhere.model: cannot read it: no such file
        walk pond --stpe 1            | 2 | did you mean '--step'?
        walk pond --step              | 2 | --step needs a value
        walk pond --threads 0         | 2 | out of range
        walk pond --out x.doc         | 2 | must be one of .json, .txt
        walk pond --out no/such/x.txt | 2 | there is no folder
        walk pond --step 0            | 1 | it does not move
        """)
    void failsWithOneLineAndNoResult(String line, int status, String message) {
        assertThat(run(line)).isEqualTo(status);
        assertThat(err.toString(UTF_8).lines()).singleElement().asString().contains(message);
        assertThat(out.size()).isZero();
    }

    @Test
    void anAnalysisWhoseBundleIsGoneNamesIt() {
        Registry bare = new Registry() {
            @Override
            public <T extends Plugin> List<Offer<T>> offers(Class<T> kind) {
                return List.of();
            }

            @Override
            public Optional<String> offerer(Class<? extends Plugin> kind, String id) {
                return Optional.of("org.separatrix.analysis." + id);
            }
        };
        assertThat(run(new Engine(bare), "atlas pond")).isEqualTo(2);
        assertThat(err.toString(UTF_8)).contains("needs the bundle org.separatrix.analysis.atlas");
    }

    @Test
    void writesEachFileInTheFormatOfItsEnding(@TempDir Path folder) {
        assertThat(run("walk pond --quiet --out " + folder.resolve("a.txt") + " --out " + folder.resolve("a.JSON")))
                .isZero();
        assertThat(folder.resolve("a.txt")).hasContent("txt 1.0 {a=1.0}");
        assertThat(folder.resolve("a.JSON")).hasContent("json 1.0 {a=1.0}");
        assertThat(out.size() + err.size()).isZero();
    }

    @Test
    void helpComesFromTheDeclaration() {
        assertThat(run("walk -h")).isZero();
        assertThat(out.toString(UTF_8)).contains("--step NUMBER  how far (default 1)", "separatrix walk pond --step 2");
    }

    @Test
    void aBarShowsTheFractionAndNoControlCharacter() {
        assertThat(ProgressBar.line("cycles\u001b[2J", 0.5)).isEqualTo("[############------------] 50% cycles?[2J");
    }
}
