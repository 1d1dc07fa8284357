package org.tactusrti.fedexec.ownership;

import static java.util.Objects.requireNonNull;

import com.google.protobuf.ByteString;
import java.util.BitSet;
import java.util.List;
import org.tactusrti.fedexec.federation.Member;
import org.tactusrti.fedexec.object.Instances;
import org.tactusrti.fedexec.object.ObjectInstance;
import org.tactusrti.fedexec.object.Registry;
import org.tactusrti.fedexec.object.Scope;
import org.tactusrti.fedexec.object.Stake;
import org.tactusrti.routing.Bits;
import org.tactusrti.wire.proto.Frame;
import org.tactusrti.wire.proto.Ownership;
import org.tactusrti.wire.proto.Ownership.Kind;
import org.tactusrti.wire.proto.SavedObject;
import org.tactusrti.wire.proto.SavedObject.Claim;

/**
 * The ownership services, and what unpublishing and leaving do to ownership. An LRC gives an
 * attribute up before it says so and takes one only once told, so there are never two owners.
 */
public final class Owners {
  private final Instances instances;
  private final Registry registry;
  private final Scope scope;
  private final Negotiations negotiations = new Negotiations();
  private long calls;

  public Owners(Instances instances, Registry registry, Scope scope) {
    this.instances = instances;
    this.registry = registry;
    this.scope = scope;
    scope.afterReview(this::proceed);
  }

  /** A review may have brought the object to someone who could own it, or ended it. */
  private void proceed(ObjectInstance instance) {
    Negotiation negotiation = negotiations.find(instance);
    if (negotiation != null) {
      if (!instance.stakes().isEmpty()) {
        negotiation.proceed();
      }
      negotiations.putAway(instance);
    }
  }

  /** Acts on a member's call, and returns the answer to one that waits for it. */
  public Frame.Builder serve(Member member, Ownership call) {
    ObjectInstance instance = instances.find(call.getInstance());
    Stake stake = instance == null ? null : instance.stake(member.handle());
    Ownership.Builder answer = call.toBuilder().clearTag();
    if (call.getKind() == Kind.QUERY) {
      Stake owner = instance == null ? null : instance.reportedOwner(call.getAttributes(0));
      tell(
          member,
          (owner == null ? answer : answer.setOwner(owner.member().handle())).setKind(Kind.OWNER));
    } else if (instance != null && stake != null) {
      answer.clearAttributes().addAllAttributes(serve(instance, stake, call));
      conclude(instance);
    } else if (call.getKind() == Kind.ACQUIRE) {
      tell(member, answer.setKind(Kind.UNAVAILABLE));
    } else if (call.getKind() == Kind.RESUME) {
      tell(member, answer.setKind(Kind.RESUMED));
    } else if (call.getKind() == Kind.DIVEST_IF_WANTED) {
      answer.clearAttributes();
    }
    return Frame.newBuilder().setOwnership(answer);
  }

  private List<Integer> serve(ObjectInstance instance, Stake stake, Ownership call) {
    Negotiation negotiation = negotiations.of(instance);
    Claim claim = claim(stake).setTag(call.getTag()).setIfAvailable(call.getIfAvailable()).build();
    // What was seized from the member is not its to give, though it may not know yet.
    List<Integer> owned = call.getAttributesList().stream().filter(stake.owned()::get).toList();
    List<Integer> others =
        call.getAttributesList().stream()
            .filter(attribute -> !stake.owned().get(attribute))
            .toList();
    switch (call.getKind()) {
      case DIVEST -> owned.forEach(attribute -> negotiation.divest(stake, attribute, claim));
      case OFFER -> owned.forEach(attribute -> negotiation.of(attribute).reopen(claim));
      case CANCEL_OFFER -> owned.forEach(attribute -> negotiation.of(attribute).reopen(null));
      case DENY -> owned.forEach(attribute -> negotiation.deny(attribute, any -> true));
      case CONFIRM -> {
        List<Integer> unwanted =
            owned.stream().filter(attribute -> negotiation.of(attribute).claims.isEmpty()).toList();
        unwanted.forEach(attribute -> negotiation.of(attribute).confirmationAsked = false);
        handOver(negotiation, stake, unwanted.isEmpty() ? owned : List.of(), call.getTag());
        return unwanted;
      }
      case DIVEST_IF_WANTED -> {
        List<Integer> wanted =
            owned.stream()
                .filter(attribute -> !negotiation.of(attribute).claims.isEmpty())
                .toList();
        handOver(negotiation, stake, wanted, ByteString.EMPTY);
        return wanted;
      }
      case ACQUIRE -> others.forEach(attribute -> negotiation.of(attribute).claim(claim));
      case CANCEL_ACQUISITION -> {
        List<Integer> cancelled =
            others.stream()
                .filter(attribute -> negotiation.of(attribute).withdraw(claim.getFederate()))
                .toList();
        if (!cancelled.isEmpty()) {
          tell(stake.member(), about(instance, Kind.CANCELLED).addAllAttributes(cancelled));
        }
      }
      case WITHDRAW -> {
        owned.forEach(attribute -> negotiation.divest(stake, attribute, claim));
        for (int attribute : others) {
          negotiation.of(attribute).withdraw(claim.getFederate());
          stake.lose(attribute);
        }
      }
      case SUSPEND -> {
        startAfresh(instance, stake, owned, true);
        instance.removedAt(stake, call.getDeletesList());
      }
      case RESUME -> {
        tell(stake.member(), about(instance, Kind.RESUMED));
        startAfresh(instance, stake, owned, false);
        scope.resumed(stake);
      }
      case SEIZE -> others.forEach(attribute -> seize(instance, stake, attribute));
      default -> throw new IllegalArgumentException("a member does not send " + call.getKind());
    }
    return List.of();
  }

  /**
   * Ends a member's part in the object's transfers, and leaves it only the attributes that it
   * names. Any other was awarded after the object's removal.
   */
  private void startAfresh(
      ObjectInstance instance, Stake stake, List<Integer> kept, boolean suspended) {
    Negotiation negotiation = negotiations.of(instance);
    negotiation.withdraw(stake.member().handle());
    divest(instance, stake, Bits.without(stake.owned(), Bits.of(kept)));
    for (int attribute : kept) {
      negotiation.of(attribute).reopen(null);
      negotiation.deny(attribute, any -> true);
    }
    stake.setSuspended(suspended);
  }

  private static void handOver(
      Negotiation negotiation, Stake owner, List<Integer> attributes, ByteString tag) {
    for (int attribute : attributes) {
      owner.lose(attribute);
      negotiation.award(attribute, tag);
    }
  }

  private void seize(ObjectInstance instance, Stake taker, int attribute) {
    Stake owner = instance.owner(attribute);
    if (owner != null) {
      owner.noteSeizure(attribute);
      owner.lose(attribute);
      tell(owner.member(), about(instance, Kind.TAKEN).addAttributes(attribute));
    }
    Transfer transfer = negotiations.of(instance).of(attribute);
    transfer.withdraw(taker.member().handle());
    transfer.reopen(null);
    taker.gain(attribute);
    taker.noteSeizure(attribute);
    tell(taker.member(), about(instance, Kind.GIVEN).addAttributes(attribute));
  }

  /** A member stops owning what it stops publishing, and may be offered what it starts to. */
  public void published(Member member, int objectClass) {
    for (Stake stake : instances.stakes().of(member, objectClass)) {
      ObjectInstance instance = stake.instance();
      if (divest(instance, stake, Bits.without(stake.owned(), stake.published()))) {
        conclude(instance);
      } else {
        proceed(instance);
      }
    }
  }

  /** The member has reached the time of its own delete of an object. */
  public void deleted(Member member, long handle) {
    ObjectInstance instance = instances.find(handle);
    if (instance != null) {
      depart(instance, member);
    }
  }

  /** The member no longer knows the object: it never took the discovery, or deleted it locally. */
  public void forget(Member member, long handle) {
    ObjectInstance instance = instances.find(handle);
    Stake stake = instance == null ? null : instance.stake(member.handle());
    if (instance != null && stake != null) {
      forget(instance, stake);
    }
  }

  /**
   * Cancels the member's claims and divests all that it owns, after deleting what it may if so
   * asked.
   */
  public void left(Member member, boolean deleteObjects) {
    for (ObjectInstance instance : instances.concerning(member)) {
      Stake stake = instance.stake(member.handle());
      if (stake == null || !deleteObjects || !registry.deleteOnResign(instance, stake)) {
        depart(instance, member);
      }
    }
  }

  /** The member is done with the object for good, so a timestamped delete that it sent is final. */
  private void depart(ObjectInstance instance, Member member) {
    boolean deleted = registry.makeFinal(instance, member);
    Stake stake = instance.stake(member.handle());
    if (stake != null) {
      forget(instance, stake);
    } else if (deleted) {
      conclude(instance);
    }
  }

  private void forget(ObjectInstance instance, Stake stake) {
    divest(instance, stake, stake.owned());
    registry.forget(stake);
    Negotiation negotiation = negotiations.find(instance);
    if (negotiation != null) {
      negotiation.withdraw(stake.member().handle());
    }
    conclude(instance);
  }

  private boolean divest(ObjectInstance instance, Stake owner, BitSet attributes) {
    if (attributes.isEmpty()) {
      return false;
    }
    Claim call = claim(owner).build();
    attributes.stream()
        .forEach(attribute -> negotiations.of(instance).divest(owner, attribute, call));
    return true;
  }

  /**
   * Awards before it reviews, so that an attribute that changes hands never leaves anyone's scope.
   */
  private void conclude(ObjectInstance instance) {
    Negotiation negotiation = negotiations.find(instance);
    if (negotiation != null) {
      negotiation.awardUnowned();
    }
    scope.review(instance);
  }

  /** An estimate of the memory that the open transfers take. */
  public long weight() {
    return negotiations.weight();
  }

  private Claim.Builder claim(Stake by) {
    return Claim.newBuilder().setFederate(by.member().handle()).setRequest(++calls);
  }

  private static Ownership.Builder about(ObjectInstance instance, Kind kind) {
    return Ownership.newBuilder().setKind(kind).setInstance(instance.handle());
  }

  private static void tell(Member member, Ownership.Builder news) {
    member.send(Frame.newBuilder().setOwnership(news));
  }

  public void save(SavedObject.Builder saved) {
    ObjectInstance instance = requireNonNull(instances.find(saved.getHandle()));
    Negotiation negotiation = negotiations.find(instance);
    if (negotiation != null) {
      negotiation.save(saved);
      negotiations.putAway(instance);
    }
  }

  public void restore(ObjectInstance instance, SavedObject saved) {
    negotiations.of(instance).restore(saved);
    negotiations.putAway(instance);
    for (SavedObject.Transfer transfer : saved.getTransfersList()) {
      calls =
          transfer.getClaimsList().stream()
              .mapToLong(Claim::getRequest)
              .reduce(Math.max(calls, transfer.getOffer().getRequest()), Math::max);
    }
  }
}
