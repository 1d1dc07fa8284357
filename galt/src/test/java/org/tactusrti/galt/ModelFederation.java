package org.tactusrti.galt;

import hla.rti1516e.time.HLAinteger64Time;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.tactusrti.time.SignalChannel;
import org.tactusrti.time.TimeType;
import org.tactusrti.time.Timekeeper;
import org.tactusrti.time.galt.GaltAlgorithm;
import org.tactusrti.time.types.Integer64Time;
import org.tactusrti.time.types.Integer64TimeFactory;

/**
 * A {@link Timekeeper} and its members on a {@link ModelNetwork}, with nothing else of an RTI. The
 * members are {@link ModelFederate}s.
 */
final class ModelFederation {
  static final TimeType<HLAinteger64Time> TYPE = TimeType.of(new Integer64TimeFactory());

  final GaltAlgorithm algorithm;
  final Random random;
  final ModelNetwork network;
  final ModelNetwork.Lane timers;
  final Timekeeper<HLAinteger64Time> keeper;

  /** All who have ever joined. A member's handle is its index plus one. */
  final List<ModelFederate> federates = new ArrayList<>();

  /** The handles of the regulators, as bits. */
  private int regulators;

  ModelFederation(GaltAlgorithm algorithm, long seed) {
    this.algorithm = algorithm;
    random = new Random(new Random(seed).nextLong());
    network = new ModelNetwork(random);
    timers = network.lane();
    keeper = new Timekeeper<>(TYPE, algorithm, this::post, (delay, task) -> timers.add(task));
  }

  static HLAinteger64Time at(long time) {
    return new Integer64Time(time);
  }

  private void post(int member, SignalChannel channel, byte[] signal) {
    federates.get(member - 1).post(channel, signal);
  }

  ModelFederate join() {
    ModelFederate federate = new ModelFederate(this, federates.size() + 1);
    federates.add(federate);
    keeper.join(federate.handle);
    keeper.settle();
    return federate;
  }

  /** Those that have neither resigned nor crashed. */
  List<ModelFederate> running() {
    return federates.stream().filter(federate -> federate.running).toList();
  }

  /** Runs a task in the FedExec, which may take more before it settles. */
  void inFedExec(Runnable task) {
    task.run();
    if (random.nextInt(4) > 0) {
      keeper.settle();
    } else {
      timers.add(keeper::settle);
    }
  }

  /** Whether a member has become a regulator since the last call. */
  private boolean hasNewRegulator() {
    int before = regulators;
    regulators = 0;
    for (ModelFederate federate : federates) {
      regulators |= keeper.isRegulating(federate.handle) ? 1 << federate.handle : 0;
    }
    return (regulators & ~before) != 0;
  }

  /** Moves the network by one transfer, or says that it is at rest. */
  boolean step(int idleness) {
    boolean moved = network.step(idleness);
    if (hasNewRegulator()) {
      federates.forEach(ModelFederate::regulatorAdmitted);
    }
    return moved;
  }
}
