package org.tactusrti.lrc;

import hla.rti1516e.ResignAction;
import hla.rti1516e.exceptions.InvalidResignAction;
import hla.rti1516e.exceptions.NotConnected;
import hla.rti1516e.exceptions.RTIexception;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tactusrti.lrc.callback.Callback;
import org.tactusrti.lrc.callback.Failure;
import org.tactusrti.lrc.callback.Inbox;
import org.tactusrti.lrc.connection.Peer;
import org.tactusrti.lrc.declaration.Publications;
import org.tactusrti.lrc.declaration.Subscriptions;
import org.tactusrti.lrc.federation.Roster;
import org.tactusrti.lrc.federation.Synchronization;
import org.tactusrti.lrc.mom.Agent;
import org.tactusrti.lrc.mom.Subject;
import org.tactusrti.lrc.object.Advisories;
import org.tactusrti.lrc.object.Discoveries;
import org.tactusrti.lrc.object.KnownInstances;
import org.tactusrti.lrc.object.Manners;
import org.tactusrti.lrc.object.Reception;
import org.tactusrti.lrc.object.Registration;
import org.tactusrti.lrc.object.Removals;
import org.tactusrti.lrc.object.Reservations;
import org.tactusrti.lrc.object.Sending;
import org.tactusrti.lrc.object.Sieve;
import org.tactusrti.lrc.object.ValueRequests;
import org.tactusrti.lrc.ownership.Resignation;
import org.tactusrti.lrc.ownership.Tidings;
import org.tactusrti.lrc.ownership.Transfers;
import org.tactusrti.lrc.region.Regions;
import org.tactusrti.lrc.support.Catalog;
import org.tactusrti.lrc.support.FederateSwitches;
import org.tactusrti.lrc.support.Lookups;
import org.tactusrti.lrc.support.Tally;
import org.tactusrti.lrc.time.TimeServices;
import org.tactusrti.objectmodel.Switch;
import org.tactusrti.objectmodel.handle.FederateId;
import org.tactusrti.wire.proto.Frame;
import org.tactusrti.wire.proto.Joined;
import org.tactusrti.wire.proto.Resign;
import org.tactusrti.wire.proto.SavedLrc;
import org.tactusrti.wire.proto.Standing;

/**
 * A federate's state in one federation: its service groups, and the frames that reach them. A
 * restore builds a new one.
 */
final class Membership {
  final FederateId handle;
  final Peer fedExec;
  final Catalog catalog;
  final Lookups lookups;
  final Roster roster;
  final FederateSwitches switches;
  final Synchronization synchronization;
  final Regions regions;
  final Publications publications;
  final Subscriptions subscriptions;
  final Reservations reservations;
  final KnownInstances instances;
  final Registration registration;
  final Manners manners;
  final Transfers transfers;
  final Sending sending;
  final ValueRequests valueRequests;
  final TimeServices<?> time;
  final Agent agent;
  private final Inbox inbox = new Inbox();
  private final Tally tally = new Tally();
  private final Discoveries discoveries;
  private final Advisories advisories;
  private final Tidings tidings;
  private final Function<Frame, @Nullable Callback> take = this::take;
  private final Predicate<Frame> mustWait;
  private ResignAction automaticResign;

  /** Starts empty and silent, until it is told to {@link #start} or to {@link #restore}. */
  Membership(int self, Terms terms, Peer fedExec, Agent.Host host) {
    this.fedExec = fedExec;
    handle = new FederateId(self);
    catalog = terms.catalog();
    lookups = new Lookups(catalog, fedExec);
    roster = new Roster(fedExec);
    switches = new FederateSwitches(fedExec);
    synchronization = new Synchronization(fedExec, roster, terms.leniency());
    regions = new Regions(self, catalog, fedExec, terms.leniency());
    publications = new Publications(catalog, fedExec);
    subscriptions = new Subscriptions(catalog, regions, switches, this::candidatesChanged, fedExec);
    reservations = new Reservations(fedExec, terms.leniency());
    instances = new KnownInstances(self, catalog, fedExec);
    registration =
        new Registration(
            self, catalog, publications, reservations, regions, instances, tally, fedExec);
    manners = new Manners(catalog, publications, instances, fedExec);
    transfers = new Transfers(catalog, publications, instances, fedExec);
    Removals removals = new Removals(instances, inbox, fedExec);
    Reception reception =
        new Reception(
            catalog,
            new Sieve(subscriptions, terms.transport()::nanoTime),
            instances,
            switches,
            tally,
            terms.overloads(),
            removals);
    time =
        new TimeServices<>(
            self,
            terms.timeline(),
            terms.galt(),
            terms.whenGaltFails(),
            fedExec,
            roster,
            inbox,
            reception,
            removals);
    sending =
        new Sending(
            self, catalog, publications, regions, instances, time.sending(), tally, fedExec);
    valueRequests = new ValueRequests(catalog, regions, instances, fedExec);
    discoveries = new Discoveries(subscriptions, instances, reception, time, inbox, fedExec);
    mustWait = discoveries::mustWait;
    advisories = new Advisories(switches, publications, subscriptions, instances);
    tidings = new Tidings(publications, instances);
    agent =
        new Agent(
            new Subject(
                self,
                catalog,
                roster,
                switches,
                publications,
                subscriptions,
                instances,
                transfers,
                time,
                inbox,
                tally),
            host,
            fedExec);
    automaticResign = ResignAction.valueOf(catalog.model().automaticResignAction().name());
  }

  private void candidatesChanged() throws NotConnected {
    discoveries.candidatesChanged();
  }

  void start(Joined joined) {
    joined.getMembersList().forEach(roster::joined);
    switches.start(catalog.model());
    fedExec.send(
        Frame.newBuilder().setAutomaticResign(resignation(Resignation.by(automaticResign))));
  }

  /** Acts on what concerns the LRC alone, and queues what the federate is to be told. */
  void arrived(Frame frame) {
    switch (frame.getKindCase()) {
      case MESSAGE -> time.arrived(frame);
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
      case MANAGEMENT -> agent.take(frame.getManagement());
      case DISCOVER -> discoveries.arrived(frame);
      case RECLASSIFICATION -> discoveries.reclassified(frame.getReclassification());
      case ANNOUNCE_POINT -> {
        synchronization.queued(frame.getAnnouncePoint());
        inbox.post(frame);
      }
      case POINT_REGISTRATION,
          POINT_REACHED,
          NAMES_RESERVED,
          PROVIDE_VALUES,
          ADVISORY,
          TRANSPORTATION,
          OWNERSHIP ->
          inbox.post(frame);
      default ->
          throw new IllegalArgumentException("a FedExec does not send " + frame.getKindCase());
    }
  }

  Standing.Builder standing() {
    Standing.Builder standing = time.standing();
    return standing
        .setQueued(standing.getQueued() + inbox.messageCount())
        .setSent(tally.sent())
        .setReceived(tally.received());
  }

  long waitingWeight() {
    return inbox.weight(true) + time.core().queuedWeight();
  }

  long takeableWeight() {
    return inbox.weight(time.acceptsReceiveOrder())
        + (time.isReady() ? time.core().queuedWeight() : 0);
  }

  long heldWeight() {
    return waitingWeight() - inbox.weight(time.acceptsReceiveOrder());
  }

  boolean hasCallback() {
    return !discoveries.isUndecided() && inbox.isReady(time);
  }

  @Nullable Callback nextCallback() {
    return discoveries.isUndecided() ? null : inbox.next(time, mustWait, take);
  }

  private @Nullable Callback take(Frame frame) {
    return switch (frame.getKindCase()) {
      case MESSAGE -> time.receive(frame.getMessage());
      case RETRACTED -> time.take(frame.getRetracted());
      case POINT_REGISTRATION -> synchronization.registered(frame.getPointRegistration());
      case ANNOUNCE_POINT -> synchronization.announced(frame.getAnnouncePoint());
      case POINT_REACHED -> synchronization.reached(frame.getPointReached());
      case NAMES_RESERVED -> reservations.answered(frame.getNamesReserved());
      case DISCOVER -> discoveries.take(frame.getDiscover());
      case PROVIDE_VALUES -> valueRequests.take(frame.getProvideValues());
      case ADVISORY -> advisories.take(frame.getAdvisory());
      case OWNERSHIP -> tidings.take(frame.getOwnership());
      case TRANSPORTATION -> manners.take(frame.getTransportation());
      case FAILURE -> throw new Failure(frame.getFailure());
      default -> throw new IllegalStateException("no callback is made of " + frame.getKindCase());
    };
  }

  /**
   * Turning an advisory off also drops those on their way, which nothing would put right once it is
   * on again.
   */
  <E extends RTIexception> void turn(Switch advisory, boolean on, Function<String, E> refusal)
      throws E, NotConnected {
    switches.turn(advisory, on, refusal);
    if (!on) {
      fedExec.catchUp();
      inbox.replaceNotices(
          frame ->
              frame.hasAdvisory() && !switches.isOn(Advisories.switchOf(frame.getAdvisory()))
                  ? null
                  : frame);
    }
  }

  ResignAction automaticResign() {
    return automaticResign;
  }

  void automaticResign(ResignAction action) throws InvalidResignAction, NotConnected {
    Resign.Builder resignation = resignation(Resignation.of(action));
    automaticResign = action;
    fedExec.confirm(Frame.newBuilder().setAutomaticResign(resignation));
  }

  /** Returns once the FedExec has all that this federate sent, and has let it go. */
  void resign(Resignation how) throws NotConnected {
    transfers.withdrawAcquisitions();
    fedExec.confirm(
        Frame.newBuilder().setResign(resignation(how).setDropped(time.core().dropped())));
  }

  private static Resign.Builder resignation(Resignation how) {
    return Resign.newBuilder().setDeleteObjects(how.deletes());
  }

  /** Messages that merge to the state as it is now. They share the queued messages' values. */
  Stream<SavedLrc> save() {
    SavedLrc.Builder saved =
        SavedLrc.newBuilder()
            .setHandle(handle.value())
            .setAutomaticResign(automaticResign.name())
            .setSwitches(switches.describe())
            .setTime(time.save());
    roster.save(saved);
    synchronization.save(saved);
    regions.save(saved);
    publications.save(saved);
    subscriptions.save(saved);
    reservations.save(saved);
    registration.save(saved);
    inbox.save(saved);
    tally.save(saved);
    agent.serviceReports().save(saved);
    Stream<SavedLrc.Builder> tables =
        Stream.concat(
            regions.saveEach().map(region -> SavedLrc.newBuilder().addRegions(region)),
            instances.save().map(object -> SavedLrc.newBuilder().addObjects(object)));
    return Stream.concat(Stream.of(saved.build()), tables.map(SavedLrc.Builder::build));
  }

  /** Takes the regions and objects from one piece of a saved state. */
  void restoreTables(SavedLrc piece) {
    regions.restore(piece);
    instances.restore(piece);
  }

  /** Takes all else, after the last piece. */
  void restore(SavedLrc saved) {
    automaticResign = ResignAction.valueOf(saved.getAutomaticResign());
    switches.restore(saved);
    time.restore(saved.getTime());
    roster.restore(saved);
    synchronization.restore(saved);
    publications.restore(saved);
    subscriptions.restore(saved);
    reservations.restore(saved);
    registration.restore(saved);
    inbox.restore(saved);
    tally.restore(saved);
    agent.serviceReports().restore(saved);
  }
}
