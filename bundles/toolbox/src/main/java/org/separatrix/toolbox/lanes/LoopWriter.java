package org.separatrix.toolbox.lanes;

import java.lang.invoke.MethodHandles;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.separatrix.algebra.compile.Instruction;
import org.separatrix.algebra.compile.Operations;

/** Writes one {@link Loop} as a hidden class. All loads come before all stores, since rows might be one array. */
final class LoopWriter {
    private static final String NAME = Type.getInternalName(Loop.class) + "Code";
    private static final String OBJECT = "java/lang/Object";
    private static final String CODES = "[Ljava/lang/Object;";
    private static final int TABLE = 1;
    private static final int COUNT = 2;
    private static final int LANE = 3;

    private final LaneRates rates;
    private final MethodVisitor code;
    private final Map<Integer, Integer> arrays = new LinkedHashMap<>();
    private final Map<Integer, Integer> values = new LinkedHashMap<>();
    private int locals = LANE + 1;

    private LoopWriter(LaneRates rates, MethodVisitor code) {
        this.rates = rates;
        this.code = code;
    }

    /** The loop that computes these lines, and makes these stores, each {line, row}. */
    static Loop write(LaneRates rates, List<Integer> lines, List<int[]> stores) {
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
        writer.visit(
                Opcodes.V17, Opcodes.ACC_FINAL, NAME, null, OBJECT, new String[] {Type.getInternalName(Loop.class)});
        writer.visitField(Opcodes.ACC_FINAL, "codes", CODES, null, null);
        MethodVisitor constructor = writer.visitMethod(0, "<init>", "(" + CODES + ")V", null, null);
        constructor.visitVarInsn(Opcodes.ALOAD, 0);
        constructor.visitMethodInsn(Opcodes.INVOKESPECIAL, OBJECT, "<init>", "()V", false);
        constructor.visitVarInsn(Opcodes.ALOAD, 0);
        constructor.visitVarInsn(Opcodes.ALOAD, 1);
        constructor.visitFieldInsn(Opcodes.PUTFIELD, NAME, "codes", CODES);
        constructor.visitInsn(Opcodes.RETURN);
        constructor.visitMaxs(0, 0);
        new LoopWriter(rates, writer.visitMethod(Opcodes.ACC_PUBLIC, "run", "([[DI)V", null, null)).loop(lines, stores);
        try {
            return (Loop) MethodHandles.lookup()
                    .defineHiddenClass(writer.toByteArray(), true)
                    .lookupClass()
                    .getDeclaredConstructors()[0]
                    .newInstance((Object) rates.program().codes().toArray());
        } catch (ReflectiveOperationException failure) {
            throw new IllegalStateException("generated code could not be loaded", failure);
        }
    }

    private void loop(List<Integer> lines, List<int[]> stores) {
        for (int index : lines) {
            Instruction line = rates.program().lines().get(index);
            for (int k = 0; k < line.arity(); k++) {
                fetchIfRead(line.operand(k), lines);
            }
        }
        for (int[] store : stores) {
            fetchIfRead(store[0], lines);
            fetch(store[1]);
        }
        Label test = new Label();
        Label end = new Label();
        code.visitInsn(Opcodes.ICONST_0);
        code.visitVarInsn(Opcodes.ISTORE, LANE);
        code.visitLabel(test);
        code.visitVarInsn(Opcodes.ILOAD, LANE);
        code.visitVarInsn(Opcodes.ILOAD, COUNT);
        code.visitJumpInsn(Opcodes.IF_ICMPGE, end);
        body(lines, stores);
        code.visitIincInsn(LANE, 1);
        code.visitJumpInsn(Opcodes.GOTO, test);
        code.visitLabel(end);
        code.visitInsn(Opcodes.RETURN);
        code.visitMaxs(0, 0);
    }

    private void body(List<Integer> lines, List<int[]> stores) {
        for (int index : lines) {
            Operations.emit(code, rates.program().lines().get(index), this::load, () -> {
                code.visitVarInsn(Opcodes.ALOAD, 0);
                code.visitFieldInsn(Opcodes.GETFIELD, NAME, "codes", CODES);
            });
            code.visitVarInsn(Opcodes.DSTORE, locals);
            values.put(index, locals);
            locals += 2;
        }
        for (int[] store : stores) {
            place(store[1]);
            load(store[0]);
            code.visitInsn(Opcodes.DASTORE);
        }
    }

    private void fetchIfRead(int line, List<Integer> computed) {
        if (Double.isNaN(rates.uniform(line)) && !computed.contains(line) && rates.row(line) >= 0) {
            fetch(rates.row(line));
        }
    }

    private void fetch(int row) {
        if (arrays.putIfAbsent(row, locals) == null) {
            code.visitVarInsn(Opcodes.ALOAD, TABLE);
            code.visitLdcInsn(row);
            code.visitInsn(Opcodes.AALOAD);
            code.visitVarInsn(Opcodes.ASTORE, locals++);
        }
    }

    private void place(int row) {
        code.visitVarInsn(Opcodes.ALOAD, arrays.getOrDefault(row, -1));
        code.visitVarInsn(Opcodes.ILOAD, LANE);
    }

    private void load(int line) {
        Integer local = values.get(line);
        if (local != null) {
            code.visitVarInsn(Opcodes.DLOAD, local);
        } else if (!Double.isNaN(rates.uniform(line))) {
            code.visitLdcInsn(rates.uniform(line));
        } else {
            place(rates.row(line));
            code.visitInsn(Opcodes.DALOAD);
        }
    }
}
