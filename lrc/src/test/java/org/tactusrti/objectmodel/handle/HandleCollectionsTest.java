package org.tactusrti.objectmodel.handle;

import static org.assertj.core.api.Assertions.assertThat;

import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.encoding.ByteWrapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.List;
import org.junit.jupiter.api.Test;

class HandleCollectionsTest {
  private final AttributeId nine = new AttributeId(9);
  private final AttributeId two = new AttributeId(2);

  @Test
  void aSetKeepsInsertionOrderAndItsCloneIsIndependent() {
    AttributeHandleSet attributes = CommonFactories.ATTRIBUTE_SET.create();
    attributes.addAll(List.of(nine, two));
    AttributeHandleSet copy = attributes.clone();
    attributes.clear();

    assertThat(copy).containsExactly(nine, two);
  }

  @Test
  void aValueReferenceSharesTheValuesBytes() {
    AttributeHandleValueMap values = CommonFactories.ATTRIBUTE_VALUES.create(1);
    byte[] value = {1, 2};
    values.put(nine, value);
    var view = new ByteWrapper();

    assertThat(values.getValueReference(nine).array()).isSameAs(value);
    assertThat(values.getValueReference(nine, view)).isSameAs(view);
    assertThat(view.remaining()).isEqualTo(2);
    assertThat(values.getValueReference(two)).isNull();
    assertThat(values.getValueReference(two, view)).isNull();
  }

  @Test
  void aMapSurvivesSerializationInOrder() throws Exception {
    AttributeHandleValueMap values = CommonFactories.ATTRIBUTE_VALUES.create(2);
    values.put(nine, new byte[] {9});
    values.put(two, new byte[] {2});
    var saved = new ByteArrayOutputStream();
    try (var out = new ObjectOutputStream(saved)) {
      out.writeObject(values);
    }

    try (var in = new ObjectInputStream(new ByteArrayInputStream(saved.toByteArray()))) {
      var restored = (AttributeValues) in.readObject();
      assertThat(restored.keySet()).containsExactly(nine, two);
      assertThat(restored.get(two)).containsExactly(2);
    }
  }
}
