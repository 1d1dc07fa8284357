package org.tactusrti.fedexec;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tactusrti.fedexec.federation.Member;
import org.tactusrti.fedexec.flow.Account;
import org.tactusrti.fedexec.inspection.StateCheck;
import org.tactusrti.fedexec.save.Census;
import org.tactusrti.fedexec.save.PieceCharge;
import org.tactusrti.fedexec.save.SaveStore.SaveFile;
import org.tactusrti.fedexec.save.StoredSave;
import org.tactusrti.wire.Link;
import org.tactusrti.wire.MemoryBudget;
import org.tactusrti.wire.MemoryBudget.Use;
import org.tactusrti.wire.Text;
import org.tactusrti.wire.piece.PieceSender;
import org.tactusrti.wire.proto.Save;
import org.tactusrti.wire.proto.SavedFederate;
import org.tactusrti.wire.proto.SavedLrc;

/**
 * Checks one save and builds a second state from it, a little in each turn, while the federation
 * runs on. The file stays open and the memory stays charged until this is closed.
 */
final class Playback implements AutoCloseable {
  /** Work that is done a piece at a time. */
  @FunctionalInterface
  private interface Step {
    /** Does a piece, and says whether the step is done. */
    boolean proceed() throws IOException;
  }

  private final Charter charter;
  private final String label;
  private final Map<Account, Member> connections;
  private final Supplier<FederationState> newState;
  private final SaveFile file;
  private final PieceCharge pieceCharge;
  private final MemoryBudget.Charge stateCharge;
  private final Deque<Step> steps = new ArrayDeque<>();

  /** By each member's handle, the saved federate that it becomes. */
  private Map<Integer, SavedFederate> successors = Map.of();

  private @Nullable StoredSave save;
  private @Nullable StateBuilder builder;

  /**
   * Opens the save of this label.
   *
   * @param connections each member by its connection, in the order of their joining
   * @param newState makes the empty state that the save is played back into
   */
  Playback(
      Charter charter,
      String label,
      Map<Account, Member> connections,
      Supplier<FederationState> newState)
      throws IOException {
    this.charter = charter;
    this.label = label;
    this.connections = connections;
    this.newState = newState;
    pieceCharge = new PieceCharge(charter.surroundings().memory());
    stateCharge = charter.surroundings().memory().open(Use.SAVES);
    file = charter.surroundings().saves().open(charter.federation().getName(), label);
  }

  /**
   * Does one turn's work, and says whether the state is built.
   *
   * @throws IOException with the reason why this save cannot be restored
   */
  boolean proceed() throws IOException {
    try {
      return takeTurn();
    } catch (RuntimeException e) {
      throw new IOException("its content contradicts itself: " + e.getMessage(), e);
    }
  }

  private boolean takeTurn() throws IOException {
    if (save == null) {
      save = new StoredSave(file, pieceCharge, charter.fdd().model());
    }
    long until = save.bytesRead() + StoredSave.TURN_BYTES;
    if (builder == null) {
      if (!save.scan()) {
        return false;
      }
      builder = plan(save);
    }
    while (!steps.isEmpty() && save.bytesRead() < until) {
      if (steps.getFirst().proceed()) {
        steps.removeFirst();
      }
      charge(builder.weight().total());
    }
    return steps.isEmpty();
  }

  private StateBuilder plan(StoredSave stored) throws IOException {
    Save outline = stored.outline().toBuilder().setLabel(label).build();
    String timeType = charter.federation().getTimeType();
    if (!outline.getTimeType().equals(timeType)) {
      throw new IOException(
          "it was saved on "
              + Text.brief(outline.getTimeType())
              + ", and this federation runs on "
              + timeType);
    }
    successors = Census.match(connections.values(), outline.getFederatesList());
    Map<Integer, Link> links = new HashMap<>();
    connections.forEach((link, member) -> links.put(successor(member).getHandle(), link));
    StateBuilder into = new StateBuilder(outline, newState.get());
    for (SavedFederate saved : outline.getFederatesList()) {
      StateCheck check = into.state().inspection.checkState();
      once(() -> into.join(saved, requireNonNull(links.get(saved.getHandle()))));
      // The subscriptions come before their regions in the file. The first pass reads what the
      // FedExec does not need as well, so that all faults are found before the restore begins.
      Consumer<SavedLrc> declare = piece -> into.declare(saved, piece, check);
      each(
          stored.lrc(
              saved,
              field ->
                  field != SavedLrc.SUBSCRIPTIONS_FIELD_NUMBER
                      && field != SavedLrc.OBJECTS_FIELD_NUMBER),
          declare);
      each(stored.lrc(saved, field -> field == SavedLrc.SUBSCRIPTIONS_FIELD_NUMBER), declare);
      each(stored.tables(saved), piece -> into.addTables(saved, piece));
      once(() -> into.endDeclarations(saved, check));
    }
    each(stored.field(Save.POINTS_FIELD_NUMBER), into::addPoints);
    each(stored.field(Save.OBJECTS_FIELD_NUMBER), into::addObjects);
    for (SavedFederate saved : outline.getFederatesList()) {
      each(
          stored.lrc(saved, field -> field == SavedLrc.OBJECTS_FIELD_NUMBER),
          piece -> into.noteSeizures(saved, piece));
    }
    once(into::finish);
    return into;
  }

  private void once(Runnable work) {
    steps.add(
        () -> {
          work.run();
          return true;
        });
  }

  private <M> void each(StoredSave.Cursor<M> pieces, Consumer<M> work) {
    steps.add(
        () -> {
          M piece = pieces.next();
          if (piece != null) {
            work.accept(piece);
          }
          return piece == null;
        });
  }

  /** The state must fit beside the running one now, and within the limit on state afterwards. */
  private void charge(long weight) throws IOException {
    MemoryBudget memory = charter.surroundings().memory();
    if (weight > memory.limit(Use.STATE)) {
      throw new IOException(memory.refusal(Use.STATE, "the restored state"));
    }
    if (weight > stateCharge.bytes() && !stateCharge.tryAdd(weight - stateCharge.bytes())) {
      throw new IOException(memory.refusal(Use.SAVES, "the restored state beside the running one"));
    }
  }

  String label() {
    return label;
  }

  FederationState state() {
    return requireNonNull(builder).state();
  }

  StateWeight weight() {
    return requireNonNull(builder).weight();
  }

  SavedFederate successor(Member member) {
    return requireNonNull(successors.get(member.handle()));
  }

  /** The state that a member's LRC is to take. */
  PieceSender.Source lrcState(Member member) {
    return requireNonNull(save).encodedLrc(successor(member));
  }

  /** Sets the state going, once it has replaced the running one. */
  void start() {
    requireNonNull(builder).start();
  }

  @Override
  public void close() {
    file.close();
    pieceCharge.close();
    stateCharge.close();
  }
}
