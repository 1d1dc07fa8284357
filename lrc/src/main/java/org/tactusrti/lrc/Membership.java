package org.tactusrti.lrc;

import hla.rti1516e.ResignAction;
import hla.rti1516e.exceptions.FederateOwnsAttributes;
import hla.rti1516e.exceptions.InvalidResignAction;
import hla.rti1516e.exceptions.NotConnected;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tactusrti.lrc.callback.Inbox;
import org.tactusrti.lrc.callback.Overloads;
import org.tactusrti.lrc.connection.Peer;
import org.tactusrti.lrc.declaration.Publications;
import org.tactusrti.lrc.declaration.Subscriptions;
import org.tactusrti.lrc.federation.Roster;
import org.tactusrti.lrc.federation.Synchronization;
import org.tactusrti.lrc.object.Discoveries;
import org.tactusrti.lrc.object.KnownInstances;
import org.tactusrti.lrc.object.Reception;
import org.tactusrti.lrc.object.Reservations;
import org.tactusrti.lrc.object.Sending;
import org.tactusrti.lrc.support.Catalog;
import org.tactusrti.lrc.support.Lookups;
import org.tactusrti.lrc.time.TimeServices;
import org.tactusrti.objectmodel.handle.FederateId;
import org.tactusrti.time.galt.GaltAlgorithm;
import org.tactusrti.time.galt.Timeline;
import org.tactusrti.wire.Packet;
import org.tactusrti.wire.Receiver;
import org.tactusrti.wire.proto.Frame;
import org.tactusrti.wire.proto.Joined;
import org.tactusrti.wire.proto.Resign;

/** A federate's part in one federation: its service groups, and the frames that reach them. */
final class Membership {
  final FederateId handle;
  final Catalog catalog;
  final Lookups lookups;
  final Roster roster;
  final Synchronization synchronization;
  final Publications publications;
  final Subscriptions subscriptions;
  final Reservations reservations;
  final KnownInstances instances;
  final Sending sending;
  final TimeServices<?> time;
  private final Reception reception;
  private final Discoveries discoveries;
  private final Peer fedExec;
  private final Inbox inbox;
  private ResignAction automaticResign;

  Membership(
      Joined joined,
      Timeline<?> timeline,
      GaltAlgorithm galt,
      Peer fedExec,
      Inbox inbox,
      Overloads overloads) {
    int self = joined.getHandle();
    this.fedExec = fedExec;
    this.inbox = inbox;
    handle = new FederateId(self);
    catalog = new Catalog(joined);
    lookups = new Lookups(catalog, fedExec);
    roster = new Roster(fedExec);
    joined.getMembersList().forEach(roster::joined);
    synchronization = new Synchronization(fedExec, roster, inbox);
    publications = new Publications(catalog, fedExec);
    subscriptions = new Subscriptions(catalog, fedExec);
    reservations = new Reservations(fedExec, inbox);
    instances = new KnownInstances(self, catalog, publications, reservations, fedExec);
    publications.onUnpublish(instances::unpublished);
    reception = new Reception(catalog, subscriptions, instances, overloads);
    time = new TimeServices<>(self, timeline, galt, fedExec, roster, inbox, reception);
    sending = new Sending(self, catalog, publications, instances, time.sending(), fedExec);
    discoveries = new Discoveries(subscriptions, instances, reception, time, inbox, fedExec);
    automaticResign = catalog.model().automaticResignAction();
  }

  /** Starts taking frames and giving callbacks. */
  void start(Consumer<String> whenLost) {
    inbox.open(time);
    fedExec.send(Frame.newBuilder().setAutomaticResign(resignation(automaticResign)));
    fedExec.listen(
        new Receiver() {
          @Override
          public void receive(Packet packet) {
            take(packet.frame());
          }

          @Override
          public void lost(String reason) {
            whenLost.accept(reason);
          }

          @Override
          public void settle() {
            time.core().intake().settle();
          }
        });
  }

  private void take(Frame frame) {
    switch (frame.getKindCase()) {
      case MESSAGE -> time.arrived(frame.getMessage());
      case CONTROL -> time.signal(frame.getControl());
      case TIME -> time.signal(frame.getTime());
      case MEMBER_JOINED -> {
        roster.joined(frame.getMemberJoined());
        catalog.add(frame.getMemberJoined().getModulesList());
      }
      case MEMBER_LEFT -> {
        roster.left(frame.getMemberLeft());
        time.left(frame.getMemberLeft());
      }
      case POINT_REGISTRATION -> synchronization.registered(frame.getPointRegistration());
      case ANNOUNCE_POINT -> synchronization.announced(frame.getAnnouncePoint());
      case POINT_REACHED -> synchronization.reached(frame.getPointReached());
      case NAMES_RESERVED -> reservations.answered(frame.getNamesReserved());
      case DISCOVER -> discoveries.arrived(frame.getDiscover());
      case PROVIDE_VALUES -> inbox.post(() -> reception.provide(frame.getProvideValues()));
      default ->
          throw new IllegalArgumentException("a FedExec does not send " + frame.getKindCase());
    }
  }

  ResignAction automaticResign() {
    return automaticResign;
  }

  void automaticResign(ResignAction action) throws InvalidResignAction, NotConnected {
    automaticResign = valid(action);
    fedExec.call(Frame.newBuilder().setAutomaticResign(resignation(action)));
  }

  void requireMayResign(ResignAction action) throws InvalidResignAction, FederateOwnsAttributes {
    boolean divests =
        switch (valid(action)) {
          case UNCONDITIONALLY_DIVEST_ATTRIBUTES,
              DELETE_OBJECTS_THEN_DIVEST,
              CANCEL_THEN_DELETE_THEN_DIVEST ->
              true;
          case DELETE_OBJECTS, CANCEL_PENDING_OWNERSHIP_ACQUISITIONS, NO_ACTION -> false;
        };
    if (!divests) {
      instances.requireNoneLeftOwned(deletes(action), time.sending()::isDoomed);
    }
  }

  /** Returns once the FedExec has all that this federate sent, and has let it go. */
  void resign(ResignAction action) throws NotConnected {
    inbox.close();
    fedExec.ignore();
    try {
      fedExec.call(
          Frame.newBuilder().setResign(resignation(action).setDropped(time.core().dropped())));
    } finally {
      fedExec.close();
    }
  }

  /** Ends the membership without a word, because the connection has ended. */
  void abandon() {
    inbox.close();
    fedExec.close();
  }

  private static ResignAction valid(@Nullable ResignAction action) throws InvalidResignAction {
    if (action == null) {
      throw new InvalidResignAction("the resign action is null");
    }
    return action;
  }

  private static boolean deletes(ResignAction action) {
    return action == ResignAction.DELETE_OBJECTS
        || action == ResignAction.DELETE_OBJECTS_THEN_DIVEST
        || action == ResignAction.CANCEL_THEN_DELETE_THEN_DIVEST;
  }

  private static Resign.Builder resignation(ResignAction action) {
    return Resign.newBuilder().setDeleteObjects(deletes(action));
  }
}
