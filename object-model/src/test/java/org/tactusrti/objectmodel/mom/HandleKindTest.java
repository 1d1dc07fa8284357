package org.tactusrti.objectmodel.mom;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class HandleKindTest {
  @ParameterizedTest
  @EnumSource
  void aNumberThatEndsInTheTagDecodesToItself(HandleKind kind) throws Exception {
    byte[] any = MomValues.handle(kind, 1);
    int tag = ByteBuffer.wrap(any).getInt(any.length - Integer.BYTES);
    byte[] encoded = MomValues.handle(kind, tag);
    assertThat(kind.decode(encoded, 0)).isEqualTo(tag);
    assertThat(kind.decodeWhole(encoded)).isEqualTo(tag);
  }
}
