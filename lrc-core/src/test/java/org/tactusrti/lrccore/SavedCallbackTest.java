package org.tactusrti.lrccore;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.ByteString;
import com.google.protobuf.TextFormat;
import com.google.protobuf.UnsafeByteOperations;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tactusrti.wire.Frames;
import org.tactusrti.wire.Limits;
import org.tactusrti.wire.Packet;
import org.tactusrti.wire.proto.Frame;
import org.tactusrti.wire.proto.Message;
import org.tactusrti.wire.proto.RestoreStep;
import org.tactusrti.wire.proto.SavedCallback;
import org.tactusrti.wire.proto.SavedLrc;

class SavedCallbackTest {
  private static final String CALLBACKS =
      """
    message { kind: INTERACTION sender: 2 subject: 3 handles: 4 values: 'v' tag: 't' }
    point_registration { label: 'a' }
    point_registration { label: 'b' outcome: LABEL_IN_USE }
    point_registration { label: 'c' outcome: MEMBER_NOT_JOINED }
    announce_point { label: 'a' tag: 't' }
    point_reached { label: 'a' members: 2 }
    advisory { kind: REGISTRATION on: true object_class: 2 }
    advisory { kind: INTERACTIONS interaction_class: 3 }
    advisory { kind: SCOPE instance: 7 attributes: 4 }
    advisory { kind: UPDATES on: true instance: 7 attributes: 4 rate: 'slow' }
    names_reserved { names: 'a' borne: 'a' refused: 'b' multiple: true }
    discover { handle: 7 object_class: 2 registered_class: 3 name: 'jet' }
    deferred_discovery { handle: 8 object_class: 2 registered_class: 3 name: 'van' }
    provide_values { instance: 7 attributes: 4 tag: 't' }
    transportation { instance: 7 attributes: 4 best_effort: true }
    transportation { query: true interaction_class: 3 federate: 2 }
    ownership { kind: UNAVAILABLE instance: 7 attributes: 4 tag: 't' if_available: true }
    ownership { kind: OWNER instance: 7 attributes: 4 owner: 0 }
    retracted { retraction { kind: RETRACTION sender: 2 serial: 5 time: 'eight by' } }
    failure: 'no GALT'
    """;

  @Test
  void everyKindIsSavedAsItWasRestored() throws Exception {
    ScriptedRti rti = new ScriptedRti();
    SavedLrc.Builder state = save(rti).toBuilder().addAllUndelivered(queue(CALLBACKS));
    rti.tell("restore { kind: BEGUN serial: 1 }");
    rti.tell(
        Frame.newBuilder()
            .setRestore(
                RestoreStep.newBuilder()
                    .setKind(RestoreStep.Kind.STATE)
                    .setSerial(1)
                    .setState(state.build().toByteString())));
    rti.tell("restore { kind: STATE serial: 1 }");
    assertThat(rti.link.last().getRestore().getKind()).isEqualTo(RestoreStep.Kind.LOADED);
    rti.tell("restore { kind: RESTORED serial: 1 }");

    List<SavedLrc.Undelivered> expected =
        queue(CALLBACKS.replace("deferred_discovery", "discover"));
    assertThat(expected.stream().map(each -> each.getCallback().getKindCase()).distinct())
        .hasSize(SavedCallback.getDescriptor().getFields().size() - 1);
    SavedLrc again = save(rti);
    assertThat(again.getUndeliveredList()).containsExactlyInAnyOrderElementsOf(expected);
    assertThat(again.toBuilder().clearUndelivered().build())
        .isEqualTo(state.clearUndelivered().build());
  }

  /** A long message is a view of its piece until it is copied, so it would keep the piece. */
  @ParameterizedTest
  @ValueSource(strings = {"undelivered", "queue", "last_updates", "held_deletes"})
  void aRestoreLetsGoOfEachPieceBeforeTheNext(String field) throws Exception {
    ScriptedRti rti = new ScriptedRti();
    rti.tell("restore { kind: BEGUN serial: 1 }");
    WeakReference<byte[]> piece = sendPieceWithLongMessage(rti, field);
    assertThat(rti.link.sent)
        .anyMatch(
            packet -> Frames.require(packet).getRestore().getKind() == RestoreStep.Kind.TAKEN);
    System.gc();
    assertThat(piece.refersTo(null)).as("the piece is garbage").isTrue();
    assertThat(rti.core.isJoined()).isTrue();
  }

  private static WeakReference<byte[]> sendPieceWithLongMessage(ScriptedRti rti, String field) {
    Message message =
        Message.newBuilder()
            .setTime(ByteString.copyFrom(new byte[Double.BYTES]))
            .setTag(ByteString.copyFrom(new byte[Limits.MIB]))
            .build();
    SavedLrc.Builder state = SavedLrc.newBuilder().setHandle(1);
    switch (field) {
      case "undelivered" -> state.addUndeliveredBuilder().getCallbackBuilder().setMessage(message);
      case "queue" -> state.getTimeBuilder().addQueueBuilder().setMessage(message);
      case "last_updates" -> state.getTimeBuilder().addLastUpdates(message);
      default -> state.getTimeBuilder().addHeldDeletes(message);
    }
    byte[] piece = state.build().toByteArray();
    rti.tell(
        Frame.newBuilder()
            .setRestore(
                RestoreStep.newBuilder()
                    .setKind(RestoreStep.Kind.STATE)
                    .setSerial(1)
                    .setState(UnsafeByteOperations.unsafeWrap(piece))));
    return new WeakReference<>(piece);
  }

  private static List<SavedLrc.Undelivered> queue(String lines) throws IOException {
    List<SavedLrc.Undelivered> queue = new ArrayList<>();
    for (String line : lines.lines().toList()) {
      SavedCallback callback = TextFormat.parse(line, SavedCallback.class);
      queue.add(
          SavedLrc.Undelivered.newBuilder()
              .setCallback(callback)
              .setArrival(queue.size() + 1)
              .setAmongMessages(callback.hasMessage())
              .build());
    }
    return queue;
  }

  private static SavedLrc save(ScriptedRti rti) throws IOException {
    rti.link.sent.clear();
    rti.tell("save { kind: COLLECT }");
    rti.tell("save { kind: SEND }");
    SavedLrc.Builder state = SavedLrc.newBuilder();
    for (Packet packet : rti.link.sent) {
      state.mergeFrom(Frames.require(packet).getSave().getState());
    }
    return state.build();
  }
}
