package org.tactusrti.fedexec.federation;

import static java.util.Objects.requireNonNull;

import com.google.protobuf.ByteString;
import hla.rti1516e.exceptions.ErrorReadingFDD;
import hla.rti1516e.exceptions.InconsistentFDD;
import hla.rti1516e.exceptions.RTIexception;
import java.util.ArrayList;
import java.util.List;
import org.tactusrti.objectmodel.EncodedModel;
import org.tactusrti.objectmodel.FomModule;
import org.tactusrti.objectmodel.InteractionClass;
import org.tactusrti.objectmodel.ObjectClass;
import org.tactusrti.objectmodel.ObjectModel;
import org.tactusrti.wire.Refused;
import org.tactusrti.wire.proto.Joined;
import org.tactusrti.wire.proto.Refusal;

/** The federation's object model, and the modules from which every LRC builds the same one. */
public final class Fdd {
  private final ByteString mim;
  private final List<ByteString> modules = new ArrayList<>();
  private ObjectModel model;

  public Fdd(ByteString mim, List<ByteString> modules) throws Refused {
    this.mim = mim;
    try {
      this.model =
          new EncodedModel(
                  mim.asReadOnlyByteBuffer(),
                  modules.stream().map(ByteString::asReadOnlyByteBuffer).toList())
              .load();
    } catch (ErrorReadingFDD | InconsistentFDD e) {
      throw refusal(e);
    }
    this.modules.addAll(modules);
  }

  /** Merges all of these modules or none, and returns those that added something. */
  public List<ByteString> add(List<ByteString> offered) throws Refused {
    List<ByteString> added = new ArrayList<>();
    List<FomModule> decoded = new ArrayList<>();
    try {
      for (ByteString bytes : offered) {
        FomModule module = FomModule.decode(bytes.toByteArray());
        if (!model.covers(module)) {
          added.add(bytes);
          decoded.add(module);
        }
      }
      if (!decoded.isEmpty()) {
        model = model.merge(decoded);
      }
    } catch (ErrorReadingFDD | InconsistentFDD e) {
      throw refusal(e);
    }
    modules.addAll(added);
    return added;
  }

  private static Refused refusal(RTIexception cause) {
    return new Refused(Refusal.Reason.INCONSISTENT_FDD, cause.getMessage());
  }

  public ObjectModel model() {
    return model;
  }

  public ObjectClass objectClass(int handle) {
    return requireNonNull(model.objectClass(handle), "no such object class");
  }

  public InteractionClass interactionClass(int handle) {
    return requireNonNull(model.interactionClass(handle), "no such interaction class");
  }

  public Joined.Builder describe() {
    return Joined.newBuilder().setMim(mim).addAllModules(modules);
  }
}
