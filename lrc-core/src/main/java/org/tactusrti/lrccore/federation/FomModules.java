package org.tactusrti.lrccore.federation;

import com.google.protobuf.ByteString;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.logging.log4j.LogManager;
import org.tactusrti.objectmodel.FomModule;
import org.tactusrti.objectmodel.ObjectModel;
import org.tactusrti.wire.Text;
import org.tactusrti.wire.proto.Source;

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

  public List<ByteString> encode() {
    List<ByteString> encoded = new ArrayList<>();
    for (FomModule module : modules) {
      encoded.add(ByteString.copyFrom(module.encode()));
    }
    return encoded;
  }

  /** The modules as they were written, for the management object model. */
  public List<Source> sources() {
    List<Source> sources = new ArrayList<>();
    for (FomModule module : modules) {
      sources.add(source(module));
    }
    return sources;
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
    List<FomModule> distinct = new ArrayList<>();
    for (FomModule module : modules) {
      if (texts.add(module.text())) {
        distinct.add(module);
      }
    }
    return distinct;
  }
}
