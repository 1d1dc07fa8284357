package org.tactusrti.inlining;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.CodeSizeEvaluator;

class InliningLimitTest {
  /** Has a long constructor, a long method with a loop and a handler, and a short method. */
  public static final class Sample implements IntUnaryOperator {
    private final int[] divisors = {1, 2, 3, 0, 5, 6, 7, 8, 9};

    @Override
    public int applyAsInt(int value) {
      int sum = 0;
      for (int divisor : divisors) {
        try {
          sum += twice(value) / divisor;
        } catch (ArithmeticException e) {
          sum -= 1;
        }
      }
      return sum;
    }

    private static int twice(int value) {
      return 2 * value;
    }
  }

  private static byte[] sample() throws IOException {
    try (InputStream in = Sample.class.getResourceAsStream("InliningLimitTest$Sample.class")) {
      return in.readAllBytes();
    }
  }

  private static Map<String, Integer> lengths(byte[] classFile) {
    Map<String, Integer> lengths = new HashMap<>();
    new ClassReader(classFile)
        .accept(
            new ClassVisitor(Opcodes.ASM9) {
              @Override
              public MethodVisitor visitMethod(
                  int access,
                  String name,
                  String descriptor,
                  String signature,
                  String[] exceptions) {
                return new CodeSizeEvaluator(Opcodes.ASM9, null) {
                  @Override
                  public void visitEnd() {
                    lengths.put(name, getMinSize());
                  }
                };
              }
            },
            0);
    return lengths;
  }

  @Test
  void onlyAMethodThatIsNotShortBecomesTooLongToInline() throws IOException {
    Map<String, Integer> before = lengths(sample());
    Map<String, Integer> after = lengths(InliningLimit.pad(sample()));

    for (String method : new String[] {"<init>", "applyAsInt"}) {
      assertThat(before.get(method)).isLessThan(InliningLimit.HOT_BYTES);
      assertThat(after.get(method)).isGreaterThan(InliningLimit.HOT_BYTES);
    }
    assertThat(after.get("twice")).isEqualTo(before.get("twice"));
  }

  @Test
  void aPaddedClassPassesTheVerifierAndComputesTheSame() throws Exception {
    byte[] padded = InliningLimit.pad(sample());
    Class<?> type =
        new ClassLoader(null) {
          Class<?> define() {
            return defineClass(Sample.class.getName(), padded, 0, padded.length);
          }
        }.define();

    assertThat(((IntUnaryOperator) type.getConstructor().newInstance()).applyAsInt(1000))
        .isEqualTo(new Sample().applyAsInt(1000));
  }

  @Test
  void paddingAgainChangesNothing() throws IOException {
    byte[] padded = InliningLimit.pad(sample());

    assertThat(InliningLimit.pad(padded)).isEqualTo(padded);
  }
}
