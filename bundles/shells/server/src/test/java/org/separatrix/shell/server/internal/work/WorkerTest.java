package org.separatrix.shell.server.internal.work;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.separatrix.api.ComputationException;
import org.separatrix.api.Monitor;
import org.separatrix.api.analysis.Analysis;
import org.separatrix.api.analysis.Exporter;
import org.separatrix.api.analysis.Option;
import org.separatrix.api.analysis.Request;
import org.separatrix.api.analysis.Result;
import org.separatrix.api.figure.Axis;
import org.separatrix.api.figure.Figure;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.ModelReader;
import org.separatrix.api.report.Block;
import org.separatrix.api.report.Text;
import org.separatrix.engine.Engine;
import org.separatrix.engine.Results;
import org.separatrix.language.ModelParser;

/** A worker in this process, at the far end of two pipes. */
class WorkerTest {
    private static final String SOURCE = "x' = -x";

    private final List<PipeMessage> artifacts = new ArrayList<>();
    private DataOutputStream tasks;
    private DataInputStream answers;
    private FutureTask<Integer> worker;

    private static final class Reader implements ModelReader {
        @Override
        public String id() {
            return "text";
        }

        @Override
        public String title() {
            return "Model files";
        }

        @Override
        public List<String> extensions() {
            return List.of("model");
        }

        @Override
        public Model read(String fileName, byte[] content) {
            return ModelParser.parse(fileName, new String(content, UTF_8));
        }
    }

    /** A format that writes the names of the pictures that it is given. */
    private record Listing(String id, String mediaType) implements Exporter {
        @Override
        public String title() {
            return id;
        }

        @Override
        public void write(Result result, OutputStream out) throws IOException {
            List<String> names = Results.pictures(result.report()).stream()
                    .map(Block.Picture::name)
                    .toList();
            out.write(names.toString().getBytes(UTF_8));
        }
    }

    private static Block.Picture picture(String name) {
        Axis axis = Axis.linear(Text.of("x"), 0, 1);
        return new Block.Picture(name, Text.of(), Figure.builder(axis, axis)::build);
    }

    private static final class Trial implements Analysis {
        private static final Option<String> END =
                Option.text("end", "how to end").orElse("well");

        @Override
        public String id() {
            return "trial";
        }

        @Override
        public String title() {
            return "Two pictures, or a failure";
        }

        @Override
        public List<Option<?>> options() {
            return List.of(END, Option.text("file", "a file").local());
        }

        @Override
        public Result run(Request request, Monitor monitor) {
            return switch (request.get(END)) {
                case "failing" -> throw new ComputationException("no convergence");
                case "greedy" -> throw new OutOfMemoryError();
                default ->
                    Result.builder(title()).add(picture("a")).add(picture("b")).build();
            };
        }
    }

    @BeforeEach
    void start() throws IOException {
        Engine engine = Engine.of(
                new Reader(),
                new Trial(),
                new Listing("json", "application/json"),
                new Listing("svg", "image/svg+xml"),
                new Listing("html", "text/html"));
        Pipe toWorker = Pipe.open();
        Pipe fromWorker = Pipe.open();
        tasks = new DataOutputStream(Channels.newOutputStream(toWorker.sink()));
        answers = new DataInputStream(Channels.newInputStream(fromWorker.source()));
        worker = new FutureTask<>(() -> new Worker(engine, 1, Channels.newOutputStream(fromWorker.sink()))
                .serve(Channels.newInputStream(toWorker.source())));
        new Thread(worker).start();
        assertThat(PipeMessage.read(answers).kind()).isEqualTo(PipeMessage.Kind.READY);
    }

    @AfterEach
    void endsWithItsInput() throws Exception {
        tasks.close();
        assertThat(worker.get()).isZero();
    }

    private static Order order(String source, Map<String, String> options, String... formats) {
        return new Order((ObjectNode)
                Json.tree(Map.of("analysis", "trial", "source", source, "options", options, "formats", formats)));
    }

    /** The last message of the answer. */
    private PipeMessage ask(Task task) throws IOException {
        PipeMessage.of(PipeMessage.Kind.TASK, task.json().put("nanos", Long.MAX_VALUE / 2))
                .write(tasks);
        while (true) {
            PipeMessage message = PipeMessage.read(answers);
            if (message.kind() == PipeMessage.Kind.ARTIFACT) {
                artifacts.add(message);
            } else if (message.kind() != PipeMessage.Kind.PROGRESS) {
                return message;
            }
        }
    }

    private HttpProblem problem(String source, Map<String, String> options) throws IOException {
        return HttpProblem.of(
                ask(Task.of(order(source, options), Task.Goal.ALL)).head());
    }

    @Test
    void aJobGetsJsonAndEachFigureOfItsFormats() throws IOException {
        ask(Task.of(order(SOURCE, Map.of(), "svg"), Task.Goal.ALL));
        assertThat(artifacts)
                .extracting(part -> part.head().get("format").asText() + new String(part.content(), UTF_8))
                .containsExactly("json[a, b]", "svg[a]", "svg[b]");
    }

    @Test
    void aRequestGetsTheFigureThatItNames() throws IOException {
        ask(new Task(order(SOURCE, Map.of()), Task.Goal.ONE, "svg", "b"));
        assertThat(artifacts)
                .extracting(part -> new String(part.content(), UTF_8))
                .containsExactly("[b]");
    }

    @Test
    void aCheckComputesNothing() throws IOException {
        assertThat(ask(Task.of(order(SOURCE, Map.of("end", "failing")), Task.Goal.CHECK))
                        .kind())
                .isEqualTo(PipeMessage.Kind.DONE);
        assertThat(ask(Task.of(order(SOURCE, Map.of(), "gif"), Task.Goal.CHECK)).kind())
                .isEqualTo(PipeMessage.Kind.PROBLEM);
    }

    @Test
    void eachFailureHasItsKindAndLeavesTheWorkerAlive() throws IOException {
        assertThat(problem(SOURCE + "\ny' = )", Map.of()).json().get("line").asInt())
                .isEqualTo(2);
        assertThat(problem(SOURCE, Map.of("file", "a"))).hasMessageContaining("a server does not take it");
        assertThat(problem(SOURCE, Map.of("end", "failing")).kind()).isEqualTo(HttpProblem.Kind.FAILED);
        assertThat(problem(SOURCE, Map.of("end", "greedy")).kind()).isEqualTo(HttpProblem.Kind.PAST_LIMIT);
    }

    @Test
    void strayOutputOnThePipeIsNoticed() {
        DataInputStream stray = new DataInputStream(new ByteArrayInputStream("Hello, world".getBytes(UTF_8)));
        assertThatThrownBy(() -> PipeMessage.read(stray)).hasMessageContaining("no answer");
    }
}
