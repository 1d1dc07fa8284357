package org.tactusrti.fedexec;

import com.google.protobuf.ByteString;
import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.tactusrti.fedexec.declaration.Declarations;
import org.tactusrti.fedexec.declaration.Interests;
import org.tactusrti.fedexec.federation.Fdd;
import org.tactusrti.fedexec.federation.Member;
import org.tactusrti.fedexec.federation.Members;
import org.tactusrti.fedexec.federation.SyncPoints;
import org.tactusrti.fedexec.inspection.Inspection;
import org.tactusrti.fedexec.mom.FederationStatus;
import org.tactusrti.fedexec.mom.MomInteractions;
import org.tactusrti.fedexec.mom.MomObjects;
import org.tactusrti.fedexec.object.InstanceNames;
import org.tactusrti.fedexec.object.Instances;
import org.tactusrti.fedexec.object.Registry;
import org.tactusrti.fedexec.object.Router;
import org.tactusrti.fedexec.object.Scope;
import org.tactusrti.fedexec.object.Transportations;
import org.tactusrti.fedexec.object.ValueRequests;
import org.tactusrti.fedexec.ownership.Owners;
import org.tactusrti.objectmodel.Switch;
import org.tactusrti.time.SignalChannel;
import org.tactusrti.time.Timekeeper;
import org.tactusrti.wire.Frames;
import org.tactusrti.wire.Limits;
import org.tactusrti.wire.Link;
import org.tactusrti.wire.Packet;
import org.tactusrti.wire.Refused;
import org.tactusrti.wire.proto.Federate;
import org.tactusrti.wire.proto.Frame;
import org.tactusrti.wire.proto.Join;
import org.tactusrti.wire.proto.Joined;
import org.tactusrti.wire.proto.Message;
import org.tactusrti.wire.proto.Refusal;
import org.tactusrti.wire.proto.Subscription;
import org.tactusrti.wire.proto.Switches;

/**
 * The service groups of a federation, and the frames that reach them. A restore builds a new one
 * beside the running one, and puts it in that one's place only once every federate has restored.
 */
final class FederationState {
  final int epoch;
  final Fdd fdd;
  final Members members = new Members();
  final SyncPoints syncPoints = new SyncPoints(members);
  final InstanceNames names = new InstanceNames();
  final Declarations declarations;
  final Instances instances;
  final Scope scope;
  final Owners owners;
  final Transportations transportations;
  final Timekeeper<?> timekeeper;
  final MomObjects momObjects;
  final MomInteractions momInteractions;

  /** The members whose automatic resign action deletes their objects. */
  final BitSet deletingIfLost = new BitSet();

  final Inspection inspection;

  private final Registry registry;
  private final ValueRequests valueRequests;
  private final Router router;

  /** Set while a save is played back into it, and once it has been replaced. */
  boolean silent;

  FederationState(Charter charter, int epoch, Runnable afterTimer) {
    BiConsumer<Duration, Runnable> timer =
        (delay, task) ->
            charter
                .surroundings()
                .timer()
                .accept(
                    delay,
                    () -> {
                      if (!silent) {
                        task.run();
                        afterTimer.run();
                      }
                    });
    this.epoch = epoch;
    fdd = charter.fdd();
    declarations = new Declarations(fdd);
    instances = new Instances(fdd, names);
    scope = new Scope(fdd, declarations, instances, this::isConstrained);
    registry = new Registry(fdd, instances, scope);
    owners = new Owners(instances, registry, scope);
    valueRequests = new ValueRequests(fdd, instances, scope);
    transportations = new Transportations(fdd, instances);
    Frame.Builder spare = Frame.newBuilder();
    timekeeper =
        new Timekeeper<>(
            charter.timeline(),
            charter.algorithm(),
            (member, lane, message) ->
                members
                    .get(member)
                    .send(Frames.time(spare.clear(), lane == SignalChannel.DATA, message)),
            timer);
    router = new Router(fdd, members, declarations, instances, registry, timekeeper);
    momObjects =
        new MomObjects(
            fdd,
            members,
            declarations,
            instances,
            registry,
            scope,
            router,
            new FederationStatus(charter.federation(), fdd, members, scope),
            charter::log);
    momInteractions = new MomInteractions(fdd, members, syncPoints, scope, momObjects, timer);
    inspection = new Inspection(fdd, charter.timeline(), instances, names, momInteractions);
  }

  /** A connection as this state uses it. */
  Link link(Link connection) {
    return epoch == 0 ? connection : new EpochLink(connection, epoch, () -> silent);
  }

  /** Acts on a member's frame, and returns the reply if that is more than "done". */
  Frame.@Nullable Builder serve(Interests from, Packet packet) {
    Frame frame = packet.frame();
    Member member = from.member();
    inspection.inspect(from, frame);
    Frame.Builder reply = null;
    switch (frame.getKindCase()) {
      case MESSAGE -> {
        router.route(packet);
        if (frame.getMessage().getKind() == Message.Kind.INTERACTION) {
          momInteractions.receive(member, frame.getMessage());
        }
      }
      case CONTROL, TIME -> signal(from, frame);

      case AUTOMATIC_RESIGN ->
          deletingIfLost.set(member.handle(), frame.getAutomaticResign().getDeleteObjects());
      case REGISTER_POINT -> syncPoints.register(member, frame.getRegisterPoint());
      case POINT_ACHIEVED -> syncPoints.achieve(member, frame.getPointAchieved());
      case PUBLISHED_ATTRIBUTES -> {
        if (declarations.publish(from, frame.getPublishedAttributes())) {
          owners.published(member, frame.getPublishedAttributes().getObjectClass());
        }
      }
      case PUBLISHED_INTERACTION -> declarations.publish(from, frame.getPublishedInteraction());
      case SUBSCRIPTION -> subscribe(from, frame.getSubscription());
      case SWITCHES -> setSwitches(from, frame.getSwitches());
      case RESERVE_NAMES -> reply = names.reserve(member, frame.getReserveNames());
      case RELEASE_NAMES -> names.release(member, frame.getReleaseNames());
      case CHECK_NAME -> reply = names.check(frame.getCheckName());
      case REGISTER -> registry.register(from, frame.getRegister());
      case UNDISCOVER -> owners.forget(member, frame.getUndiscover());
      case FORGET -> owners.deleted(member, frame.getForget());
      case DELETE_PASSED -> {
        registry.passed(member, frame.getDeletePassed());
        owners.forget(member, frame.getDeletePassed().getSubject());
      }
      case RECLASSIFICATION ->
          member.send(
              Frame.newBuilder()
                  .setReclassification(
                      scope.reclassify(
                          from,
                          frame.getReclassification(),
                          object -> owners.forget(member, object))));
      case REQUEST_VALUES -> valueRequests.request(from, frame.getRequestValues());
      case TRANSPORTATION -> transportations.serve(member, frame.getTransportation());
      case UPDATE_RATE -> reply = scope.updateRate(frame.getUpdateRate());
      case OWNERSHIP -> reply = owners.serve(member, frame.getOwnership());
      case COMMIT -> scope.commit(from, frame.getCommit());
      case DELETE_REGION ->
          reply =
              from.deleteRegion(frame.getDeleteRegion())
                  ? null
                  : Frames.refusal(Refusal.Reason.OTHER, "the region is in use");
      case ASSOCIATION -> registry.associate(member, frame.getAssociation());
      case MANAGEMENT -> momInteractions.hear(member, frame.getManagement());
      default ->
          throw new IllegalArgumentException("a member does not send " + frame.getKindCase());
    }
    momObjects.provide();
    return reply;
  }

  private boolean isConstrained(int member) {
    return timekeeper.isConstrained(member);
  }

  private void signal(Interests from, Frame frame) {
    int member = from.member().handle();
    boolean wasConstrained = isConstrained(member);
    momInteractions.granted(from.member(), frame.getGranted());
    timekeeper.signal(
        member, (frame.hasControl() ? frame.getControl() : frame.getTime()).toByteArray());
    if (!wasConstrained && isConstrained(member)) {
      scope.constrained(from);
    }
  }

  private void subscribe(Interests member, Subscription change) {
    boolean broad = declarations.subscribe(member, change);
    if (change.hasObjectClass()) {
      scope.subscribed(member, change, broad);
    }
  }

  private void setSwitches(Interests member, Switches switches) {
    boolean scopeWasOn = member.isOn(Switch.ATTRIBUTE_SCOPE_ADVISORY);
    boolean relevanceWasOn = member.isOn(Switch.ATTRIBUTE_RELEVANCE_ADVISORY);
    declarations.setSwitches(member, switches);
    boolean scopeTurnedOn = !scopeWasOn && member.isOn(Switch.ATTRIBUTE_SCOPE_ADVISORY);
    if (scopeTurnedOn || relevanceWasOn != member.isOn(Switch.ATTRIBUTE_RELEVANCE_ADVISORY)) {
      scope.switched(member, scopeTurnedOn);
    }
  }

  /** Admits a federate, and answers its call. */
  Interests join(Join request, Link connection, int call) throws Refused {
    requireShort("the federate's name", request.getName());
    requireShort("the federate's type", request.getType());
    if (request.hasName()) {
      members.requireFree(request.getName());
    }
    List<ByteString> added = fdd.add(request, connection.limits().messageBytes());
    List<Member> others = List.copyOf(members.all());
    Member joiner = members.add(request, link(connection));
    Packet news =
        Packet.of(Frame.newBuilder().setMemberJoined(describe(joiner).addAllModules(added)));
    others.forEach(other -> other.link().send(news));
    Joined.Builder joined = fdd.describe().setHandle(joiner.handle()).setEpoch(epoch);
    members.all().forEach(each -> joined.addMembers(describe(each)));
    connection.send(Frame.newBuilder().setCall(call).setJoined(joined));
    Interests interests = declarations.joined(joiner);
    timekeeper.join(joiner.handle());
    syncPoints.joined(joiner);
    momObjects.joined(joiner, !added.isEmpty());
    momObjects.provide();
    return interests;
  }

  private static void requireShort(String what, String name) throws Refused {
    String excess = Limits.excess(what, name);
    if (excess != null) {
      throw new Refused(Refusal.Reason.OTHER, excess);
    }
  }

  private static Federate.Builder describe(Member member) {
    return Federate.newBuilder().setHandle(member.handle()).setName(member.name());
  }

  void leave(Member leaver, boolean deleteObjects) {
    members.remove(leaver);
    members.broadcast(Frame.newBuilder().setMemberLeft(leaver.handle()));
    declarations.left(leaver);
    owners.left(leaver, deleteObjects);
    names.left(leaver);
    router.left(leaver);
    transportations.left(leaver);
    syncPoints.left(leaver);
    timekeeper.leave(leaver.handle());
    momInteractions.left(leaver);
    momObjects.left(leaver);
    momObjects.provide();
    deletingIfLost.clear(leaver.handle());
  }
}
