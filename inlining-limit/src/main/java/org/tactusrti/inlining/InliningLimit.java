package org.tactusrti.inlining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.CodeSizeEvaluator;

/**
 * Keeps HotSpot's optimizing compiler from inlining the LRC's methods into each other.
 *
 * <p>That compiler inlines every hot callee of up to 325 bytes. It thereby compiles the whole path
 * of a step again for each method on that path, and its time grows faster than the size of what it
 * compiles. That costs each federate seconds of CPU time, which on a small machine it takes from
 * the federation itself.
 *
 * <p>A JVM option would say so directly, but a federate's options are its user's. So this step
 * appends unreachable bytes to each method, until it is too long to be inlined. They are never run
 * or compiled. Very short methods are left alone, since inlining them makes their callers smaller.
 */
public final class InliningLimit {
  /** HotSpot's {@code MaxInlineSize}: the length up to which it inlines even a cold method. */
  static final int SHORT_BYTES = 35;

  /** HotSpot's {@code FreqInlineSize}: the length up to which it inlines a hot method. */
  static final int HOT_BYTES = 325;

  private InliningLimit() {}

  /** Rewrites the classes below the folder that the one argument names. */
  public static void main(String[] arguments) throws IOException {
    try (Stream<Path> files = Files.walk(Path.of(arguments[0]))) {
      for (Path file : files.filter(InliningLimit::isOurClass).toList()) {
        byte[] before = Files.readAllBytes(file);
        byte[] after = pad(before);
        if (!Arrays.equals(before, after)) {
          Files.write(file, after);
        }
      }
    }
  }

  /**
   * The generated messages are many and long, and no step passes through them. {@code BigEndian}
   * calls nothing, and compiles to less than a call to it costs.
   */
  private static boolean isOurClass(Path file) {
    Path folder = file.getParent();
    return file.toString().endsWith(".class")
        && folder != null
        && !folder.endsWith("proto")
        && !file.endsWith("BigEndian.class");
  }

  /** The class with its methods padded. Padding a second time changes nothing. */
  static byte[] pad(byte[] classFile) {
    ClassReader reader = new ClassReader(classFile);
    ClassWriter writer = new ClassWriter(reader, 0);
    reader.accept(
        new ClassVisitor(Opcodes.ASM9, writer) {
          @Override
          public MethodVisitor visitMethod(
              int access, String name, String descriptor, String signature, String[] exceptions) {
            MethodVisitor method =
                super.visitMethod(access, name, descriptor, signature, exceptions);
            return name.equals("<clinit>") ? method : new Padding(method);
          }
        },
        0);
    return writer.toByteArray();
  }

  /** Pads with one long switch, which a verifier or a coverage tool counts as one instruction. */
  private static final class Padding extends CodeSizeEvaluator {
    private static final int CASE_BYTES = 8;

    Padding(MethodVisitor next) {
      super(Opcodes.ASM9, next);
    }

    @Override
    public void visitMaxs(int maxStack, int maxLocals) {
      int length = getMinSize();
      if (length > SHORT_BYTES && length <= HOT_BYTES) {
        Label end = new Label();
        Label[] cases = new Label[(HOT_BYTES - length) / CASE_BYTES + 1];
        Arrays.fill(cases, end);
        visitFrame(Opcodes.F_FULL, 0, new Object[0], 0, new Object[0]);
        visitInsn(Opcodes.ICONST_0);
        visitLookupSwitchInsn(end, IntStream.range(0, cases.length).toArray(), cases);
        visitLabel(end);
        visitFrame(Opcodes.F_SAME, 0, new Object[0], 0, new Object[0]);
        visitInsn(Opcodes.ACONST_NULL);
        visitInsn(Opcodes.ATHROW);
      }
      super.visitMaxs(Math.max(1, maxStack), maxLocals);
    }
  }
}
