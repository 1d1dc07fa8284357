package org.tactusrti.fedexec.state;

import com.google.protobuf.ByteString;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tactusrti.fedexec.federation.RequestRefused;
import org.tactusrti.objectmodel.Switch;
import org.tactusrti.routing.declaration.FederateDeclarations;
import org.tactusrti.routing.region.Extent;
import org.tactusrti.routing.scope.ObjectWeights;
import org.tactusrti.wire.Limits;
import org.tactusrti.wire.MemoryBudget;
import org.tactusrti.wire.MemoryBudget.Use;

/**
 * Keeps a federation's state within the memory budget. An LRC changes its own state before the
 * FedExec hears of it, so the change cannot be refused afterwards. The LRC therefore asks for room
 * first, and is granted enough that it seldom has to ask.
 */
public final class StateBudget {
  /** A federation with no members and the standard MIM. */
  private static final int FEDERATION_BYTES = 256 << 10;

  /** What the merged model takes for each byte of an encoded module. */
  private static final int MODEL_FACTOR = 12;

  /** The most that is granted beyond what was asked for. */
  private static final int MOST_SURPLUS = 8 * Limits.MIB;

  /** What a federate wants room for. For the last four, the FedExec works out how much that is. */
  public enum Purpose {
    OBJECT,
    NAMES,
    REGIONS,
    TRANSPORTATION,
    POINT,
    OWNERSHIP,
    DELETE,
    SUBSCRIPTION,
    MOVE,
    RELEVANCE,
    VALUE_REQUEST
  }

  /**
   * A federate's request for room.
   *
   * @param bytes the LRC's estimate; for a request for values, the length of its tag
   * @param extents where regions are to be moved
   */
  public record Request(Purpose purpose, long bytes, int objectClass, List<Extent> extents) {}

  /** How much more a federate may add without asking, and how much of that each new object uses. */
  public record Grant(long surplus, long objectBytes) {}

  /**
   * What all federates are told whenever it changes.
   *
   * @param largestMessage 0 if the limit on messages is lower than what the memory allows
   * @param askAlways whether every surplus is void
   * @param askToDiscover whether there is too little room for every member to discover every object
   */
  public record Notice(int largestMessage, boolean askAlways, boolean askToDiscover, long limit) {}

  /** One connection's part in the budget, which outlasts a restore. */
  public static final class Share {
    private long promised;
    private boolean hasAsked;

    /** What it has added since the state went far past its limit. */
    private long excess;
  }

  private final FederationMemory memory;
  private final MemoryBudget budget;
  private final Consumer<Notice> tellAll;

  /** What lies beyond the limit on state for joins and for the services that coordinate. */
  private final long margin;

  private FederationState state;
  private long modelBytes;
  private long promised;
  private long charged;
  private int askers;
  private int messageBytes;

  /** Its limit is 0 until the members have been told anything. */
  private Notice notice = new Notice(0, false, false, 0);

  /** Charges a new federation, whose model takes what {@link #admitFederation} returned. */
  public StateBudget(
      FederationMemory memory, long modelBytes, FederationState state, Consumer<Notice> tellAll) {
    this.memory = memory;
    this.budget = memory.budget();
    this.modelBytes = modelBytes;
    this.state = state;
    this.tellAll = tellAll;
    margin = budget.limit(Use.STATE) / 16;
    update();
  }

  private static long weigh(List<ByteString> modules) {
    long bytes = 0;
    for (ByteString module : modules) {
      bytes += module.size();
    }
    return MODEL_FACTOR * bytes;
  }

  /** Returns what a federation's model would take, if there is room for that. */
  public static long admitFederation(
      MemoryBudget budget, int requestBytes, ByteString mim, List<ByteString> modules)
      throws RequestRefused {
    long bytes = FEDERATION_BYTES + weigh(List.of(mim)) + weigh(modules) + requestBytes;
    if (bytes > budget.room(Use.STATE)) {
      throw refusal(budget, Use.STATE, "another federation with these modules");
    }
    return bytes;
  }

  /**
   * Refuses a joiner that there is no room for.
   *
   * @return what the members have been told, if anything, which the joiner must know before its
   *     first call
   */
  public @Nullable Notice admitJoiner(Limits limits, int requestBytes, List<ByteString> modules)
      throws RequestRefused {
    messageBytes = limits.messageBytes();
    invalidate();
    settle();
    List<ByteString> unknown = new ArrayList<>(modules);
    unknown.removeAll(state.fdd.modules());
    if (weigh(unknown) > 0) {
      require(weigh(unknown) + requestBytes, 0, "the modules of this joiner");
    }
    require(
        StateWeight.MEMBER_BYTES + state.syncPoints.weightForJoiner(), margin, "another federate");
    return notice.limit() == 0 ? null : notice;
  }

  /**
   * Charges the modules that a joiner has added. They are views of its request, which therefore
   * stays in memory.
   */
  public void modulesAdded(int requestBytes, List<ByteString> added) {
    modelBytes += added.isEmpty() ? 0 : requestBytes + weigh(added);
    invalidate();
  }

  public void left(Share share) {
    askers -= share.hasAsked ? 1 : 0;
    share.hasAsked = false;
    share.excess = 0;
    promise(share, 0);
  }

  public void replace(FederationState restored) {
    state = restored;
    update();
    invalidate();
  }

  /** Answers a request for room. What it asks for is set aside until the member's next change. */
  public Grant grant(Share share, FederateDeclarations member, Request request)
      throws RequestRefused {
    promise(share, 0);
    long objectBytes =
        ObjectWeights.ofNewObject(advisedAttributes(member), state.members.all().size());
    promise(share, admit(member, request, objectBytes));
    askers += share.hasAsked ? 0 : 1;
    share.hasAsked = true;
    return new Grant(
        Math.max(0, Math.min(MOST_SURPLUS, budget.room(Use.STATE) / (8L * askers))), objectBytes);
  }

  /** Returns what the request would add, if there is room for that. */
  private long admit(FederateDeclarations member, Request request, long objectBytes)
      throws RequestRefused {
    long bytes = request.bytes();
    if (bytes < 0 || bytes > Long.MAX_VALUE / Integer.MAX_VALUE * 256) {
      throw new IllegalArgumentException("a federate asks for room for " + bytes + " bytes");
    }
    ObjectWeights objects = state.weight.objects;
    // A scan is needed only where the discovery of every object would not fit easily.
    long all = objects.count() * ObjectWeights.DISCOVERY_BYTES;
    boolean allFits = all <= budget.room(Use.STATE) / 4;
    return switch (request.purpose()) {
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
              allFits ? all : objects.ofSubscription(member, request.objectClass()),
              margin / 2,
              "the discoveries that this subscription may bring");
      case MOVE ->
          require(
              allFits ? all : objects.ofMove(member, request.extents()),
              margin / 2,
              "the discoveries that moving these regions may bring");
      case RELEVANCE ->
          require(objects.ofRelevanceAdvisory(member), 0, "advisories on this federate's objects");
      case VALUE_REQUEST -> {
        long requests = objects.ofValueRequest(request.objectClass(), bytes);
        if (requests > Math.max(budget.room(Use.OUTPUT), budget.limit(Use.OUTPUT) / 4)) {
          throw refusal(
              budget,
              Use.OUTPUT,
              "a copy of this request and its tag for each object of the class");
        }
        yield 0;
      }
    };
  }

  private static int advisedAttributes(FederateDeclarations member) {
    return member.isOn(Switch.ATTRIBUTE_RELEVANCE_ADVISORY) ? member.mostPublished() : 0;
  }

  private long require(long bytes, long beyondLimit, String what) throws RequestRefused {
    if (bytes > 0 && bytes > budget.room(Use.STATE) + beyondLimit) {
      throw refusal(budget, Use.STATE, what);
    }
    return bytes;
  }

  private static RequestRefused refusal(MemoryBudget budget, Use use, String what) {
    return new RequestRefused(RequestRefused.Reason.OTHER, budget.refusal(use, what));
  }

  private void promise(Share share, long bytes) {
    promised += bytes - share.promised;
    share.promised = bytes;
    update();
    invalidate();
  }

  /** The member has made the change that it may have asked room for. */
  public void changed(Share share) {
    promise(share, 0);
  }

  /**
   * The same for a change that a member can repeat without end. If that has made the state grow far
   * past its limit, which no request for room foresaw, this returns the reason to evict the member.
   */
  public @Nullable String added(Share share) {
    long before = charged;
    promise(share, 0);
    share.excess = room() < -4 * margin ? Math.max(0, share.excess + charged - before) : 0;
    return share.excess > margin / 2
        ? "evicted, as " + budget.refusal(Use.STATE, "what it went on adding")
        : null;
  }

  private void update() {
    long now = modelBytes + state.weight.total() + promised;
    if (now != charged) {
      charged = now;
      memory.setState(now);
    }
  }

  private long room() {
    return budget.limit(Use.STATE) - budget.used(Use.STATE);
  }

  /**
   * The state, or the memory around it, may have changed. Updates and time signals need not say so.
   */
  public void invalidate() {
    state.weight.changed = true;
  }

  /** Charges the state, and tells the members if that changes what they may do unasked. */
  public void settle() {
    if (state.weight.changed) {
      state.weight.changed = false;
      update();
      review();
    }
  }

  private void review() {
    long largest = budget.largestMessage() / Limits.MIB * Limits.MIB;
    int largestMessage = largest < messageBytes ? (int) largest : 0;
    // Each flag is cleared later than it is set, so that it does not change with every object.
    boolean tight = room() < (notice.askAlways() ? 2 * margin : margin);
    long discoveries =
        state.weight.objects.count() * state.members.all().size() * ObjectWeights.DISCOVERY_BYTES;
    boolean crowded = room() < discoveries * (notice.askToDiscover() ? 4 : 2);
    if (largestMessage != notice.largestMessage()
        || tight != notice.askAlways()
        || crowded != notice.askToDiscover()) {
      notice = new Notice(largestMessage, tight, crowded, budget.limit(Use.INPUT));
      tellAll.accept(notice);
    }
  }

  /** Gives the state's memory back. */
  public void close() {
    memory.setState(0);
  }
}
