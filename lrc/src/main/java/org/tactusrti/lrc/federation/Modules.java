package org.tactusrti.lrc.federation;

import com.google.protobuf.ByteString;
import hla.rti1516e.exceptions.CouldNotOpenFDD;
import hla.rti1516e.exceptions.CouldNotOpenMIM;
import hla.rti1516e.exceptions.DesignatorIsHLAstandardMIM;
import hla.rti1516e.exceptions.ErrorReadingFDD;
import hla.rti1516e.exceptions.ErrorReadingMIM;
import java.net.URL;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.logging.log4j.LogManager;
import org.jspecify.annotations.Nullable;
import org.tactusrti.objectmodel.FomModule;
import org.tactusrti.objectmodel.ObjectModel;
import org.tactusrti.objectmodel.text.FomException;
import org.tactusrti.wire.Text;
import org.tactusrti.wire.proto.Source;

/** FOM modules that a federate names, read here because only this host may see the files. */
public record Modules(List<FomModule> modules) {

  public static Modules read(URL @Nullable [] designators) throws CouldNotOpenFDD, ErrorReadingFDD {
    List<FomModule> modules = new ArrayList<>();
    for (URL designator : designators == null ? new URL[0] : designators) {
      try {
        modules.add(FomModule.read(designator));
      } catch (FomException e) {
        if (e.kind() == FomException.Kind.COULD_NOT_OPEN) {
          throw new CouldNotOpenFDD(e.getMessage(), e);
        }
        throw new ErrorReadingFDD(e.getMessage(), e);
      }
    }
    return new Modules(modules);
  }

  /** A user's own MIM, or null for the standard one. */
  public static @Nullable FomModule readMim(@Nullable URL designator)
      throws CouldNotOpenMIM, ErrorReadingMIM, DesignatorIsHLAstandardMIM {
    if (designator == null) {
      return null;
    }
    if (designator.getPath().equals("HLAstandardMIM")) {
      throw new DesignatorIsHLAstandardMIM(
          "HLAstandardMIM is the RTI's own; pass no MIM to get it");
    }
    try {
      return FomModule.read(designator);
    } catch (FomException e) {
      if (e.kind() == FomException.Kind.COULD_NOT_OPEN) {
        throw new CouldNotOpenMIM(e.getMessage(), e);
      }
      throw new ErrorReadingMIM(e.getMessage(), e);
    }
  }

  /** Logs where the federation's model is not what these modules say. */
  public void warnOfDepartures(String federation, ObjectModel model) {
    for (String departure : model.departuresFrom(modules)) {
      LogManager.getLogger(Modules.class)
          .warn("federation {}: {}", Text.quote(federation), Text.oneLine(departure));
    }
  }

  public List<ByteString> encode() {
    return modules.stream().map(module -> ByteString.copyFrom(module.encode())).toList();
  }

  /** The modules as they were written, for the management object model. */
  public List<Source> sources() {
    return modules.stream().map(Modules::source).toList();
  }

  public static Source source(FomModule module) {
    return Source.newBuilder()
        .setDesignator(module.designator())
        .setText(ByteString.copyFromUtf8(module.text()))
        .build();
  }

  /** Leaves out any module whose text is that of an earlier one. */
  public List<FomModule> distinct() {
    Set<String> texts = new HashSet<>();
    return modules.stream().filter(module -> texts.add(module.text())).toList();
  }
}
