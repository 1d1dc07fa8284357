package org.tactusrti.fedexec;

import static java.util.stream.Collectors.joining;

import com.google.protobuf.ByteString;
import com.google.protobuf.UnsafeByteOperations;
import hla.rti1516e.exceptions.CouldNotCreateLogicalTimeFactory;
import java.time.Duration;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tactusrti.fedexec.declaration.Declarations;
import org.tactusrti.fedexec.federation.Fdd;
import org.tactusrti.fedexec.federation.Member;
import org.tactusrti.fedexec.federation.Members;
import org.tactusrti.fedexec.federation.SyncPoints;
import org.tactusrti.fedexec.object.InstanceNames;
import org.tactusrti.fedexec.object.Instances;
import org.tactusrti.fedexec.object.Router;
import org.tactusrti.time.Lane;
import org.tactusrti.time.Timekeeper;
import org.tactusrti.time.galt.GaltAlgorithm;
import org.tactusrti.time.galt.Timeline;
import org.tactusrti.wire.Frames;
import org.tactusrti.wire.Link;
import org.tactusrti.wire.Packet;
import org.tactusrti.wire.Receiver;
import org.tactusrti.wire.Refused;
import org.tactusrti.wire.Service;
import org.tactusrti.wire.Text;
import org.tactusrti.wire.proto.Create;
import org.tactusrti.wire.proto.Federate;
import org.tactusrti.wire.proto.Federation;
import org.tactusrti.wire.proto.Frame;
import org.tactusrti.wire.proto.Join;
import org.tactusrti.wire.proto.Joined;
import org.tactusrti.wire.proto.Refusal;

/** A federation execution: hands each frame from a member to the service group that it is for. */
public final class FedExec implements Service {
  private final Federation federation;
  private final Consumer<String> log;
  private final Fdd fdd;
  private final Members members = new Members();
  private final SyncPoints syncPoints = new SyncPoints(members);
  private final InstanceNames names = new InstanceNames();
  private final Declarations declarations;
  private final Instances instances;
  private final Timekeeper<?> timekeeper;
  private final Router router;
  private boolean destroyed;
  private Runnable whenEmpty = () -> {};

  /**
   * Starts a federation with no members.
   *
   * @param plugins where to look for the time type and the GALT algorithm
   * @param timer runs a task after a delay, on the thread that makes all other calls
   * @param log takes a line for each arrival and departure
   */
  public FedExec(
      Create create,
      ClassLoader plugins,
      BiConsumer<Duration, Runnable> timer,
      Consumer<String> log)
      throws Refused {
    Timeline<?> timeline;
    GaltAlgorithm algorithm;
    try {
      timeline = Timeline.named(create.getFederation().getTimeType(), plugins);
      algorithm = GaltAlgorithm.named(create.getFederation().getGalt(), plugins);
    } catch (CouldNotCreateLogicalTimeFactory e) {
      throw new Refused(
          Refusal.Reason.NO_SUCH_TIME_TYPE,
          "the RTI has " + e.getMessage() + "; add its jar with the daemon's --plugins");
    } catch (IllegalArgumentException e) {
      throw new Refused(Refusal.Reason.OTHER, "the RTI has " + e.getMessage());
    }
    this.federation =
        create.getFederation().toBuilder().setTimeType(timeline.factory().getName()).build();
    this.log = log;
    this.fdd = new Fdd(create.getMim(), create.getModulesList());
    this.declarations = new Declarations(fdd);
    this.instances = new Instances(fdd, declarations, names);
    this.timekeeper = new Timekeeper<>(timeline, algorithm, this::post, timer);
    this.router = new Router(members, declarations, instances, timekeeper);
  }

  /** The federation as it was asked for, with its time type's name filled in. */
  public Federation federation() {
    return federation;
  }

  /** Refuses all later joins, unless it has members. */
  public void destroy() throws Refused {
    if (!members.all().isEmpty()) {
      throw new Refused(
          Refusal.Reason.FEDERATES_JOINED,
          "federation "
              + Text.quote(federation.getName())
              + " still has members: "
              + members.all().stream()
                  .map(member -> Text.quote(member.name()))
                  .collect(joining(", ")));
    }
    destroyed = true;
  }

  /** Runs {@code action} now if there are no members, or else when the last has left. */
  public void whenEmpty(Runnable action) {
    whenEmpty = action;
    if (members.all().isEmpty()) {
      action.run();
    }
  }

  @Override
  public Receiver accept(Link link) {
    return new Session(link);
  }

  private void post(int member, Lane lane, byte[] message) {
    ByteString bytes = UnsafeByteOperations.unsafeWrap(message);
    members
        .get(member)
        .link()
        .send(
            lane == Lane.DATA
                ? Frame.newBuilder().setTime(bytes)
                : Frame.newBuilder().setControl(bytes));
  }

  private static Federate.Builder describe(Member member) {
    return Federate.newBuilder().setHandle(member.handle()).setName(member.name());
  }

  private static String dropped(long count) {
    return count == 0 ? "" : "; best-effort messages dropped as late: " + count;
  }

  /** One connection: before its federate joins, while it is a member, and after. */
  private final class Session implements Receiver {
    private final Link link;
    private @Nullable Member member;
    private boolean deleteObjectsIfLost;

    Session(Link link) {
      this.link = link;
    }

    @Override
    public void receive(Packet packet) {
      Frame frame = packet.frame();
      if (member != null) {
        serve(member, packet);
        if (frame.getCall() != 0) {
          link.send(Frames.done().setCall(frame.getCall()));
        }
      } else if (frame.hasJoin()) {
        try {
          join(frame.getJoin(), frame.getCall());
        } catch (Refused refused) {
          link.send(refused.toFrame().setCall(frame.getCall()));
        }
      }
    }

    private void serve(Member from, Packet packet) {
      Frame frame = packet.frame();
      switch (frame.getKindCase()) {
        case MESSAGE -> router.route(from, packet);
        case CONTROL -> timekeeper.signal(from.handle(), frame.getControl().toByteArray());
        case TIME -> timekeeper.signal(from.handle(), frame.getTime().toByteArray());
        case DONE -> {}
        case RESIGN ->
            leave(
                from,
                frame.getResign().getDeleteObjects(),
                "resigned" + dropped(frame.getResign().getDropped()));
        case AUTOMATIC_RESIGN ->
            deleteObjectsIfLost = frame.getAutomaticResign().getDeleteObjects();
        case REGISTER_POINT -> syncPoints.register(from, frame.getRegisterPoint());
        case POINT_ACHIEVED -> syncPoints.achieve(from, frame.getPointAchieved());
        case PUBLISHED_ATTRIBUTES -> instances.publish(from, frame.getPublishedAttributes());
        case SUBSCRIBED_ATTRIBUTES -> instances.subscribe(from, frame.getSubscribedAttributes());
        case SUBSCRIBED_INTERACTION ->
            declarations.subscribe(from, frame.getSubscribedInteraction());
        case RESERVE_NAMES -> names.reserve(from, frame.getReserveNames());
        case RELEASE_NAMES -> names.release(from, frame.getReleaseNames());
        case REGISTER -> instances.register(from, frame.getRegister());
        case UNDISCOVER -> instances.undiscover(from, frame.getUndiscover());
        case FORGET -> instances.forget(from, frame.getForget());
        case REQUEST_VALUES -> instances.requestValues(from, frame.getRequestValues());
        default ->
            throw new IllegalArgumentException("a member does not send " + frame.getKindCase());
      }
    }

    private void join(Join request, int call) throws Refused {
      if (destroyed) {
        throw new Refused(
            Refusal.Reason.NO_SUCH_FEDERATION,
            "federation " + Text.quote(federation.getName()) + " has been destroyed");
      }
      if (request.hasName()) {
        members.requireFree(request.getName());
      }
      List<ByteString> added = fdd.add(request.getModulesList());
      List<Member> others = List.copyOf(members.all());
      Member joiner = members.add(request.hasName() ? request.getName() : null, link);
      member = joiner;
      Packet news =
          Packet.of(Frame.newBuilder().setMemberJoined(describe(joiner).addAllModules(added)));
      others.forEach(other -> other.link().send(news));
      Joined.Builder joined = fdd.describe().setHandle(joiner.handle());
      members.all().forEach(each -> joined.addMembers(describe(each)));
      link.send(Frame.newBuilder().setCall(call).setJoined(joined));
      declarations.joined(joiner);
      timekeeper.join(joiner.handle());
      syncPoints.joined(joiner);
      log.accept(Text.quote(joiner.name()) + " joined as type " + Text.quote(request.getType()));
    }

    private void leave(Member leaver, boolean deleteObjects, String how) {
      member = null;
      members.remove(leaver);
      members.broadcast(Frame.newBuilder().setMemberLeft(leaver.handle()));
      instances.left(leaver, deleteObjects);
      names.left(leaver);
      router.left(leaver);
      declarations.left(leaver);
      syncPoints.left(leaver);
      timekeeper.leave(leaver.handle());

      log.accept(Text.quote(leaver.name()) + " " + how);
      if (members.all().isEmpty()) {
        whenEmpty.run();
      }
    }

    @Override
    public void lost(String reason) {
      if (member != null) {
        leave(member, deleteObjectsIfLost, "was lost: " + Text.oneLine(reason));
      }
    }

    @Override
    public void settle() {
      timekeeper.settle();
    }
  }
}
