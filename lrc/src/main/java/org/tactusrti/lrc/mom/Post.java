package org.tactusrti.lrc.mom;

import com.google.protobuf.ByteString;
import hla.rti1516e.ServiceGroup;
import org.tactusrti.lrc.connection.Peer;
import org.tactusrti.lrc.support.Lookups;
import org.tactusrti.wire.proto.Frame;
import org.tactusrti.wire.proto.Management;

/** An interaction or an update that an agent is about to send in the RTI's name. */
final class Post {
  private final Management.Builder content = Management.newBuilder();

  private Post() {}

  /** A subclass of {@code HLAfederate.HLAreport}. */
  static Post report(String name) {
    Post post = new Post();
    post.content.setKind(Management.Kind.REPORT).setInteraction(name);
    return post;
  }

  /** Attributes of the federate's object. */
  static Post status() {
    Post post = new Post();
    post.content.setKind(Management.Kind.STATUS);
    return post;
  }

  Post with(String name, byte[] value) {
    content.putValues(name, ByteString.copyFrom(value));
    return this;
  }

  Post in(ServiceGroup group) {
    content.setServiceGroup(Lookups.normalized(group));
    return this;
  }

  void send(Peer fedExec) {
    fedExec.send(Frame.newBuilder().setManagement(content));
  }
}
