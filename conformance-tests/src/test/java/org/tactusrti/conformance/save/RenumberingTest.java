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
          announced approached arrival awaited call colour connections count datagram_id delete_region
          deleters drain_millis dropped epoch excess failed federate federations first_serial forget full
          handle handshake_millis id instance last_federate last_object last_region last_serial lowers
          member_left members message_bytes owner participants piece_bytes port received region regions
          report_period request restored_as sender serial service service_group service_reports
          silence_millis undiscover up_to uppers version waiting_bytes
          bytes largest_message limit minor_version object_bytes surplus
          grants inquiry nanos objects queued resumptions sent stalled_up_to taken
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
    assertThat(saves).hasSizeGreaterThan(80);
    assertThat(wrong).isEmpty();
  }
}
