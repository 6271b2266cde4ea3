import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.separatrix.algebra.exact.Budget;

/**
 * Copies the classes of Rings into this bundle, with a call of {@code Budget.check} before every backward jump. Rings
 * has no way to be interrupted, and one factorisation can run for hours. The build runs this file from source.
 */
public final class InterruptibleRings {
    private static final String PREFIX = "cc/redberry/rings/";

    /** Loops here are short and hot, or fill tables that all threads share. */
    private static final List<String> UNCHANGED = List.of(PREFIX + "bigint/", PREFIX + "primes/", PREFIX + "util/");

    private static final String OWNER = Type.getInternalName(Budget.class);
    private static final String HOOK = "check";

    private InterruptibleRings() {}

    /** Takes the folder of the bundle's classes, and does nothing if the copy there is of the same jar and hook. */
    public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
        // The build fails here unless Rings can make this very call.
        MethodHandles.publicLookup().findStatic(Budget.class, HOOK, MethodType.methodType(void.class));
        Path classes = Path.of(arguments[0]);
        Path notice = classes.resolve("META-INF/rings-changes.txt");
        try (JarFile jar = original()) {
            String text = "The classes in " + PREFIX + " are those of "
                    + Path.of(jar.getName()).getFileName()
                    + " (Apache-2.0), changed so that their loops call " + OWNER + "." + HOOK + ".\n";
            if (Files.exists(notice) && Files.readString(notice).equals(text)) {
                return;
            }
            for (JarEntry entry : Collections.list(jar.entries())) {
                if (entry.getName().startsWith(PREFIX) && entry.getName().endsWith(".class")) {
                    copy(jar, entry, classes.resolve(entry.getName()));
                }
            }
            Files.createDirectories(classes.resolve("META-INF"));
            Files.writeString(notice, text);
        }
    }

    private static JarFile original() throws IOException {
        for (URL url :
                Collections.list(InterruptibleRings.class.getClassLoader().getResources(PREFIX + "Rings.class"))) {
            if (url.openConnection() instanceof JarURLConnection connection) {
                connection.setUseCaches(false);
                return connection.getJarFile();
            }
        }
        throw new IOException("the jar of Rings is not on the class path");
    }

    private static void copy(JarFile jar, JarEntry entry, Path target) throws IOException {
        byte[] code;
        try (InputStream input = jar.getInputStream(entry)) {
            code = input.readAllBytes();
        }
        if (UNCHANGED.stream().noneMatch(entry.getName()::startsWith)) {
            ClassWriter writer = new ClassWriter(0);
            new ClassReader(code).accept(new Methods(writer), 0);
            code = writer.toByteArray();
        }
        Files.createDirectories(Objects.requireNonNull(target.getParent()));
        Files.write(target, code);
    }

    private static final class Methods extends ClassVisitor {
        Methods(ClassVisitor next) {
            super(Opcodes.ASM9, next);
        }

        @Override
        public MethodVisitor visitMethod(
                int access, String name, String descriptor, String signature, String[] exceptions) {
            return new Loops(super.visitMethod(access, name, descriptor, signature, exceptions));
        }
    }

    /** The call takes and leaves nothing on the stack, so the method's frames stay valid. */
    private static final class Loops extends MethodVisitor {
        private final Set<Label> passed = new HashSet<>();

        Loops(MethodVisitor next) {
            super(Opcodes.ASM9, next);
        }

        @Override
        public void visitLabel(Label label) {
            passed.add(label);
            super.visitLabel(label);
        }

        @Override
        public void visitJumpInsn(int opcode, Label label) {
            if (passed.contains(label)) {
                super.visitMethodInsn(Opcodes.INVOKESTATIC, OWNER, HOOK, "()V", false);
            }
            super.visitJumpInsn(opcode, label);
        }
    }
}
