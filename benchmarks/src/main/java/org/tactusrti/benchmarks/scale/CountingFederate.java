package org.tactusrti.benchmarks.scale;

import static java.util.Objects.requireNonNull;

import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.CallbackModel;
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
import hla.rti1516e.exceptions.RTIinternalError;
import java.util.function.BooleanSupplier;

/** A federate on the benchmarks' object model, which counts what it is told. */
final class CountingFederate extends NullFederateAmbassador implements AutoCloseable {
  private static final double PATIENCE_SECONDS = 60;

  final RTIambassador rti;
  final ObjectClassHandle objectClass;
  final AttributeHandleSet position;
  private final InteractionClassHandle done;

  /** The clock's reading as it called join. */
  final long joining;

  long discovered;
  long reflected;
  private long marks;
  private long heard;

  /** Joins, after creating the federation if it is the first. */
  CountingFederate(String address, String federation, boolean first) throws RTIexception {
    rti = RtiFactoryFactory.getRtiFactory().getRtiAmbassador();
    rti.connect(this, CallbackModel.HLA_EVOKED, address);
    if (first) {
      rti.createFederationExecution(
          federation, requireNonNull(CountingFederate.class.getResource("Scale.xml")));
    }
    joining = System.nanoTime();
    rti.joinFederationExecution("benchmark", federation);
    objectClass = rti.getObjectClassHandle("Unit");
    position = rti.getAttributeHandleSetFactory().create();
    position.add(rti.getAttributeHandle(objectClass, "Position"));
    done = rti.getInteractionClassHandle("Done");
    rti.publishInteractionClass(done);
    rti.subscribeInteractionClass(done);
  }

  /** Returns when the other has been told all that follows from this one's calls so far. */
  void drainTo(CountingFederate other) throws RTIexception {
    long expected = other.marks + 1;
    rti.sendInteraction(done, rti.getParameterHandleValueMapFactory().create(0), null);
    other.evokeUntil(() -> other.marks == expected);
  }

  void evokeUntil(BooleanSupplier condition) throws RTIexception {
    while (!condition.getAsBoolean()) {
      long before = heard;
      rti.evokeCallback(PATIENCE_SECONDS);
      if (heard == before) {
        throw new RTIinternalError("the benchmark heard nothing for " + PATIENCE_SECONDS + " s");
      }
    }
  }

  @Override
  public void discoverObjectInstance(
      ObjectInstanceHandle object, ObjectClassHandle known, String name) {
    discovered++;
    heard++;
  }

  @Override
  public void reflectAttributeValues(
      ObjectInstanceHandle object,
      AttributeHandleValueMap values,
      byte[] tag,
      OrderType sent,
      TransportationTypeHandle via,
      SupplementalReflectInfo info) {
    reflected++;
    heard++;
  }

  @Override
  public void receiveInteraction(
      InteractionClassHandle type,
      ParameterHandleValueMap values,
      byte[] tag,
      OrderType sent,
      TransportationTypeHandle via,
      SupplementalReceiveInfo info) {
    marks++;
    heard++;
  }

  @Override
  public void close() throws RTIexception {
    rti.resignFederationExecution(ResignAction.CANCEL_THEN_DELETE_THEN_DIVEST);
    rti.disconnect();
  }
}
