package org.tactusrti.fedexec.mom;

import com.google.protobuf.ByteString;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.tactusrti.fedexec.federation.Fdd;
import org.tactusrti.fedexec.federation.Members;
import org.tactusrti.fedexec.object.Router;
import org.tactusrti.objectmodel.Attribute;
import org.tactusrti.objectmodel.Dimension;
import org.tactusrti.objectmodel.InteractionClass;
import org.tactusrti.objectmodel.ObjectClass;
import org.tactusrti.objectmodel.Parameter;
import org.tactusrti.objectmodel.mom.HandleKind;
import org.tactusrti.objectmodel.mom.MomValues;
import org.tactusrti.wire.Packet;
import org.tactusrti.wire.proto.Frame;
import org.tactusrti.wire.proto.Management;
import org.tactusrti.wire.proto.Message;
import org.tactusrti.wire.proto.Ranges;

/**
 * Sends updates and interactions in the RTI's name. Leaves out what a user's own MIM lacks, regions
 * too: one without dimensions would reach nobody.
 */
final class Voice {
  static final String FEDERATE = "HLAmanager.HLAfederate";
  static final String FEDERATION = "HLAmanager.HLAfederation";

  private final Fdd fdd;
  private final Router router;
  private final Members members;
  private final Consumer<String> log;

  /** The attributes and parameters of which the log has said that a value was too large. */
  private final Set<String> logged = new HashSet<>();

  Voice(Fdd fdd, Router router, Members members, Consumer<String> log) {
    this.log = log;
    this.members = members;
    this.fdd = fdd;
    this.router = router;
  }

  static ByteString bytes(byte[] value) {
    return ByteString.copyFrom(value);
  }

  /** A federate's place in the {@code HLAfederate} dimension. */
  Ranges.Builder around(int federate) {
    return point(Ranges.newBuilder(), "HLAfederate", federate);
  }

  private Ranges.Builder point(Ranges.Builder ranges, String dimensionName, long value) {
    Dimension dimension = fdd.model().dimension(dimensionName);
    return dimension == null
        ? ranges
        : ranges.addDimensions(dimension.handle()).addLowers(value).addUppers(value + 1);
  }

  /** Sends a subclass of {@code HLAfederate.HLAreport}. */
  void report(int federate, Management.Builder report) {
    Ranges.Builder region = around(federate);
    if (report.hasServiceGroup()) {
      point(region, "HLAserviceGroup", report.getServiceGroup());
    }
    report.putValues("HLAfederate", bytes(MomValues.handle(HandleKind.FEDERATE, federate)));
    interact(
        FEDERATE + ".HLAreport." + report.getInteraction(),
        report.getValuesMap(),
        Message.newBuilder().addRegions(region));
  }

  /** Sends a subclass of {@code HLAfederation.HLAreport}. */
  void report(Management.Builder report) {
    interact(
        FEDERATION + ".HLAreport." + report.getInteraction(),
        report.getValuesMap(),
        Message.newBuilder());
  }

  private void interact(String className, Map<String, ByteString> values, Message.Builder message) {
    InteractionClass sent = fdd.model().interactionClass(className);
    if (sent != null) {
      for (Parameter parameter : sent.parameters()) {
        add(message, parameter.handle(), parameter.name(), values);
      }
      if (sent.dimensions().isEmpty()) {
        message.clearRegions();
      }
      send(message.setKind(Message.Kind.INTERACTION).setSubject(sent.handle()));
    }
  }

  void update(
      long object, ObjectClass of, Map<String, ByteString> values, Message.Builder message) {
    for (Attribute attribute : of.attributes()) {
      add(message, attribute.handle(), attribute.name(), values);
    }
    if (of.attributes().stream().allMatch(attribute -> attribute.dimensions().isEmpty())) {
      message.clearRegions();
    }
    send(message.setKind(Message.Kind.UPDATE).setSubject(object));
  }

  /** Leaves out a value that would make the message too large, and so end its receivers' links. */
  private void add(
      Message.Builder message, int handle, String name, Map<String, ByteString> values) {
    ByteString value = values.get(name);
    if (value == null) {
      return;
    }
    long size = message.getValuesList().stream().mapToLong(ByteString::size).sum() + value.size();
    if (size <= members.messageBytes()) {
      message.addHandles(handle).addValues(value);
    } else if (!members.all().isEmpty() && logged.add(name)) {
      log.accept(
          "warning: %s is not sent, because its message would have %d bytes and the limit is %d; start the daemon with a larger --max-message"
              .formatted(name, size, members.messageBytes()));
    }
  }

  private void send(Message.Builder message) {
    router.route(Packet.of(Frame.newBuilder().setMessage(message)));
  }
}
