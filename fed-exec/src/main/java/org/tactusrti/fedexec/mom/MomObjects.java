package org.tactusrti.fedexec.mom;

import static java.util.Objects.requireNonNull;

import com.google.protobuf.ByteString;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.tactusrti.fedexec.declaration.Declarations;
import org.tactusrti.fedexec.declaration.Interests;
import org.tactusrti.fedexec.federation.Fdd;
import org.tactusrti.fedexec.federation.Member;
import org.tactusrti.fedexec.federation.Members;
import org.tactusrti.fedexec.object.Instances;
import org.tactusrti.fedexec.object.ObjectInstance;
import org.tactusrti.fedexec.object.Registry;
import org.tactusrti.fedexec.object.Router;
import org.tactusrti.fedexec.object.Scope;
import org.tactusrti.objectmodel.Attribute;
import org.tactusrti.objectmodel.ObjectClass;
import org.tactusrti.objectmodel.mom.HandleKind;
import org.tactusrti.objectmodel.mom.MomValues;
import org.tactusrti.routing.Bits;
import org.tactusrti.wire.Link;
import org.tactusrti.wire.Packet;
import org.tactusrti.wire.proto.ClassAttributes;
import org.tactusrti.wire.proto.Frame;
import org.tactusrti.wire.proto.Instance;
import org.tactusrti.wire.proto.Management;
import org.tactusrti.wire.proto.Message;
import org.tactusrti.wire.proto.SaveStep;
import org.tactusrti.wire.proto.ValueRequest;

/**
 * The {@code HLAfederation} object, and each member's {@code HLAfederate} object, whose handle is
 * the member's.
 */
public final class MomObjects {
  private static final long FEDERATION = 0xffff_ffffL;

  private final Fdd fdd;
  private final Members members;
  private final Instances instances;
  private final Registry registry;
  private final FederationStatus status;
  final Voice voice;
  private final Interests rti;

  /** Requests for values wait here, so that the RTI never sends in the middle of other work. */
  private final Deque<ValueRequest> requests = new ArrayDeque<>();

  /** What each agent has been told is in scope. */
  private final Map<Integer, BitSet> watched = new HashMap<>();

  public MomObjects(
      Fdd fdd,
      Members members,
      Declarations declarations,
      Instances instances,
      Registry registry,
      Scope scope,
      Router router,
      FederationStatus status,
      Consumer<String> log) {
    this.fdd = fdd;
    this.members = members;
    this.instances = instances;
    this.registry = registry;
    this.status = status;
    this.voice = new Voice(fdd, router, members, log);
    this.rti = declarations.joined(new Member(Member.RTI, "RTI", "RTI", new Ear(requests)));
    for (String name : List.of(Voice.FEDERATE, Voice.FEDERATION)) {
      ObjectClass objectClass = fdd.model().objectClass(name);
      if (objectClass != null) {
        declarations.publish(
            rti,
            ClassAttributes.newBuilder()
                .setObjectClass(objectClass.handle())
                .addAllAttributes(
                    objectClass.attributes().stream()
                        .filter(attribute -> Fdd.isStandard(attribute.name()))
                        .map(Attribute::handle)
                        .toList())
                .build());
      }
    }
    scope.afterReview(this::tellAgent);
  }

  /** The RTI's link, on which only requests for values are of interest. */
  private record Ear(Deque<ValueRequest> requests) implements Link {
    @Override
    public void send(Packet packet) {
      if (packet.frame().hasProvideValues()) {
        requests.add(packet.frame().getProvideValues());
      }
    }

    @Override
    public void sendBestEffort(Packet packet) {}

    @Override
    public void close() {}
  }

  public void registerFederation() {
    ObjectClass objectClass = fdd.model().objectClass(Voice.FEDERATION);
    if (objectClass != null) {
      registry.register(
          rti,
          Instance.newBuilder()
              .setHandle(FEDERATION)
              .setObjectClass(objectClass.handle())
              .setName("HLAfederation")
              .build());
    }
  }

  /** Makes the region with which a member's object is updated. */
  public void place(Member member) {
    rti.commit(member.handle(), voice.around(member.handle()).build());
  }

  public void joined(Member member, boolean broughtModules) {
    place(member);
    ObjectClass objectClass = fdd.model().objectClass(Voice.FEDERATE);
    if (objectClass != null) {
      Instance.Builder registration =
          Instance.newBuilder()
              .setHandle(member.handle())
              .setObjectClass(objectClass.handle())
              .setName("HLAfederate." + member.handle());
      registration
          .addPairsBuilder()
          .addRegions(member.handle())
          .addAllAttributes(
              objectClass.attributes().stream()
                  .filter(
                      attribute ->
                          Fdd.isStandard(attribute.name()) && !attribute.dimensions().isEmpty())
                  .map(Attribute::handle)
                  .toList());
      ask(member, registry.register(rti, registration.build()).watched());
    }
    changed("HLAfederatesInFederation");
    if (broughtModules) {
      changed("HLAFOMmoduleDesignatorList", "HLAcurrentFDD");
    }
  }

  public void left(Member member) {
    ObjectInstance object = instances.find(member.handle());
    if (object != null) {
      registry.delete(object, Message.newBuilder());
    }
    rti.deleteRegion(member.handle());
    watched.remove(member.handle());
    changed("HLAfederatesInFederation");
  }

  /** The save that is scheduled; one with no label if there is none. */
  public void scheduled(SaveStep save) {
    status.setNextSave(save);
    changed("HLAnextSaveName", "HLAnextSaveTime");
  }

  public void saved(SaveStep save) {
    status.setLastSave(save);
    changed("HLAlastSaveName", "HLAlastSaveTime");
  }

  /** Updates those of these attributes of the federation that anyone has in scope. */
  void changed(String... attributes) {
    ObjectInstance object = instances.find(FEDERATION);
    if (object != null) {
      List<String> wanted = names(object.watched());
      Map<String, ByteString> values = new HashMap<>();
      for (String name : attributes) {
        byte[] value = wanted.contains(name) ? status.value(name) : null;
        if (value != null) {
          values.put(name, Voice.bytes(value));
        }
      }
      voice.update(
          FEDERATION,
          requireNonNull(fdd.model().objectClass(Voice.FEDERATION)),
          values,
          Message.newBuilder());
    }
  }

  /** Passes on what a member's agent says of it, except who it is. */
  void update(Member member, Map<String, ByteString> said) {
    Map<String, ByteString> values = new HashMap<>(said);
    values.replace(
        "HLAfederateHandle", Voice.bytes(MomValues.handle(HandleKind.FEDERATE, member.handle())));
    values.replace("HLAfederateName", Voice.bytes(MomValues.text(member.name())));
    values.replace("HLAfederateType", Voice.bytes(MomValues.text(member.type())));
    ObjectClass objectClass = fdd.model().objectClass(Voice.FEDERATE);
    if (objectClass != null) {
      voice.update(
          member.handle(),
          objectClass,
          values,
          Message.newBuilder().addRegions(voice.around(member.handle())));
    }
  }

  /** Answers the requests for values that have come since the last call. */
  public void provide() {
    for (ValueRequest request; (request = requests.poll()) != null; ) {
      BitSet attributes = Bits.of(request.getAttributesList());
      Member member = members.find((int) request.getInstance());
      if (member != null) {
        ask(member, attributes);
      } else if (request.getInstance() == FEDERATION) {
        changed(names(attributes).toArray(String[]::new));
      }
    }
  }

  private void ask(Member member, BitSet attributes) {
    if (!attributes.isEmpty()) {
      send(member, Management.Kind.ASK, attributes);
    }
  }

  /** An agent reports a change only if somebody would see it. */
  private void tellAgent(ObjectInstance instance) {
    Member member = instance.handle() < FEDERATION ? members.find((int) instance.handle()) : null;
    if (member != null) {
      BitSet now = instance.watched();
      if (!now.equals(
          Objects.requireNonNullElseGet(watched.put(member.handle(), now), BitSet::new))) {
        send(member, Management.Kind.WATCH, now);
      }
    }
  }

  /** Tells every agent what is in scope, which a restored one does not know. */
  public void tellAgents() {
    watched.forEach(
        (member, attributes) -> send(members.get(member), Management.Kind.WATCH, attributes));
  }

  private void send(Member member, Management.Kind kind, BitSet attributes) {
    member.send(
        Frame.newBuilder()
            .setManagement(Management.newBuilder().setKind(kind).addAllNames(names(attributes))));
  }

  private List<String> names(BitSet attributes) {
    return attributes.stream().mapToObj(handle -> fdd.attribute(handle).name()).toList();
  }
}
