package org.tactusrti.conformance.save;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Message;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.tactusrti.fedexec.save.Renumbering;
import org.tactusrti.objectmodel.FomModule;
import org.tactusrti.objectmodel.ObjectModel;
import org.tactusrti.wire.proto.HandleNames;
import org.tactusrti.wire.proto.Save;

/** A number in a save is either renumbered, or is listed here as no handle of the object model. */
class RenumberingTest {
  private static final Set<String> NO_HANDLES =
      Set.of(
          """
          announced approached arrival awaited colour count deleters failed federate
          first_serial handle instance last_federate last_object last_region last_serial lowers
          members owner participants region regions report_period request resumptions sender
          serial service_reports uppers
          """
              .split("\\s+"));

  private final Set<Class<?>> seen = new HashSet<>();
  private final Map<FieldDescriptor, Message> saves = new HashMap<>();

  /** For each number field below this type, a save that has only that field, set to 1. */
  private void collect(Message blank, UnaryOperator<Message> intoSave) {
    if (!seen.add(blank.getClass())) {
      return;
    }
    for (FieldDescriptor field : blank.getDescriptorForType().getFields()) {
      Function<Object, Message> with =
          value ->
              intoSave.apply(
                  blank.toBuilder()
                      .setField(field, field.isRepeated() ? List.of(value) : value)
                      .build());
      switch (field.getJavaType()) {
        case INT -> saves.put(field, with.apply(1));
        case LONG -> saves.put(field, with.apply(1L));
        case MESSAGE -> {
          Message inner = blank.toBuilder().newBuilderForField(field).build();
          collect(
              inner instanceof org.tactusrti.wire.proto.Message message
                  ? message.toBuilder()
                      .setKind(org.tactusrti.wire.proto.Message.Kind.INTERACTION)
                      .build()
                  : inner,
              with::apply);
        }
        default -> {}
      }
    }
  }

  private static List<String> reversed(List<String> names) {
    List<String> reversed = new ArrayList<>(names);
    Collections.reverse(reversed);
    return reversed;
  }

  @Test
  void everyNumberIsRenumberedOrKnownToBeNoHandle() throws Exception {
    ObjectModel model = ObjectModel.of(FomModule.standardMim());
    HandleNames now = Renumbering.names(model);
    HandleNames then =
        HandleNames.newBuilder()
            .addAllObjectClassNames(reversed(now.getObjectClassNamesList()))
            .addAllAttributeNames(reversed(now.getAttributeNamesList()))
            .addAllInteractionClassNames(reversed(now.getInteractionClassNamesList()))
            .addAllParameterNames(reversed(now.getParameterNamesList()))
            .addAllDimensionNames(reversed(now.getDimensionNamesList()))
            .build();
    collect(Save.getDefaultInstance(), save -> save);

    Renumbering renumbering = Renumbering.between(then, model);
    Set<String> wrong = new TreeSet<>();
    for (Map.Entry<FieldDescriptor, Message> save : saves.entrySet()) {
      boolean kept = renumbering.apply(save.getValue()).equals(save.getValue());
      if (kept != NO_HANDLES.contains(save.getKey().getName())) {
        wrong.add(save.getKey().getFullName());
      }
    }
    assertThat(saves.size()).isGreaterThan(65);
    assertThat(saves.keySet().stream().map(FieldDescriptor::getName)).containsAll(NO_HANDLES);
    assertThat(wrong).isEmpty();
  }
}
