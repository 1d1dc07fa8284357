package org.tactusrti.lrccore.federation;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.logging.log4j.LogManager;
import org.tactusrti.objectmodel.FomModule;
import org.tactusrti.objectmodel.ObjectModel;
import org.tactusrti.wire.Text;

/** FOM modules that a federate has named, and that its adapter has read. */
public record FomModules(List<FomModule> modules) {
  public static final FomModules NONE = new FomModules(List.of());

  /** Logs where the federation's model is not what these modules say. */
  public void warnOfDepartures(String federation, ObjectModel model) {
    for (String departure : model.departuresFrom(modules)) {
      LogManager.getLogger(FomModules.class)
          .warn("federation {}: {}", Text.quote(federation), Text.oneLine(departure));
    }
  }

  /** Leaves out any module whose text is that of an earlier one. */
  public List<FomModule> distinct() {
    Set<ByteBuffer> texts = new HashSet<>();
    List<FomModule> distinct = new ArrayList<>();
    for (FomModule module : modules) {
      if (modules.size() == 1 || texts.add(ByteBuffer.wrap(module.textInUtf8()))) {
        distinct.add(module);
      }
    }
    return distinct;
  }
}
