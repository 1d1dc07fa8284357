package org.tactusrti.lrccore.member;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tactusrti.lrccore.callback.CallbackQueue;
import org.tactusrti.lrccore.channel.FedExecChannel;
import org.tactusrti.lrccore.declaration.Publications;
import org.tactusrti.lrccore.declaration.Subscriptions;
import org.tactusrti.lrccore.event.Event;
import org.tactusrti.lrccore.federation.MemberTable;
import org.tactusrti.lrccore.federation.SynchronizationPoints;
import org.tactusrti.lrccore.mom.MomAgent;
import org.tactusrti.lrccore.mom.MomSubject;
import org.tactusrti.lrccore.mom.ServiceReports;
import org.tactusrti.lrccore.object.AdvisoryCallbacks;
import org.tactusrti.lrccore.object.AttributeValueRequests;
import org.tactusrti.lrccore.object.Discoveries;
import org.tactusrti.lrccore.object.KnownInstances;
import org.tactusrti.lrccore.object.MessageReception;
import org.tactusrti.lrccore.object.MessageSending;
import org.tactusrti.lrccore.object.NameReservations;
import org.tactusrti.lrccore.object.OrderAndTransportServices;
import org.tactusrti.lrccore.object.Registration;
import org.tactusrti.lrccore.object.Removals;
import org.tactusrti.lrccore.object.SubscriptionFilter;
import org.tactusrti.lrccore.ownership.OwnershipCallbacks;
import org.tactusrti.lrccore.ownership.OwnershipServices;
import org.tactusrti.lrccore.ownership.Resignation;
import org.tactusrti.lrccore.region.RegionServices;
import org.tactusrti.lrccore.service.ServiceError;
import org.tactusrti.lrccore.support.Catalog;
import org.tactusrti.lrccore.support.FederateSwitches;
import org.tactusrti.lrccore.support.NameLookups;
import org.tactusrti.lrccore.support.ServiceCounters;
import org.tactusrti.lrccore.time.TimeServices;
import org.tactusrti.objectmodel.ResignDirective;
import org.tactusrti.objectmodel.Switch;
import org.tactusrti.wire.DataMessage;
import org.tactusrti.wire.Packet;
import org.tactusrti.wire.TimeSignal;
import org.tactusrti.wire.proto.Federate;
import org.tactusrti.wire.proto.Frame;
import org.tactusrti.wire.proto.Joined;
import org.tactusrti.wire.proto.Resign;
import org.tactusrti.wire.proto.SavedLrc;
import org.tactusrti.wire.proto.Standing;

/**
 * A federate's state in one federation: its service groups, and the frames that reach them. A
 * restore builds a new one.
 */
public final class FederateState implements CallbackQueue.Notices, Subscriptions.Listener {
  public final int handle;
  public final FedExecChannel fedExec;
  public final Catalog catalog;
  public final NameLookups lookups;
  public final MemberTable members;
  public final SynchronizationPoints synchronization;
  public final RegionServices regions;
  public final Publications publications;
  public final Subscriptions subscriptions;
  public final NameReservations reservations;
  public final KnownInstances instances;
  public final Registration registration;
  public final OrderAndTransportServices delivery;
  public final OwnershipServices ownership;
  public final MessageSending sending;
  public final AttributeValueRequests valueRequests;
  public final TimeServices<?> time;
  public final ServiceReports reports;
  final MomAgent agent;

  private final FederateSwitches switches;
  private final CallbackQueue callbacks = new CallbackQueue();
  private final ServiceCounters counters = new ServiceCounters();
  private final Discoveries discoveries;
  private final AdvisoryCallbacks advisories;
  private final OwnershipCallbacks ownershipCallbacks;
  private ResignDirective automaticResign;

  /** Starts empty and silent, until it is told to {@link #start} or to {@link #restore}. */
  FederateState(int self, JoinTerms terms, FedExecChannel fedExec, MomAgent.Host host) {
    this.fedExec = fedExec;
    handle = self;
    catalog = terms.catalog();
    lookups = new NameLookups(catalog, fedExec);
    members = new MemberTable(fedExec);
    switches = new FederateSwitches(fedExec);
    synchronization = new SynchronizationPoints(fedExec, members, terms.leniency());
    regions = new RegionServices(self, catalog, fedExec, terms.leniency());
    publications = new Publications(catalog, fedExec);
    subscriptions = new Subscriptions(catalog, regions, switches, this, fedExec);
    reservations = new NameReservations(fedExec, terms.leniency());
    instances = new KnownInstances(self, catalog, fedExec);
    registration =
        new Registration(
            self, catalog, publications, reservations, regions, instances, counters, fedExec);
    delivery = new OrderAndTransportServices(catalog, publications, instances, fedExec);
    ownership = new OwnershipServices(catalog, publications, instances, fedExec);
    Removals removals = new Removals(instances, callbacks, fedExec);
    MessageReception reception =
        new MessageReception(
            catalog,
            new SubscriptionFilter(subscriptions, terms.system()),
            instances,
            switches,
            counters,
            regions,
            removals);
    time =
        new TimeServices<>(
            self,
            terms.timeType(),
            terms.galt(),
            terms.whenGaltFails(),
            fedExec,
            members,
            callbacks,
            reception,
            removals);
    sending =
        new MessageSending(
            self, catalog, publications, regions, instances, time.sending(), counters, fedExec);
    valueRequests = new AttributeValueRequests(catalog, regions, instances, fedExec);
    discoveries = new Discoveries(subscriptions, instances, reception, time, callbacks, fedExec);

    advisories = new AdvisoryCallbacks(switches, publications, subscriptions, instances);
    ownershipCallbacks = new OwnershipCallbacks(publications, instances);
    agent =
        new MomAgent(
            new MomSubject(
                self,
                catalog,
                members,
                switches,
                publications,
                subscriptions,
                instances,
                time,
                callbacks,
                counters),
            host,
            fedExec);
    reports = agent.serviceReports();
    automaticResign = catalog.model().automaticResignAction();
  }

  @Override
  public void candidatesChanged() {
    discoveries.candidatesChanged();
  }

  void start(Joined joined) {
    for (Federate member : joined.getMembersList()) {
      members.joined(member);
    }
    switches.start(catalog.model());
    fedExec.send(
        Frame.newBuilder().setAutomaticResign(resignation(Resignation.by(automaticResign))));
  }

  /** Acts on what concerns the LRC alone, and queues what the federate is to be told. */
  void arrived(Packet packet) {
    if (packet instanceof DataMessage message) {
      time.arrived(message);
    } else if (packet instanceof TimeSignal signal) {
      time.signal(signal);
    } else {
      arrived(packet, packet.frame());
    }
  }

  private void arrived(Packet packet, Frame frame) {
    switch (frame.getKindCase()) {
      case MEMBER_JOINED -> {
        members.joined(frame.getMemberJoined());
        catalog.add(frame.getMemberJoined().getModulesList());
      }
      case MEMBER_LEFT -> {
        members.left(frame.getMemberLeft());
        time.left(frame.getMemberLeft());
      }
      case MANAGEMENT -> agent.take(frame.getManagement());
      case DISCOVER -> discoveries.arrived(packet);
      case RECLASSIFICATION -> discoveries.reclassified(frame.getReclassification());
      case ANNOUNCE_POINT -> {
        synchronization.queued(frame.getAnnouncePoint());
        callbacks.postNotice(packet);
      }
      case POINT_REGISTRATION,
          POINT_REACHED,
          NAMES_RESERVED,
          PROVIDE_VALUES,
          ADVISORY,
          TRANSPORTATION,
          OWNERSHIP ->
          callbacks.postNotice(packet);
      default ->
          throw new IllegalArgumentException("a FedExec does not send " + frame.getKindCase());
    }
  }

  Standing.Builder standing() {
    Standing.Builder standing = time.standing();
    return standing
        .setQueued(standing.getQueued() + callbacks.messageCount())
        .setSent(counters.sent())
        .setReceived(counters.received());
  }

  long waitingWeight() {
    return callbacks.weight(true) + time.core().queuedWeight();
  }

  long takeableWeight() {
    return callbacks.weight(time.acceptsReceiveOrder())
        + (time.isReady() ? time.core().queuedWeight() : 0);
  }

  long heldWeight() {
    return waitingWeight() - callbacks.weight(time.acceptsReceiveOrder());
  }

  boolean hasEvent() {
    return !discoveries.isUndecided() && callbacks.isReady(time);
  }

  @Nullable Event nextEvent() {
    return discoveries.isUndecided() ? null : callbacks.next(time, this);
  }

  @Override
  public boolean mustWait(Frame notice) {
    return discoveries.mustWait(notice);
  }

  @Override
  public @Nullable Event take(Frame frame) {
    return switch (frame.getKindCase()) {
      case RETRACTED -> time.take(frame.getRetracted());
      case POINT_REGISTRATION -> synchronization.registered(frame.getPointRegistration());
      case ANNOUNCE_POINT -> synchronization.announced(frame.getAnnouncePoint());
      case POINT_REACHED -> synchronization.reached(frame.getPointReached());
      case NAMES_RESERVED -> reservations.answered(frame.getNamesReserved());
      case DISCOVER -> discoveries.take(frame.getDiscover());
      case PROVIDE_VALUES -> valueRequests.take(frame.getProvideValues());
      case ADVISORY -> advisories.take(frame.getAdvisory());
      case OWNERSHIP -> ownershipCallbacks.take(frame.getOwnership());
      case TRANSPORTATION -> delivery.take(frame.getTransportation());
      case FAILURE -> throw ServiceError.RTI_INTERNAL_ERROR.because(frame.getFailure());
      default -> throw new IllegalStateException("no callback is made of " + frame.getKindCase());
    };
  }

  /**
   * Turning an advisory off also drops those on their way, which nothing would put right once it is
   * on again.
   */
  public void turn(Switch advisory, boolean on, ServiceError refusal) {
    switches.turn(advisory, on, refusal);
    if (!on) {
      fedExec.catchUp(
          () ->
              callbacks.replaceNotices(
                  frame ->
                      frame.hasAdvisory()
                              && !switches.isOn(AdvisoryCallbacks.switchOf(frame.getAdvisory()))
                          ? null
                          : frame));
    }
  }

  public ResignDirective automaticResign() {
    return automaticResign;
  }

  public void automaticResign(ResignDirective action) {
    Resign.Builder resignation = resignation(Resignation.of(action));
    automaticResign = action;
    fedExec.confirm(Frame.newBuilder().setAutomaticResign(resignation));
  }

  /** Gives up what is pending, and gives the frame that resigns. */
  Frame.Builder resign(Resignation how) {
    ownership.withdrawAcquisitions();
    return Frame.newBuilder()
        .setEpoch(fedExec.epoch)
        .setResign(resignation(how).setDropped(time.core().dropped()));
  }

  private static Resign.Builder resignation(Resignation how) {
    return Resign.newBuilder().setDeleteObjects(how.deletes());
  }

  /** Messages that merge to the state as it is now. They share the queued messages' values. */
  Stream<SavedLrc> save() {
    SavedLrc.Builder saved =
        SavedLrc.newBuilder()
            .setHandle(handle)
            .setAutomaticResign(automaticResign.name())
            .setSwitches(switches.describe())
            .setTime(time.save());
    members.save(saved);
    synchronization.save(saved);
    regions.save(saved);
    publications.save(saved);
    subscriptions.save(saved);
    reservations.save(saved);
    registration.save(saved);
    callbacks.save(saved);
    counters.save(saved);
    reports.save(saved);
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
    automaticResign = ResignDirective.valueOf(saved.getAutomaticResign());
    switches.restore(saved);
    time.restore(saved.getTime());
    members.restore(saved);
    synchronization.restore(saved);
    publications.restore(saved);
    subscriptions.restore(saved);
    reservations.restore(saved);
    registration.restore(saved);
    callbacks.restore(saved);
    counters.restore(saved);
    reports.restore(saved);
  }
}
