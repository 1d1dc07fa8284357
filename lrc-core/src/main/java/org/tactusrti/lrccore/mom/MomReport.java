package org.tactusrti.lrccore.mom;

import com.google.protobuf.ByteString;
import org.tactusrti.lrccore.channel.FedExecChannel;
import org.tactusrti.lrccore.service.HlaService;
import org.tactusrti.wire.proto.Frame;
import org.tactusrti.wire.proto.Management;

/** An interaction or an update that an agent is about to send in the RTI's name. */
final class MomReport {
  private final Management.Builder content = Management.newBuilder();

  private MomReport() {}

  /** A subclass of {@code HLAfederate.HLAreport}. */
  static MomReport report(String name) {
    MomReport post = new MomReport();
    post.content.setKind(Management.Kind.REPORT).setInteraction(name);
    return post;
  }

  /** Attributes of the federate's object. */
  static MomReport status() {
    MomReport post = new MomReport();
    post.content.setKind(Management.Kind.STATUS);
    return post;
  }

  MomReport with(String name, byte[] value) {
    content.putValues(name, ByteString.copyFrom(value));
    return this;
  }

  MomReport in(HlaService.Group group) {
    content.setServiceGroup(group.normalized);
    return this;
  }

  void send(FedExecChannel fedExec) {
    fedExec.send(Frame.newBuilder().setManagement(content));
  }
}
