package org.tactusrti.federationtests;

import static hla.rti1516e.CallbackModel.HLA_EVOKED;
import static hla.rti1516e.CallbackModel.HLA_IMMEDIATE;
import static org.assertj.core.api.Assertions.assertThat;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.NullFederateAmbassador;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.ResignAction;
import hla.rti1516e.RtiFactoryFactory;
import hla.rti1516e.TransportationTypeHandle;
import hla.rti1516e.exceptions.RTIexception;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tactusrti.federationtests.fixture.Conditions;
import org.tactusrti.federationtests.fixture.Federate;
import org.tactusrti.federationtests.fixture.Hosting;
import org.tactusrti.federationtests.fixture.Rti;

/** Federates in a ring send far more requests than a queue holds, and reply from callbacks. */
class RepliesTest {
  private static final int QUEUE_MIB = 40;
  private static final int REQUESTS = 1500;
  private static final int REQUEST_BYTES = 50_000;
  private static final byte REQUEST = 0;
  private static final byte REPLY = 1;

  @AutoClose("shutdownNow")
  private final ExecutorService threads = Executors.newCachedThreadPool();

  /** Which thread makes the callbacks. */
  enum Delivery {
    IMMEDIATE,
    EVOKED_BY_ANOTHER_THREAD,
    EVOKED_AFTER_EACH_REQUEST
  }

  @ParameterizedTest
  @CsvSource({
    "IMMEDIATE, 2, 12, false",
    "IMMEDIATE, 2, 100000, true",
    "IMMEDIATE, 3, 12, false",
    "EVOKED_BY_ANOTHER_THREAD, 2, 12, true",
    "EVOKED_AFTER_EACH_REQUEST, 2, 12, false"
  })
  @Tag("thorough")
  void everyRequestIsAnswered(Delivery delivery, int size, int replyBytes, boolean updates)
      throws Exception {
    try (Rti rti = new Rti(Hosting.SINGLE_PROCESS, options -> options.maxWaitingMib(QUEUE_MIB))) {
      rti.connect(HLA_EVOKED).create(Federate.RANGE, Federate.FOM);
      List<Member> ring = new ArrayList<>();
      for (int place = 0; place < size; place++) {
        ring.add(new Member(rti.address(), delivery, place, size, replyBytes, updates));
      }
      for (Future<Void> run :
          threads.invokeAll(ring, Conditions.PATIENCE.toSeconds(), TimeUnit.SECONDS)) {
        run.get();
      }
      assertThat(ring).allSatisfy(member -> assertThat(member.replies).isEqualTo(REQUESTS));
      for (Member member : ring) {
        member.rti.resignFederationExecution(ResignAction.DELETE_OBJECTS);
        member.rti.disconnect();
      }
    }
  }

  /** A message's tag holds its kind, and the place of the member that it is meant for. */
  private final class Member extends NullFederateAmbassador implements Callable<Void> {
    private final RTIambassador rti = RtiFactoryFactory.getRtiFactory().getRtiAmbassador();
    private final CompletableFuture<Void> finished = new CompletableFuture<>();
    private final Delivery delivery;
    private final int place;
    private final int size;
    private final byte[] reply;
    private final boolean updates;
    private final InteractionClassHandle report;
    private final AttributeHandle position;
    private final ObjectInstanceHandle object;
    private int answered;
    private int replies;

    Member(String address, Delivery delivery, int place, int size, int replyBytes, boolean updates)
        throws RTIexception {
      this.delivery = delivery;
      this.place = place;
      this.size = size;
      this.reply = new byte[replyBytes];
      this.updates = updates;
      rti.connect(this, delivery == Delivery.IMMEDIATE ? HLA_IMMEDIATE : HLA_EVOKED, address);
      rti.joinFederationExecution("member " + place, "test", Federate.RANGE);
      report = rti.getInteractionClassHandle("Report");
      rti.publishInteractionClass(report);
      rti.subscribeInteractionClass(report);
      ObjectClassHandle target = rti.getObjectClassHandle("Target");
      position = rti.getAttributeHandle(target, "Position");
      AttributeHandleSet attributes = rti.getAttributeHandleSetFactory().create();
      attributes.add(position);
      rti.publishObjectClassAttributes(target, attributes);
      rti.subscribeObjectClassAttributes(target, attributes);
      object = rti.registerObjectInstance(target);
    }

    @Override
    public Void call() throws Exception {
      if (delivery == Delivery.EVOKED_BY_ANOTHER_THREAD) {
        var unused = threads.submit(this::evokeUntilFinished);
      }
      byte[] request = new byte[REQUEST_BYTES];
      for (int i = 0; i < REQUESTS; i++) {
        send(REQUEST, (place + 1) % size, request);
        if (delivery == Delivery.EVOKED_AFTER_EACH_REQUEST) {
          rti.evokeCallback(0);
        }
      }
      return delivery == Delivery.EVOKED_AFTER_EACH_REQUEST ? evokeUntilFinished() : finished.get();
    }

    private Void evokeUntilFinished() throws Exception {
      while (!finished.isDone() && !Thread.currentThread().isInterrupted()) {
        rti.evokeCallback(0.1);
      }
      return finished.get();
    }

    private void send(byte kind, int to, byte[] body) throws RTIexception {
      byte[] tag = {kind, (byte) to};
      if (updates) {
        AttributeHandleValueMap values = rti.getAttributeHandleValueMapFactory().create(1);
        values.put(position, body);
        rti.updateAttributeValues(object, values, tag);
      } else {
        ParameterHandleValueMap values = rti.getParameterHandleValueMapFactory().create(1);
        values.put(rti.getParameterHandle(report, "Body"), body);
        rti.sendInteraction(report, values, tag);
      }
    }

    private void take(byte[] tag) {
      try {
        if (tag[1] == place && tag[0] == REPLY) {
          replies++;
        } else if (tag[1] == place) {
          // This stands for the callback's work.
          LockSupport.parkNanos(1_000_000);
          send(REPLY, (place + size - 1) % size, reply);
          answered++;
        }
        if (replies == REQUESTS && answered == REQUESTS) {
          finished.complete(null);
        }
      } catch (RTIexception e) {
        finished.completeExceptionally(e);
      }
    }

    @Override
    public void receiveInteraction(
        InteractionClassHandle sent,
        ParameterHandleValueMap values,
        byte[] tag,
        OrderType order,
        TransportationTypeHandle transportation,
        SupplementalReceiveInfo more) {
      take(tag);
    }

    @Override
    public void reflectAttributeValues(
        ObjectInstanceHandle updated,
        AttributeHandleValueMap values,
        byte[] tag,
        OrderType order,
        TransportationTypeHandle transportation,
        SupplementalReflectInfo more) {
      take(tag);
    }
  }
}
