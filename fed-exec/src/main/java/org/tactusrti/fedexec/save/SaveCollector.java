package org.tactusrti.fedexec.save;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import org.tactusrti.fedexec.federation.Member;
import org.tactusrti.fedexec.state.FederationConfig;
import org.tactusrti.fedexec.state.FederationState;
import org.tactusrti.routing.scope.ObjectInstance;
import org.tactusrti.wire.Limits;
import org.tactusrti.wire.piece.PieceAssembler;
import org.tactusrti.wire.proto.Save;
import org.tactusrti.wire.proto.SaveStep;
import org.tactusrti.wire.proto.SavedFederate;
import org.tactusrti.wire.proto.SavedLrc;

/**
 * Writes one save as it is made: the FedExec's state, and then each LRC's in turn. It takes many
 * turns, during which no object changes, since every federate is saving.
 */
final class SaveCollector implements AutoCloseable {
  /** How much of the objects is written before other work has its turn. */
  private static final int TURN_BYTES = Limits.MIB;

  /** What a collector needs next. */
  enum Need {
    ANOTHER_TURN,
    /** The state of the member that it {@link #awaits}. */
    LRC_STATE,
    NOTHING
  }

  private final FederationState state;
  private final SaveWriter writer;
  private final SaveCharge charge;
  private final PieceAssembler assembler;
  private final Iterator<ObjectInstance> objects;
  private final Deque<SavedFederate> federates = new ArrayDeque<>();
  private @Nullable Save head;

  /** Checks the state of the first of the federates, while that is arriving. */
  private @Nullable SavedLrcCheck check;

  SaveCollector(FederationConfig config, SaveStore store, FederationState state, SaveStep request)
      throws IOException {
    this.state = state;
    head =
        Save.newBuilder()
            .setFederation(config.name())
            .setLabel(request.getLabel())
            .setTime(request.getTime())
            .setTimeType(config.timeTypeName())
            .setHandleNames(Renumbering.names(state.fdd.model()))
            .setLastFederate(state.members.lastHandle())
            .setAutoProvide(state.scope.autoProvide())
            .addAllPoints(state.syncPoints.describe().stream().map(SavedTables::save).toList())
            .build();
    state.members.all().forEach(member -> federates.add(describe(member)));
    objects = state.instances.all().iterator();
    charge = new SaveCharge(config.memory());
    assembler = new PieceAssembler(charge);
    writer = new SaveWriter(store.create(head.getFederation(), head.getLabel()));
  }

  private SavedFederate describe(Member member) {
    SavedFederate.Builder saved = SavedFederate.newBuilder();
    state
        .transportations
        .changesOf(member.handle)
        .forEach(
            (interactionClass, bestEffort) ->
                saved
                    .addTransportationsBuilder()
                    .setInteractionClass(interactionClass)
                    .setBestEffort(bestEffort));
    return saved
        .setHandle(member.handle)
        .setName(member.name)
        .setType(member.type)
        .setDeleteObjectsIfLost(member.deletesObjectsIfLost)
        .addAllReservedNames(state.names.reservedBy(member))
        .setReportPeriod(state.momInteractions.period(member))
        .build();
  }

  /** Writes what it can in one turn. */
  Need proceed() throws IOException {
    if (head != null) {
      writer.write(head);
      head = null;
    }
    for (long until = writer.written() + TURN_BYTES; objects.hasNext(); ) {
      if (writer.written() >= until) {
        return Need.ANOTHER_TURN;
      }
      writer.write(Save.newBuilder().addObjects(SavedTables.save(state, objects.next())).build());
    }
    if (federates.isEmpty()) {
      return writer.finish() ? Need.NOTHING : Need.ANOTHER_TURN;
    }
    writer.beginField(Save.FEDERATES_FIELD_NUMBER);
    writer.write(federates.getFirst());
    writer.beginField(SavedFederate.LRC_FIELD_NUMBER);
    check = new SavedLrcCheck(state);
    return Need.LRC_STATE;
  }

  /** The member whose LRC is to send its state now, if any. */
  @Nullable Member awaits() {
    return check == null ? null : state.members.get(federates.getFirst().getHandle());
  }

  /** Writes a part of the awaited state, and says whether it was the last. */
  boolean add(SaveStep part) throws IOException {
    SavedLrcCheck checking = requireNonNull(check);
    var from = state.declarations.of(federates.getFirst().getHandle());
    SavedLrc piece = assembler.add(part.getState(), part.getPieceBytes());
    if (piece != null) {
      checking.claims(from, piece);
      checking.declarations(piece);
      writer.write(piece);
    }
    if (!part.getState().isEmpty()) {
      return false;
    }
    checking.endClaims(from);
    checking.endDeclarations();
    writer.endField();
    writer.endField();
    federates.removeFirst();
    check = null;
    return true;
  }

  /** Discards the file, unless it was finished. */
  @Override
  public void close() {
    writer.close();
    charge.close();
  }
}
