package org.tactusrti.fedexec;

import static java.util.Objects.requireNonNull;

import com.google.protobuf.ByteString;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tactusrti.fedexec.declaration.Interests;
import org.tactusrti.fedexec.object.ObjectWeights;
import org.tactusrti.objectmodel.Switch;
import org.tactusrti.wire.Limits;
import org.tactusrti.wire.Link;
import org.tactusrti.wire.MemoryBudget;
import org.tactusrti.wire.MemoryBudget.Use;
import org.tactusrti.wire.Refused;
import org.tactusrti.wire.proto.Create;
import org.tactusrti.wire.proto.Frame;
import org.tactusrti.wire.proto.Join;
import org.tactusrti.wire.proto.MemoryNotice;
import org.tactusrti.wire.proto.Message;
import org.tactusrti.wire.proto.Refusal;
import org.tactusrti.wire.proto.RoomGrant;
import org.tactusrti.wire.proto.RoomRequest;

/**
 * Keeps a federation's state within the memory budget. An LRC changes its own state before the
 * FedExec hears of it, so the change cannot be refused afterwards. The LRC therefore asks for room
 * first, and is granted enough that it seldom has to ask.
 */
final class StateBudget {
  /** A federation with no members and the standard MIM. */
  private static final int FEDERATION_BYTES = 256 << 10;

  /** What the merged model takes for each byte of an encoded module. */
  private static final int MODEL_FACTOR = 12;

  /** The most that is granted beyond what was asked for. */
  private static final int MOST_SURPLUS = 8 * Limits.MIB;

  /** What has been set aside for a member, and whether it has ever asked. */
  private static final class Holder {
    long promised;
    boolean hasAsked;

    /** What it has added since the state went far past its limit. */
    long excess;
  }

  private final MemoryBudget budget;
  private final MemoryBudget.Charge charge;

  /** What lies beyond the limit on state for joins and for the services that coordinate. */
  private final long margin;

  private final Map<Link, Holder> holders = new LinkedHashMap<>();
  private StateWeight weight;
  private long modelBytes;
  private long promised;
  private long charged;
  private int askers;
  private boolean closed;
  private int messageBytes;
  private MemoryNotice notice = MemoryNotice.getDefaultInstance();

  StateBudget(MemoryBudget budget, Create create, FederationState state) {
    this.budget = budget;
    charge = budget.open(Use.STATE);
    margin = budget.limit(Use.STATE) / 16;
    weight = new StateWeight(state);
    modelBytes = weigh(create);
    update();
  }

  private static long weigh(Create create) {
    return FEDERATION_BYTES
        + create.getSerializedSize()
        + (long) MODEL_FACTOR * create.getMim().size()
        + weigh(create.getModulesList());
  }

  private static long weigh(List<ByteString> modules) {
    return MODEL_FACTOR * modules.stream().mapToLong(ByteString::size).sum();
  }

  /** Refuses a federation that there is no room for. */
  static void admit(MemoryBudget budget, Create create) throws Refused {
    if (weigh(create) > budget.room(Use.STATE)) {
      throw refusal(budget, Use.STATE, "another federation with these modules");
    }
  }

  /**
   * Refuses a joiner that there is no room for. Any other is told what the members have been told,
   * so that it knows before its first call.
   *
   * @return how many modules the federation has so far
   */
  int admit(Link link, Join request) throws Refused {
    messageBytes = link.limits().messageBytes();
    settle();
    List<ByteString> known = weight.state.fdd.describe().getModulesList();
    long modules =
        weigh(request.getModulesList().stream().filter(each -> !known.contains(each)).toList());
    if (modules > 0) {
      require(modules + request.getSerializedSize(), 0, "the modules of this joiner");
    }
    require(
        StateWeight.MEMBER_BYTES + weight.state.syncPoints.weightForJoiner(),
        margin,
        "another federate");
    if (!notice.equals(MemoryNotice.getDefaultInstance())) {
      link.send(Frame.newBuilder().setMemoryNotice(notice));
    }
    return known.size();
  }

  /** Takes in a member that has joined, and has added the modules from this place on. */
  void joined(Link link, Interests member, Join request, int firstModule) {
    List<ByteString> modules = weight.state.fdd.describe().getModulesList();
    if (firstModule < modules.size()) {
      // The modules are views of the request, which therefore stays in memory.
      modelBytes +=
          request.getSerializedSize() + weigh(modules.subList(firstModule, modules.size()));
    }
    weight.weigh(member);
    holders.put(link, new Holder());
  }

  void left(Link link, int member) {
    weight.left(member);
    Holder holder = holders.remove(link);
    if (holder != null) {
      promised -= holder.promised;
      askers -= holder.hasAsked ? 1 : 0;
    }
    update();
  }

  void replace(StateWeight restored) {
    weight = restored;
    update();
  }

  /** Answers a request for room. What it asks for is set aside until the member's next change. */
  Frame.Builder grant(Link link, Interests member, RoomRequest request) throws Refused {
    Holder holder = requireNonNull(holders.get(link));
    promise(holder, 0);
    long objectBytes = ObjectWeights.ofNewObject(advisedAttributes(member), holders.size());
    promise(holder, admit(member, request, objectBytes));
    askers += holder.hasAsked ? 0 : 1;
    holder.hasAsked = true;
    long surplus = Math.max(0, Math.min(MOST_SURPLUS, budget.room(Use.STATE) / (8L * askers)));
    return Frame.newBuilder()
        .setRoomGrant(RoomGrant.newBuilder().setSurplus(surplus).setObjectBytes(objectBytes));
  }

  /** Returns what the request would add, if there is room for that. */
  private long admit(Interests member, RoomRequest request, long objectBytes) throws Refused {
    long bytes = request.getBytes();
    if (bytes < 0 || bytes > Long.MAX_VALUE / Integer.MAX_VALUE * 256) {
      throw new IllegalArgumentException("a federate asks for room for " + bytes + " bytes");
    }
    ObjectWeights objects = weight.objects;
    // A scan is needed only where the discovery of every object would not fit easily.
    long all = objects.count() * ObjectWeights.DISCOVERY_BYTES;
    boolean allFits = all <= budget.room(Use.STATE) / 4;
    return switch (request.getPurpose()) {
      case OBJECT -> require(bytes + objectBytes, 0, "another object");
      case NAMES -> require(bytes, 0, "more reserved names");
      case REGIONS -> require(bytes, 0, "more regions or uses of regions");
      case TRANSPORTATION -> require(bytes, 0, "more changes of transportation type");
      // A tag is held twice for a moment: as the frame that is being read, and as what was
      // promised.
      case POINT -> require(2 * bytes, margin, "another synchronization point") / 2;
      case OWNERSHIP -> require(2 * bytes, margin, "another transfer of ownership") / 2;
      case DELETE ->
          require(
                  2 * bytes,
                  3 * margin,
                  "another timestamped delete, which it keeps until its time")
              / 2;
      case SUBSCRIPTION ->
          require(
              allFits ? all : objects.ofSubscription(member, request.getObjectClass()),
              margin / 2,
              "the discoveries that this subscription may bring");
      case MOVE ->
          require(
              allFits ? all : objects.ofMove(member, request.getCommit()),
              margin / 2,
              "the discoveries that moving these regions may bring");
      case RELEVANCE ->
          require(objects.ofRelevanceAdvisory(member), 0, "advisories on this federate's objects");
      case VALUE_REQUEST -> {
        long requests = objects.ofValueRequest(request.getObjectClass(), bytes);
        if (requests > Math.max(budget.room(Use.OUTPUT), budget.limit(Use.OUTPUT) / 4)) {
          throw refusal(
              budget,
              Use.OUTPUT,
              "a copy of this request and its tag for each object of the class");
        }
        yield 0;
      }
      case UNRECOGNIZED -> throw new IllegalArgumentException("a federate asks for unknown room");
    };
  }

  private static int advisedAttributes(Interests member) {
    return member.isOn(Switch.ATTRIBUTE_RELEVANCE_ADVISORY) ? member.mostPublished() : 0;
  }

  private long require(long bytes, long beyondLimit, String what) throws Refused {
    if (bytes > 0 && bytes > budget.room(Use.STATE) + beyondLimit) {
      throw refusal(budget, Use.STATE, what);
    }
    return bytes;
  }

  private static Refused refusal(MemoryBudget budget, Use use, String what) {
    return new Refused(Refusal.Reason.OTHER, budget.refusal(use, what));
  }

  private void promise(Holder holder, long bytes) {
    promised += bytes - holder.promised;
    holder.promised = bytes;
    update();
  }

  /**
   * Takes note of a member's frame. If that has made the state grow far past its limit, which no
   * request for room foresaw, it returns the reason to evict the member.
   */
  @Nullable String served(Link link, Interests member, Frame frame) {
    weight.served(member, frame);
    switch (frame.getKindCase()) {
      case REGISTER, RESERVE_NAMES, COMMIT, ASSOCIATION, SUBSCRIPTION, REGISTER_POINT -> {
        Holder holder = requireNonNull(holders.get(link));
        long before = charged;
        promise(holder, 0);
        boolean farPast = room() < -4 * margin;
        holder.excess = farPast ? Math.max(0, holder.excess + charged - before) : 0;
        if (holder.excess > margin / 2) {
          return "evicted, as " + budget.refusal(Use.STATE, "what it went on adding");
        }
      }
      case OWNERSHIP, SWITCHES, TRANSPORTATION, PUBLISHED_ATTRIBUTES ->
          promise(requireNonNull(holders.get(link)), 0);
      case MESSAGE -> {
        if (frame.getMessage().getKind() == Message.Kind.DELETE) {
          promise(requireNonNull(holders.get(link)), 0);
        }
      }
      default -> {}
    }
    return null;
  }

  private void update() {
    long now = modelBytes + weight.total() + promised;
    if (now != charged) {
      charged = now;
      synchronized (charge) {
        charge.set(closed ? 0 : now);
      }
    }
  }

  private long room() {
    return budget.limit(Use.STATE) - budget.used(Use.STATE);
  }

  /** Charges the state, and tells the members if that changes what they may do unasked. */
  void settle() {
    update();
    if (review()) {
      holders.keySet().forEach(link -> link.send(Frame.newBuilder().setMemoryNotice(notice)));
    }
  }

  /** Brings the notice up to date, and says whether it has changed. */
  private boolean review() {
    long largest = budget.largestMessage() / Limits.MIB * Limits.MIB;
    int largestMessage = largest < messageBytes ? (int) largest : 0;
    // Each flag is cleared later than it is set, so that it does not change with every object.
    boolean tight = room() < (notice.getAskAlways() ? 2 * margin : margin);
    long discoveries = weight.objects.count() * holders.size() * ObjectWeights.DISCOVERY_BYTES;
    boolean crowded = room() < discoveries * (notice.getAskToDiscover() ? 4 : 2);
    if (largestMessage == notice.getLargestMessage()
        && tight == notice.getAskAlways()
        && crowded == notice.getAskToDiscover()) {
      return false;
    }
    notice =
        MemoryNotice.newBuilder()
            .setLargestMessage(largestMessage)
            .setAskAlways(tight)
            .setAskToDiscover(crowded)
            .setLimit(budget.limit(Use.INPUT))
            .build();
    return true;
  }

  void close() {
    synchronized (charge) {
      closed = true;
      charge.close();
    }
  }
}
