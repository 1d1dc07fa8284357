package org.tactusrti.objectmodel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tactusrti.objectmodel.Foms.harbour;
import static org.tactusrti.objectmodel.Foms.merged;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.tactusrti.objectmodel.text.FomException;

class BinaryFormTest {
  @Test
  void decodingGivesBackTheNameAndEveryTable() throws Exception {
    FomModule decoded = FomModule.decode(harbour().encode());
    assertThat(decoded.name()).isEqualTo("harbour.xml");
    assertThat(decoded.tables()).isEqualTo(harbour().tables());
    assertThat(decoded.annotations()).isNotEmpty().isEqualTo(harbour().annotations());
    assertThat(decoded.encode()).isEqualTo(harbour().encode());
  }

  @Test
  void anyOtherLengthIsRefused() throws Exception {
    byte[] encoded = harbour().encode();
    for (int length = 0; length < encoded.length + 3; length++) {
      byte[] resized = Arrays.copyOf(encoded, length);
      if (length != encoded.length) {
        Foms.assertRefused(FomException.Kind.COULD_NOT_READ, () -> FomModule.decode(resized));
      }
    }
  }

  @Test
  void anotherFormatIsRefusedWithBothNumbers() {
    Foms.assertRefused(FomException.Kind.COULD_NOT_READ, () -> FomModule.decode(new byte[] {9}))
        .withMessageContaining("format 9, and this RTI reads 3");
  }

  @Test
  void aDamagedByteGivesAUsableModelOrAStandardException() throws Exception {
    byte[] encoded = harbour().encode();
    ObjectModel mim = merged();
    int refused = 0;
    for (int index = 0; index < encoded.length; index++) {
      for (int value : new int[] {0, 1, 2, 5, '.', 0x7F, 0x80, 0xFF}) {
        byte[] damaged = encoded.clone();
        damaged[index] = (byte) value;
        try {
          ObjectModel model = mim.merge(List.of(FomModule.decode(damaged)));
          assertThat(model.objectClasses()).allMatch(objectClass -> objectClass.isA(1));
        } catch (FomException e) {
          refused++;
        }
      }
    }
    assertThat(refused).isPositive();
  }
}
