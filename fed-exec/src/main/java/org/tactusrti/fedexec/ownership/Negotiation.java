package org.tactusrti.fedexec.ownership;

import static java.util.Objects.requireNonNull;

import com.google.protobuf.ByteString;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.tactusrti.fedexec.federation.Member;
import org.tactusrti.fedexec.object.ObjectInstance;
import org.tactusrti.fedexec.object.Stake;
import org.tactusrti.fedexec.ownership.Negotiations.Offer;
import org.tactusrti.wire.proto.Frame;
import org.tactusrti.wire.proto.Ownership;
import org.tactusrti.wire.proto.Ownership.Kind;
import org.tactusrti.wire.proto.SavedObject;
import org.tactusrti.wire.proto.SavedObject.Claim;

/** The open transfers of one object, and what each calls for next. */
final class Negotiation {
  /** One callback: it answers or passes on one call, so calls are never mixed. */
  private record Letter(int to, Kind kind, Claim cause, ByteString tag) {}

  /** What it takes in memory with no transfers, and what a transfer and a claim add. */
  private static final int BYTES = 320;

  private static final int TRANSFER_BYTES = 240;
  private static final int CLAIM_BYTES = 80;

  private final ObjectInstance instance;
  private final Map<Integer, Transfer> transfers = new TreeMap<>();
  private final Map<Letter, List<Integer>> letters = new LinkedHashMap<>();

  Negotiation(ObjectInstance instance) {
    this.instance = instance;
  }

  Transfer of(int attribute) {
    return transfers.computeIfAbsent(attribute, first -> new Transfer());
  }

  boolean isOver() {
    return transfers.isEmpty();
  }

  /** The member's claims lapse. If it comes to know the object again, it is approached anew. */
  void withdraw(int member) {
    for (Transfer transfer : transfers.values()) {
      transfer.withdraw(member);
      Claim offer = transfer.offer();
      transfer.approached.set(member, offer != null && offer.getFederate() == member);
    }
  }

  /** Leaves an attribute unowned, and seeks a new owner. */
  void divest(Stake owner, int attribute, Claim call) {
    owner.lose(attribute);
    of(attribute).reopen(call);
  }

  /** Gives an attribute that nobody owns to the claim that wins. */
  void award(int attribute, ByteString tag) {
    Transfer transfer = of(attribute);
    Claim winner = transfer.takeWinner();
    requireNonNull(instance.stake(winner.getFederate())).gain(attribute);
    transfer.reopen(null);
    write(new Letter(winner.getFederate(), Kind.ACQUIRED, winner, tag), attribute);
  }

  /** Turns down the claims that {@code which} picks. */
  void deny(int attribute, Predicate<Claim> which) {
    Transfer transfer = of(attribute);
    for (Claim claim : transfer.claims.stream().filter(which).toList()) {
      transfer.withdraw(claim.getFederate());
      write(new Letter(claim.getFederate(), Kind.UNAVAILABLE, claim, ByteString.EMPTY), attribute);
    }
  }

  /** Gives each unowned attribute to a claimant, if it has one. */
  void awardUnowned() {
    transfers.forEach(
        (attribute, transfer) -> {
          if (!transfer.claims.isEmpty() && instance.owner(attribute) == null) {
            award(attribute, ByteString.EMPTY);
          }
        });
    post();
  }

  /** Tells owners of claims, and those who could own of offers. Changes no ownership. */
  void proceed() {
    transfers.forEach(
        (attribute, transfer) -> {
          Stake owner = instance.owner(attribute);
          Claim offer = transfer.offer();
          if (offer != null && transfer.claims.isEmpty()) {
            approach(attribute, transfer, offer);
          } else if (owner != null && offer == null) {
            askForRelease(attribute, transfer, owner);
          } else if (owner != null && offer != null && !transfer.confirmationAsked) {
            transfer.confirmationAsked = true;
            write(
                new Letter(
                    owner.member().handle(), Kind.CONFIRMATION_WANTED, offer, ByteString.EMPTY),
                attribute);
          }
        });
    transfers.values().removeIf(Transfer::isOver);
    post();
  }

  private void approach(int attribute, Transfer transfer, Claim offer) {
    for (Stake stake : instance.stakes()) {
      int member = stake.member().handle();
      if (!instance.isDoomed()
          && !transfer.approached.get(member)
          && stake.published().get(attribute)) {
        transfer.approached.set(member);
        write(new Letter(member, Kind.OFFERED, offer, offer.getTag()), attribute);
      }
    }
  }

  private void askForRelease(int attribute, Transfer transfer, Stake stake) {
    Member owner = stake.member();
    deny(
        attribute,
        claim -> claim.getIfAvailable() || owner.handle() == Member.RTI || stake.isSuspended());
    for (Claim claim : transfer.claims) {
      if (!transfer.announced.get(claim.getFederate())) {
        transfer.announced.set(claim.getFederate());
        write(new Letter(owner.handle(), Kind.RELEASE_WANTED, claim, claim.getTag()), attribute);
      }
    }
  }

  private void write(Letter letter, int attribute) {
    letters.computeIfAbsent(letter, first -> new ArrayList<>()).add(attribute);
  }

  private void post() {
    letters.forEach(
        (letter, attributes) ->
            requireNonNull(instance.stake(letter.to()))
                .member()
                .send(
                    Frame.newBuilder()
                        .setOwnership(
                            Ownership.newBuilder()
                                .setKind(letter.kind())
                                .setInstance(instance.handle())
                                .addAllAttributes(attributes)
                                .setTag(letter.tag())
                                .setIfAvailable(letter.cause().getIfAvailable()))));
    letters.clear();
  }

  /** Its transfers as offers, if no attribute has anything more than an offer; else null. */
  @Nullable List<Offer> unansweredOffers() {
    List<Offer> offers = new ArrayList<>(1);
    for (Map.Entry<Integer, Transfer> entry : transfers.entrySet()) {
      Transfer transfer = entry.getValue();
      Claim offer = transfer.offer();
      if (offer == null
          || !transfer.claims.isEmpty()
          || transfer.confirmationAsked
          || !transfer.announced.isEmpty()) {
        return null;
      }
      Offer last = offers.isEmpty() ? null : offers.get(offers.size() - 1);
      if (last == null
          || !last.offer().equals(offer)
          || !last.approached().equals(transfer.approached)) {
        last = new Offer(offer, new BitSet(), transfer.approached);
        offers.add(last);
      }
      last.attributes().set(entry.getKey());
    }
    return offers;
  }

  /** The reverse of {@link #unansweredOffers}. */
  void resume(Offer offer) {
    offer.attributes().stream()
        .mapToObj(this::of)
        .forEach(
            transfer -> {
              transfer.reopen(offer.offer());
              transfer.approached.clear();
              transfer.approached.or(offer.approached());
            });
  }

  /** An estimate of its memory. The attributes of one call share that call's claim and tag. */
  long weight() {
    Map<Long, Integer> tags = new HashMap<>();
    for (Transfer transfer : transfers.values()) {
      Claim offer = transfer.offer();
      if (offer != null) {
        tags.put(offer.getRequest(), offer.getTag().size());
      }
      transfer.claims.forEach(claim -> tags.put(claim.getRequest(), claim.getTag().size()));
    }
    return BYTES
        + (long) TRANSFER_BYTES * transfers.size()
        + tags.values().stream().mapToLong(tag -> CLAIM_BYTES + tag).sum();
  }

  void save(SavedObject.Builder saved) {
    transfers.forEach(
        (attribute, transfer) -> saved.addTransfers(transfer.save().setAttribute(attribute)));
  }

  void restore(SavedObject saved) {
    saved
        .getTransfersList()
        .forEach(transfer -> transfers.put(transfer.getAttribute(), new Transfer(transfer)));
  }
}
