package org.tactusrti.fedexec.save;

import static java.util.Objects.requireNonNull;

import com.google.protobuf.ByteString;
import com.google.protobuf.Message;
import com.google.protobuf.Parser;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.tactusrti.fedexec.save.SaveReader.Field;
import org.tactusrti.fedexec.save.SaveReader.Span;
import org.tactusrti.fedexec.save.SaveStore.SaveFile;
import org.tactusrti.objectmodel.ObjectModel;
import org.tactusrti.wire.Limits;
import org.tactusrti.wire.piece.PieceMemory;
import org.tactusrti.wire.piece.PieceSender;
import org.tactusrti.wire.piece.Pieces;
import org.tactusrti.wire.proto.Save;
import org.tactusrti.wire.proto.SavedFederate;
import org.tactusrti.wire.proto.SavedLrc;

/**
 * A save in a store, with the running federation's handles. Its outline is held in memory, and the
 * rest is read in pieces, as often as it is needed and in any order.
 */
public final class StoredSave {
  /** How much is read before other work has its turn. */
  public static final int TURN_BYTES = Limits.MIB;

  /** Some fields of a message. */
  @FunctionalInterface
  public interface Cursor<M> {
    /** The next piece, or null after the last. */
    @Nullable M next() throws IOException;
  }

  private record Location(Span federate, Span lrc) {}

  private final SaveReader reader;
  private final PieceMemory memory;
  private final ObjectModel model;
  private final Save.Builder outline = Save.newBuilder();
  private final Map<Integer, Location> locations = new HashMap<>();
  private Span unread;
  private Renumbering renumbering;

  /**
   * Checks the file's header.
   *
   * @throws IOException with what is wrong with it
   */
  public StoredSave(SaveFile file, PieceMemory memory, ObjectModel model) throws IOException {
    reader = new SaveReader(file);
    this.memory = memory;
    this.model = model;
    unread = reader.content();
    renumbering = Renumbering.none();
  }

  /** Does one turn's work on the checksum and the outline, and says whether both are done. */
  public boolean scan() throws IOException {
    if (!reader.verify()) {
      return false;
    }
    for (long until = bytesRead() + TURN_BYTES; !unread.isEmpty(); ) {
      if (bytesRead() >= until) {
        return false;
      }
      Field field = reader.firstField(unread);
      unread = unread.after(field);
      switch (field.number()) {
        case Save.OBJECTS_FIELD_NUMBER, Save.POINTS_FIELD_NUMBER -> {}
        case Save.FEDERATES_FIELD_NUMBER -> outline.addFederates(scanFederate(field.content()));
        default -> outline.mergeFrom(read(field));
      }
    }
    renumbering = Renumbering.between(outline.getHandleNames(), model);
    return true;
  }

  private SavedFederate scanFederate(Span whole) throws IOException {
    SavedFederate.Builder federate = SavedFederate.newBuilder();
    Span lrc = new Span(0, 0);
    for (Span rest = whole; !rest.isEmpty(); ) {
      Field field = reader.firstField(rest);
      rest = rest.after(field);
      if (field.number() == SavedFederate.LRC_FIELD_NUMBER) {
        lrc = field.content();
      } else if (!isTable(field.number())) {
        federate.mergeFrom(read(field));
      }
    }
    if (locations.put(federate.getHandle(), new Location(whole, lrc)) != null) {
      throw new IOException("it has two federates with the handle " + federate.getHandle());
    }
    return federate.build();
  }

  private static boolean isTable(int federateField) {
    return federateField == SavedFederate.RESERVED_NAMES_FIELD_NUMBER
        || federateField == SavedFederate.TRANSPORTATIONS_FIELD_NUMBER;
  }

  private ByteString read(Field field) throws IOException {
    return requireNonNull(pieces(field.whole(), number -> true, PieceReader.NO_FIELD).next());
  }

  /** How many bytes have been read so far, which is a measure of the work done. */
  public long bytesRead() {
    return reader.bytesRead();
  }

  /** The save without objects and points, and its federates without their tables and LRCs. */
  public Save outline() {
    return outline.build();
  }

  /** The objects or the points. */
  public Cursor<Save> field(int number) {
    return parsed(
        pieces(reader.content(), each -> each == number, PieceReader.NO_FIELD), Save.parser());
  }

  /** A federate's reserved names and transportations. */
  public Cursor<SavedFederate> tables(SavedFederate of) {
    return parsed(
        pieces(location(of).federate(), StoredSave::isTable, PieceReader.NO_FIELD),
        SavedFederate.parser());
  }

  /** Some fields of an LRC's state. */
  public Cursor<SavedLrc> lrc(SavedFederate of, IntPredicate wanted) {
    return parsed(lrcPieces(of, wanted), SavedLrc.parser());
  }

  /** An LRC's state as the LRC is sent it. */
  public PieceSender.Source encodedLrc(SavedFederate of) {
    if (renumbering.changesNothing()) {
      return lrcPieces(of, number -> true);
    }
    Cursor<SavedLrc> pieces = lrc(of, number -> true);
    return () -> {
      SavedLrc piece = pieces.next();
      return piece == null ? null : Pieces.encode(piece);
    };
  }

  private PieceReader lrcPieces(SavedFederate of, IntPredicate wanted) {
    return pieces(location(of).lrc(), wanted, SavedLrc.TIME_FIELD_NUMBER);
  }

  private Location location(SavedFederate of) {
    return requireNonNull(locations.get(of.getHandle()));
  }

  private PieceReader pieces(Span message, IntPredicate wanted, int divisible) {
    return new PieceReader(reader, memory, message, wanted, divisible);
  }

  private <M extends Message> Cursor<M> parsed(PieceReader pieces, Parser<M> parser) {
    return () -> {
      ByteString piece = pieces.next();
      return piece == null ? null : renumbering.apply(Pieces.parse(parser, piece));
    };
  }
}
