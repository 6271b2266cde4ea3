package org.separatrix.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.separatrix.api.InputException;
import org.separatrix.api.analysis.Exporter;
import org.separatrix.api.analysis.Result;
import org.separatrix.api.figure.Axis;
import org.separatrix.api.figure.Figure;
import org.separatrix.api.report.Block;
import org.separatrix.api.report.Text;

class DeliveryTest {
    private static final Exporter IMAGE = new Listing("svg", "image/svg+xml");
    private static final Exporter PAGE = new Listing("html", "text/html");

    private final Result result = Result.builder("A result")
            .add(new Block.Panel(Text.of(), List.of(picture("first"), picture("first"))))
            .add(new Block.Section(
                    Text.of(),
                    List.of(new Block.Explorer(
                            picture("map"),
                            Block.row("part"),
                            List.of(new Block.Entry("7", Block.row(7), () -> List.of(picture("inner"))))))))
            .build();
    private final Delivery delivery = new Delivery(Engine.of(IMAGE, PAGE), result);

    @TempDir
    Path folder;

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

    private String written(Delivery chosen, String file) throws IOException {
        chosen.write(folder.resolve(file));
        return Files.readString(folder.resolve(file));
    }

    @Test
    void aFormatOfOneFigureHasAPartForEach() {
        assertThat(Delivery.parts(result, IMAGE)).containsExactly("first", "map");
        assertThat(Delivery.parts(result, new Listing("pdf", "application/pdf")))
                .containsExactly("first", "map");
        assertThat(Delivery.parts(result, PAGE)).containsExactly("");
    }

    @Test
    void aPickedFigureNarrowsImagesAlone() throws IOException {
        assertThat(written(delivery.pick("map"), "a.svg")).isEqualTo("[map]");
        assertThat(written(delivery.pick("7"), "a.svg")).isEqualTo("[inner]");
        assertThat(written(delivery.pick(picture("framed")), "a.svg")).isEqualTo("[framed]");
        assertThat(written(delivery.pick("unknown"), "a.html")).isEqualTo("[first, first, map]");
    }

    @Test
    void anUnknownFigureLeavesNoFile() {
        assertThatThrownBy(() -> written(delivery.pick("mapp"), "a.svg"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("mapp", "map");
        assertThat(folder).isEmptyDirectory();
    }
}
