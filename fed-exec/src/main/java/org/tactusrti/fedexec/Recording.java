package org.tactusrti.fedexec;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import org.tactusrti.fedexec.federation.Member;
import org.tactusrti.fedexec.inspection.StateCheck;
import org.tactusrti.fedexec.object.ObjectInstance;
import org.tactusrti.fedexec.save.PieceCharge;
import org.tactusrti.fedexec.save.Renumbering;
import org.tactusrti.fedexec.save.SaveWriter;
import org.tactusrti.wire.Limits;
import org.tactusrti.wire.piece.PieceAssembler;
import org.tactusrti.wire.proto.Save;
import org.tactusrti.wire.proto.SaveStep;
import org.tactusrti.wire.proto.SavedFederate;
import org.tactusrti.wire.proto.SavedLrc;
import org.tactusrti.wire.proto.SavedObject;

/**
 * Writes one save as it is made: the FedExec's state, and then each LRC's in turn. It takes many
 * turns, during which no object changes, since every federate is saving.
 */
final class Recording implements AutoCloseable {
  /** How much of the objects is written before other work has its turn. */
  private static final int TURN_BYTES = Limits.MIB;

  /** What a recording needs next. */
  enum Need {
    ANOTHER_TURN,
    /** The state of the member that it {@link #awaits}. */
    LRC_STATE,
    NOTHING
  }

  private final FederationState state;
  private final SaveWriter writer;
  private final PieceCharge charge;
  private final PieceAssembler assembler;
  private final Iterator<ObjectInstance> objects;
  private final Deque<SavedFederate> federates = new ArrayDeque<>();
  private @Nullable Save head;

  /** Checks the state of the first of the federates, while that is arriving. */
  private @Nullable StateCheck check;

  Recording(Charter charter, FederationState state, SaveStep request) throws IOException {
    this.state = state;
    head =
        Save.newBuilder()
            .setFederation(charter.federation().getName())
            .setLabel(request.getLabel())
            .setTime(request.getTime())
            .setTimeType(charter.federation().getTimeType())
            .setHandleNames(Renumbering.names(state.fdd.model()))
            .setLastFederate(state.members.lastHandle())
            .setAutoProvide(state.scope.autoProvide())
            .addAllPoints(state.syncPoints.describe())
            .build();
    state.members.all().forEach(member -> federates.add(describe(member)));
    objects = state.instances.all().iterator();
    charge = new PieceCharge(charter.surroundings().memory());
    assembler = new PieceAssembler(charge);
    writer =
        new SaveWriter(
            charter.surroundings().saves().create(head.getFederation(), head.getLabel()));
  }

  private SavedFederate describe(Member member) {
    return SavedFederate.newBuilder()
        .setHandle(member.handle())
        .setName(member.name())
        .setType(member.type())
        .setDeleteObjectsIfLost(state.deletingIfLost.get(member.handle()))
        .addAllReservedNames(state.names.reservedBy(member))
        .addAllTransportations(state.transportations.changesOf(member))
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
      SavedObject.Builder saved = state.instances.save(objects.next());
      state.owners.save(saved);
      writer.write(Save.newBuilder().addObjects(saved).build());
    }
    if (federates.isEmpty()) {
      return writer.finish() ? Need.NOTHING : Need.ANOTHER_TURN;
    }
    writer.beginField(Save.FEDERATES_FIELD_NUMBER);
    writer.write(federates.getFirst());
    writer.beginField(SavedFederate.LRC_FIELD_NUMBER);
    check = state.inspection.checkState();
    return Need.LRC_STATE;
  }

  /** The member whose LRC is to send its state now, if any. */
  @Nullable Member awaits() {
    return check == null ? null : state.members.get(federates.getFirst().getHandle());
  }

  /** Writes a part of the awaited state, and says whether it was the last. */
  boolean add(SaveStep part) throws IOException {
    StateCheck checking = requireNonNull(check);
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
