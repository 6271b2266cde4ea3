package org.separatrix.shell.render.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hipparchus.CalculusFieldElement;
import org.hipparchus.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.separatrix.api.InputException;
import org.separatrix.api.analysis.Exporter;
import org.separatrix.api.analysis.Result;
import org.separatrix.api.figure.Axis;
import org.separatrix.api.figure.Figure;
import org.separatrix.api.figure.Mark;
import org.separatrix.api.figure.Style;
import org.separatrix.api.model.CodeFunction;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Function;
import org.separatrix.api.model.Rational;
import org.separatrix.api.report.Block;
import org.separatrix.api.report.Text;
import org.separatrix.testkit.ExporterContract;

class ReportFileTest extends ExporterContract {
    private static final Expr X = Expr.symbol("x'");

    private static final Expr FORMULA = new Expr.Sum(List.of(
            new Expr.Product(List.of(Rational.ONE, Rational.of(-2, 3), new Expr.Time(), Expr.symbol("t"))),
            new Expr.Power(Expr.call(Function.ATAN2, X, Expr.call(Function.PI)), X),
            new Expr.Root(
                    List.of(BigInteger.TWO.negate(), BigInteger.ZERO, BigInteger.ONE), Rational.ONE, Rational.of(2))));

    private static final Text TEXT = Text.of(
            HOSTILE + "\uD800",
            3,
            1L << 40,
            3.0,
            -0.0,
            Double.MIN_VALUE,
            Double.NaN,
            0.1f,
            new BigDecimal("1.50"),
            BigInteger.TEN.pow(30),
            new Complex(1, Double.NEGATIVE_INFINITY),
            FORMULA);

    private static final Style STYLE =
            Style.SKY.width(0.3).dash(Style.Dash.DASH_DOT).legend("l").key("k").layer("y");
    private static final List<double[]> PATH = List.of(new double[] {0.1, 1e300}, new double[] {Double.NaN, 2});

    private static final List<Mark> MARKS = List.of(
            new Mark.Line(PATH, 2, STYLE),
            new Mark.Area(List.of(PATH, PATH), STYLE),
            new Mark.Dot(1, 2, Mark.Shape.STAR, Mark.Fill.HALF, STYLE),
            new Mark.Cloud(PATH, STYLE),
            new Mark.Arrows(List.of(new double[] {1, 2, 3, 4}), STYLE),
            new Mark.Label(1, 2, TEXT, true, STYLE),
            new Mark.Grid(new double[][] {{0, Double.NaN}, {1, 0}}, List.of(Style.BLUE, STYLE), STYLE));

    private static final Axis AXIS = new Axis(TEXT, 0.5, 7, true);

    private static final Figure FIGURE = Figure.builder(AXIS, Axis.linear(Text.of("y"), -1, 1))
            .title("t")
            .aspect(0.25)
            .frameless()
            .addAll(MARKS)
            .inset(Figure.builder(AXIS, AXIS).build())
            .build();

    private static final Block.Picture PICTURE = new Block.Picture("p", TEXT, () -> FIGURE);

    private static final List<Block> BLOCKS = List.of(
            new Block.Section(TEXT, List.of(Block.paragraph("inner"))),
            new Block.Paragraph(TEXT),
            new Block.Items(List.of(TEXT, Text.of())),
            new Block.Verbatim("a\n b"),
            new Block.Equations(List.of(new Block.Equation(X, FORMULA))),
            new Block.Matrix(TEXT, List.of(List.of(X, FORMULA))),
            new Block.Table(TEXT, Block.row("a", X), List.of(Block.row(1, 2.5))),
            new Block.DataSet(List.of("a", "b"), List.of(Arrays.asList(1.0, null), List.of("NaN", TEXT))),
            PICTURE,
            new Block.Panel(TEXT, List.of(PICTURE)),
            new Block.Explorer(
                    PICTURE, Block.row("h"), List.of(new Block.Entry("k", Block.row(1), () -> List.of(PICTURE)))));

    private static final Result RESULT = Result.builder("title")
            .put("nothing", null)
            .put("nested", Map.of("formula", List.of(true, FORMULA, new double[] {1, Double.POSITIVE_INFINITY})))
            .warn("careful")
            .addLater(() -> BLOCKS)
            .build();

    @Override
    protected Exporter exporter() {
        return new ReportExporter();
    }

    private static Result read(String text, long mostBytes) throws IOException {
        return ReportFile.read("r.report", new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), mostBytes);
    }

    private static Result read(String text) throws IOException {
        return read(text, ReportFile.MOST_BYTES);
    }

    private String stored(Result result) throws IOException {
        return new String(export(result), StandardCharsets.US_ASCII);
    }

    /** All that an object holds, found by reflection, so that a field that is added later is compared too. */
    private static @Nullable Object contents(@Nullable Object value) throws IllegalAccessException {
        List<@Nullable Object> parts = new ArrayList<>();
        if (value instanceof Supplier<?> later) {
            return contents(later.get());
        } else if (value instanceof Map<?, ?> map) {
            return contents(map.entrySet().stream()
                    .map(entry -> Arrays.asList(entry.getKey(), entry.getValue()))
                    .toList());
        } else if (value instanceof Iterable<?> items) {
            for (Object item : items) {
                parts.add(contents(item));
            }
        } else if (value instanceof double[] || value instanceof double[][]) {
            return Arrays.deepToString(new Object[] {value});
        } else if (value == null
                || value instanceof Enum
                || !value.getClass().getName().startsWith("org.separatrix")) {
            return value;
        } else {
            parts.add(value.getClass());
            for (Field field : value.getClass().getDeclaredFields()) {
                if (!Modifier.isStatic(field.getModifiers())) {
                    field.setAccessible(true);
                    parts.add(contents(field.get(value)));
                }
            }
        }
        return parts;
    }

    @Test
    void everythingComesBackAsItWas() throws Exception {
        Result again = read(stored(RESULT));

        assertThat(again.title()).isEqualTo("title");
        assertThat(again.warnings()).containsExactly("careful");
        assertThat(contents(again.data())).isEqualTo(contents(RESULT.data()));
        assertThat(contents(again.report())).isEqualTo(contents(BLOCKS));
    }

    @Test
    void theSampleHasEveryKindOfBlockAndMark() {
        assertThat(Stream.concat(BLOCKS.stream(), MARKS.stream()).<Class<?>>map(Object::getClass))
                .containsExactlyInAnyOrderElementsOf(Stream.of(Block.class, Mark.class)
                        .flatMap(kind -> Arrays.stream(kind.getClasses()).filter(kind::isAssignableFrom))
                        .toList());
    }

    @Test
    void codeIsKeptByItsName() throws IOException {
        CodeFunction uptake = new CodeFunction() {
            @Override
            public String name() {
                return "uptake";
            }

            @Override
            public <T extends CalculusFieldElement<T>> T value(List<T> arguments) {
                return arguments.get(0);
            }
        };
        String text = stored(Result.builder("")
                .put("f", new Expr.Code(uptake, List.of(X), List.of(2)))
                .build());

        assertThat(read(text).data().get("f")).isInstanceOf(Expr.Code.class).hasToString("uptake_1_1(x')");
        assertThat(text).doesNotContain("org.separatrix");
    }

    @Test
    void versionOneIsReadInAnyOrderAndWithFieldsThatItDoesNotKnow() throws IOException {
        Result result = read("""
                {"report": [{"text": ["x is ", {"formula": ["power", "a", ["ratio", "1", "2"]]}], "kind": "paragraph", "new": 1}],
                 "data": {"n": 2}, "warnings": [], "title": "T", "version": 1, "format": "separatrix-report"}
                """);

        assertThat(result.report())
                .containsExactly(Block.paragraph("x is ", Expr.symbol("a").pow(Rational.of(1, 2))));
        assertThat(result.data()).isEqualTo(Map.of("n", 2));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "version":1         | "version":2           | a newer Separatrix
            "separatrix-report" | 1                     | no stored report
            "kind":"verbatim"   | "kind":"cloud"        | /report/3/kind is of no known kind
            "kind":"verbatim"   | "kind":"movie"        | /report/3/kind is of no known kind
            "aspect":0.25       | "aspect":"wide"       | /report/8/figure/aspect must be a number
            "min":0.5           | "min":9               | /report/8/figure/x is not valid
            "warnings"          | "warning"             | /warnings is missing
            "-2","3"            | "-2","0"              | division by zero
            ["time"]            | ["sum"]               | too short for a formula
            [1.0,2.0,3.0,4.0]   | [1.0,2.0]             | at least 4 numbers
            "title":"title"     | "title":"","title":"" | broken here
            """)
    void refusesDamageAndSaysWhere(String right, String wrong, String message) throws IOException {
        String damaged = stored(RESULT).replace(right, wrong);

        assertThatThrownBy(() -> read(damaged))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("r.report:")
                .hasMessageContaining(message);
    }

    @Test
    void aFileThatIsCutShortIsRefusedAndNoOtherDamageIsACrash() throws IOException {
        String whole = stored(RESULT).strip();
        Random random = new Random(1);
        for (int i = 0; i < 300; i++) {
            int at = random.nextInt(whole.length());
            assertThatThrownBy(() -> read(whole.substring(0, at))).isInstanceOf(InputException.class);
            try {
                assertThat(read(whole.substring(0, at) + whole.substring(at + 1))
                                .report())
                        .hasSameSizeAs(BLOCKS);
            } catch (InputException refused) {
                assertThat(refused.file()).isEqualTo("r.report");
            }
        }
    }

    @Test
    void refusesExcessSizeInBothDirections() throws IOException {
        Result large = Result.builder("").put("zeros", new double[1 << 19]).build();
        String text = stored(large);

        assertThatThrownBy(() -> ReportFile.write(large, OutputStream.nullOutputStream(), 1 << 20))
                .hasMessageContaining("may have 1 MB");
        assertThatThrownBy(() -> read(text, 1 << 20)).hasMessageContaining("may have 1 MB");
        assertThatThrownBy(() -> read("[".repeat(5000))).hasMessageContaining("nested 1000 deep");
    }
}
