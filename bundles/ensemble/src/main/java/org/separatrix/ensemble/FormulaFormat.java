package org.separatrix.ensemble;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.separatrix.api.InputException;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Function;
import org.separatrix.api.model.Rational;
import org.separatrix.language.ModelLimits;

/** A formula as bytes, node for node. Its text would not do: reading may regroup it, and so change its rounding. */
final class FormulaFormat {
    private static final int MOST_NUMBER_BYTES = 1 << 16;

    private FormulaFormat() {}

    static void write(Expr formula, DataOutputStream out, boolean codeByName) throws IOException {
        if (formula instanceof Rational number) {
            out.writeByte('#');
            writeNumber(number, out);
        } else if (formula instanceof Expr.Symbol symbol) {
            out.writeByte('$');
            out.writeUTF(symbol.name());
        } else if (formula instanceof Expr.Root root) {
            write(Rational.decimal(root.doubleValue()), out, codeByName);
        } else {
            writeHead(formula, out, codeByName);
            out.writeInt(formula.operands().size());
            for (Expr operand : formula.operands()) {
                write(operand, out, codeByName);
            }
        }
    }

    private static void writeHead(Expr formula, DataOutputStream out, boolean codeByName) throws IOException {
        if (formula instanceof Expr.Call call) {
            out.writeByte('f');
            out.writeUTF(call.function().name());
        } else if (formula instanceof Expr.Code code) {
            if (!codeByName) {
                throw new InputException(
                        "the model's function " + code.function().name()
                                + " is Java code, which is never sent to a worker; use --shard instead");
            }
            out.writeByte('j');
            out.writeUTF(code.function().name() + code.derivatives());
        } else if (formula instanceof Expr.Time) {
            out.writeByte('t');
        } else {
            out.writeByte(formula instanceof Expr.Sum ? '+' : formula instanceof Expr.Product ? '*' : '^');
        }
    }

    static void writeNumber(Rational number, DataOutputStream out) throws IOException {
        for (BigInteger part : List.of(number.numerator(), number.denominator())) {
            byte[] bytes = part.toByteArray();
            out.writeInt(bytes.length);
            out.write(bytes);
        }
    }

    static Expr read(DataInputStream in) throws IOException {
        return read(in, 0);
    }

    private static Expr read(DataInputStream in, int depth) throws IOException {
        byte kind = in.readByte();
        if (depth > ModelLimits.DEPTH) {
            throw new IOException("a formula is too deep");
        } else if (kind == '#') {
            return readNumber(in);
        } else if (kind == '$') {
            return Expr.symbol(in.readUTF());
        }
        Function function = kind == 'f' ? Function.valueOf(in.readUTF()) : null;
        List<Expr> operands = new ArrayList<>();
        for (int i = readCount(in); i > 0; i--) {
            operands.add(read(in, depth + 1));
        }
        if (function != null) {
            return new Expr.Call(function, operands);
        } else if (kind == 't' && operands.isEmpty()) {
            return new Expr.Time();
        } else if (kind == '^' && operands.size() == 2) {
            return new Expr.Power(operands.get(0), operands.get(1));
        } else if ((kind == '+' || kind == '*') && !operands.isEmpty()) {
            return kind == '+' ? new Expr.Sum(operands) : new Expr.Product(operands);
        }
        throw new IOException("a formula has an unknown part");
    }

    static Rational readNumber(DataInputStream in) throws IOException {
        return new Rational(readInteger(in), readInteger(in));
    }

    private static BigInteger readInteger(DataInputStream in) throws IOException {
        int length = readCount(in);
        if (length > MOST_NUMBER_BYTES) {
            throw new IOException("a number is too long");
        }
        return new BigInteger(in.readNBytes(length));
    }

    /** A number of things to come, each of which takes at least a byte. */
    static int readCount(DataInputStream in) throws IOException {
        int count = in.readInt();
        if (count < 0 || count > in.available()) {
            throw new IOException("a count is out of range");
        }
        return count;
    }
}
