package org.separatrix.ensemble;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.separatrix.api.InputException;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Quantity;
import org.separatrix.api.model.Range;
import org.separatrix.numerics.flow.Flow;
import org.separatrix.numerics.flow.SolverOption;

/** A job as bytes, for a worker and for telling jobs apart. They hold data alone: no class is named or loaded. */
public final class JobFormat {
    /** The version of the bytes, which rises whenever they or the rows that a job gives change. */
    public static final int FORMAT = 1;

    private JobFormat() {}

    /** The bytes for a worker. A model with Java code in it is refused. */
    public static byte[] write(Job job) {
        return bytes(job, false);
    }

    /** A text that differs between any two jobs. Java code counts by its name. */
    public static String fingerprint(Job job) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes(job, true)));
        } catch (NoSuchAlgorithmException missing) {
            throw new IllegalStateException("every Java has SHA-256", missing);
        }
    }

    private static byte[] bytes(Job job, boolean codeByName) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            out.writeInt(FORMAT);
            out.writeInt(job.starts().size());
            for (int i = 0; i < job.starts().size(); i++) {
                Quantity state = job.model().states().get(i);
                out.writeUTF(state.name());
                FormulaFormat.write(state.formula(), out, codeByName);
                // A fingerprint goes by what the model states, so that a stored sweep outlives a change in what is
                // inferred.
                out.writeBoolean(state.isPopulation() || codeByName && !state.isKindStated());
                FormulaFormat.write(job.starts().get(i), out, codeByName);
            }
            out.writeInt(job.model().parameters().size());
            for (Quantity parameter : job.model().parameters()) {
                out.writeUTF(parameter.name());
                FormulaFormat.write(parameter.formula(), out, codeByName);
            }
            out.writeInt(job.grid().axes().size());
            for (GridAxis axis : job.grid().axes()) {
                out.writeUTF(axis.name());
                FormulaFormat.writeNumber(axis.range().low(), out);
                FormulaFormat.writeNumber(axis.range().high(), out);
                out.writeInt(axis.count());
                out.writeBoolean(axis.isLogarithmic());
            }
            Span span = job.span();
            // A fingerprint names the default tolerance by its number, as those in stored sweeps do.
            double absolute = codeByName && Double.isNaN(span.absolute()) ? Flow.ABSOLUTE_TOLERANCE : span.absolute();
            for (double value : new double[] {span.discard(), span.until(), span.relative(), absolute}) {
                out.writeDouble(value);
            }
            out.writeUTF(job.solver());
            out.writeBoolean(flag(job.solver(), job.batched()));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toByteArray();
    }

    /**
     * Between {@link Job#batched} and its flag in the bytes, either way. The flag is set for the usual case, as in stored
     * sweeps: the default integrator has a batch integrator, and any other has none.
     */
    private static boolean flag(String solver, boolean value) {
        return value == SolverOption.SOLVER.defaultValue().orElseThrow().equals(solver);
    }

    /** The job in these bytes, or an {@link InputException} if they hold none. */
    public static Job read(byte[] bytes) {
        try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes))) {
            int format = in.readInt();
            if (format != FORMAT) {
                throw new InputException("the job has format " + format + ", and this version reads format " + FORMAT
                        + "; install the same version on every machine");
            }
            Model.Builder model = Model.builder("job");
            List<Expr> starts = new ArrayList<>();
            for (int i = FormulaFormat.readCount(in); i > 0; i--) {
                Quantity state = Quantity.of(in.readUTF(), FormulaFormat.read(in));
                model.state(in.readBoolean() ? state : state.signed());
                starts.add(FormulaFormat.read(in));
            }
            for (int i = FormulaFormat.readCount(in); i > 0; i--) {
                model.parameter(Quantity.of(in.readUTF(), FormulaFormat.read(in)));
            }
            List<GridAxis> axes = new ArrayList<>();
            for (int i = FormulaFormat.readCount(in); i > 0; i--) {
                String name = in.readUTF();
                Range range = new Range(FormulaFormat.readNumber(in), FormulaFormat.readNumber(in));
                axes.add(new GridAxis(name, range, in.readInt(), in.readBoolean()));
            }
            Span span = new Span(in.readDouble(), in.readDouble(), in.readDouble(), in.readDouble());
            String solver = in.readUTF();
            Job job = new Job(model.build(), starts, new Grid(axes), span, solver, flag(solver, in.readBoolean()));
            if (in.available() > 0 || job.model().states().size() != starts.size()) {
                throw new IOException("its parts do not fit");
            }
            return job;
        } catch (IOException | IllegalArgumentException | ArithmeticException damaged) {
            throw new InputException("the job is damaged");
        }
    }
}
