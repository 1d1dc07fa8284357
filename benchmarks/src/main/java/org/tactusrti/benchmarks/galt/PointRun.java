package org.tactusrti.benchmarks.galt;

import static java.util.Objects.requireNonNull;

import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.MessageRetractionHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.ParameterHandle;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.TransportationTypeHandle;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.time.HLAfloat64Time;
import hla.rti1516e.time.HLAfloat64TimeFactory;
import java.nio.ByteBuffer;
import java.time.Duration;
import org.HdrHistogram.Histogram;
import org.jspecify.annotations.Nullable;
import org.tactusrti.benchmarks.BenchmarkFederate;

/** One federate's part in one point: it sends, requests and times the grant, step after step. */
@SuppressWarnings("rawtypes") // The standard's callbacks take the raw LogicalTime.
final class PointRun extends BenchmarkFederate {

  private record Fom(
      HLAfloat64TimeFactory times,
      InteractionClassHandle load,
      ParameterHandle sender,
      ParameterHandle serial,
      InteractionClassHandle stop) {}

  private final ExperimentPoint point;
  private final Duration length;
  private final DeliveryChecker checker;
  private @Nullable Fom fom;

  private long grantedAt;
  private double stopTime = Double.POSITIVE_INFINITY;

  PointRun(ExperimentPoint point, int number, Duration length) throws RTIexception {
    super("Trial", number, length);
    this.point = point;
    this.length = length;
    this.checker = new DeliveryChecker(point, number);
  }

  /** Joins, subscribes and regulates. All do so before any is constrained, so all start at 0. */
  void regulate() throws RTIexception {
    join();
    InteractionClassHandle load = rti.getInteractionClassHandle("Load");
    InteractionClassHandle stop = rti.getInteractionClassHandle("Stop");
    fom =
        new Fom(
            (HLAfloat64TimeFactory) rti.getTimeFactory(),
            load,
            rti.getParameterHandle(load, "Sender"),
            rti.getParameterHandle(load, "Serial"),
            stop);
    rti.publishInteractionClass(load);
    rti.publishInteractionClass(stop);
    rti.subscribeInteractionClass(load);
    rti.subscribeInteractionClass(stop);
    rti.enableTimeRegulation(fom.times().makeInterval(point.lookahead()));
    awaitGrant(0);
  }

  void constrain() throws RTIexception {
    rti.enableTimeConstrained();
    awaitGrant(0);
  }

  /**
   * Steps until the leader's clock says that the time is up. The leader tells the others by a
   * timestamped message, which reaches each in the same step.
   */
  PointCounts run() throws RTIexception {
    Histogram waits = PointCounts.emptyHistogram();
    long start = System.nanoTime();
    boolean settled = false;
    int steps = 0;
    for (; now() < stopTime; steps++) {
      long elapsed = System.nanoTime() - start;
      // A new federation's first steps pay for growing its buffers and queues.
      if (!settled && elapsed >= length.toNanos() / 5) {
        settled = true;
        waits.reset();
      }
      sendLoad(steps);
      if (number == LEADER && Double.isInfinite(stopTime) && elapsed >= length.toNanos()) {
        stopTime = point.stamp(steps);
        rti.sendInteraction(fom().stop(), noParameters(), NO_TAG, time(stopTime));
      }
      waits.recordValue(advanceTo(now() + ExperimentPoint.STEP));
    }
    // This one is not timed. It brings in what was stamped beyond the last step.
    advanceTo(point.stamp(steps));
    return new PointCounts(point, steps, checker.close(steps), waits);
  }

  private void sendLoad(int step) throws RTIexception {
    HLAfloat64Time stamp = time(point.stamp(step));
    for (int i = 0; i < point.messages(); i++) {
      ParameterHandleValueMap parameters = noParameters();
      parameters.put(fom().sender(), encode(number));
      parameters.put(fom().serial(), encode(step * point.messages() + i));
      rti.sendInteraction(fom().load(), parameters, NO_TAG, stamp);
    }
  }

  /** Returns the nanoseconds from the request to the grant's callback. */
  private long advanceTo(double target) throws RTIexception {
    HLAfloat64Time time = time(target);
    long requestedAt = System.nanoTime();
    rti.timeAdvanceRequest(time);
    awaitGrant(target);
    return grantedAt - requestedAt;
  }

  private void awaitGrant(double expected) throws RTIexception {
    awaitGrant();
    if (now() != expected) {
      throw new IllegalStateException("granted " + now() + " instead of " + expected);
    }
  }

  private Fom fom() {
    return requireNonNull(fom);
  }

  private HLAfloat64Time time(double value) {
    return fom().times().makeTime(value);
  }

  private ParameterHandleValueMap noParameters() throws RTIexception {
    return rti.getParameterHandleValueMapFactory().create(2);
  }

  private static byte[] encode(int count) {
    return ByteBuffer.allocate(Integer.BYTES).putInt(count).array();
  }

  private static int decode(byte @Nullable [] count) {
    return ByteBuffer.wrap(requireNonNull(count, "a message lacks a parameter")).getInt();
  }

  @Override
  public void receiveInteraction(
      InteractionClassHandle interaction,
      ParameterHandleValueMap parameters,
      byte[] tag,
      OrderType sentOrder,
      TransportationTypeHandle transportation,
      LogicalTime time,
      OrderType receivedOrder,
      MessageRetractionHandle retraction,
      SupplementalReceiveInfo info) {
    double stamp = ((HLAfloat64Time) time).getValue();
    if (interaction.equals(fom().stop())) {
      stopTime = stamp;
      return;
    }
    try {
      checker.receive(
          decode(parameters.get(fom().sender())), decode(parameters.get(fom().serial())), stamp);
    } catch (RuntimeException e) {
      fail(String.valueOf(e.getMessage()));
    }
  }

  @Override
  public void receiveInteraction(
      InteractionClassHandle interaction,
      ParameterHandleValueMap parameters,
      byte[] tag,
      OrderType sentOrder,
      TransportationTypeHandle transportation,
      LogicalTime time,
      OrderType receivedOrder,
      SupplementalReceiveInfo info) {
    fail("a timestamped message came without its retraction handle, in order " + receivedOrder);
  }

  @Override
  public void timeAdvanceGrant(LogicalTime time) {
    grantedAt = System.nanoTime();
    super.timeAdvanceGrant(time);
    checker.grant(now());
  }
}
