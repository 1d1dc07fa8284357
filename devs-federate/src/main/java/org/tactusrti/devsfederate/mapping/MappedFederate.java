package org.tactusrti.devsfederate.mapping;

import hla.rti1516e.RtiFactory;
import hla.rti1516e.RtiFactoryFactory;
import hla.rti1516e.encoding.EncoderFactory;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.time.HLAfloat64TimeFactory;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tactusrti.devs.Event;
import org.tactusrti.devs.Input;
import org.tactusrti.devs.Model;
import org.tactusrti.devs.ModelException;
import org.tactusrti.devs.Network;
import org.tactusrti.devs.Outcome;
import org.tactusrti.devs.Output;
import org.tactusrti.devs.Port;
import org.tactusrti.devs.Simulator;
import org.tactusrti.devs.realtime.RealTimeRun;
import org.tactusrti.devsfederate.mapping.Mapping.Kind;
import org.tactusrti.devsfederate.session.RtiSession;

/**
 * One DEVS model as a regulating and constrained federate on {@code HLAfloat64Time}, in a FOM of
 * your own.
 *
 * <pre>{@code
 * Outcome outcome =
 *     MappedFederate.builder(crane, "Harbour")
 *         .receive(crane.orders, "Order")
 *         .send(crane.done, "Done")
 *         .endTime(480)
 *         .build()
 *         .run();
 * }</pre>
 */
public final class MappedFederate {
  private final Simulator.Builder simulation;
  private final String federation;
  private final String name;
  private final String settings;
  private final List<URL> modules;
  private final @Nullable String label;
  private final List<Mapping> inputs;
  private final List<Mapping> outputs;
  private final AdvancePolicy policy;

  private MappedFederate(Builder options) {
    Network network = new Network(options.root);
    simulation = Simulator.of(network);
    options.simulation.forEach(option -> option.accept(simulation));
    federation = options.federation;
    name = options.name;
    settings = options.settings;
    modules = List.copyOf(options.modules);
    label = options.label;
    inputs = List.copyOf(options.inputs);
    outputs = List.copyOf(options.outputs);
    OptionalDouble leastDelay = leastDelay(network, outputs);
    double lookahead = leastDelay.orElse(0);
    policy =
        new AdvancePolicy(
            lookahead, leastDelay.isPresent() && lookahead == 0, options.step, options.end);
  }

  /** Starts to describe a federate that runs this model in the federation of this name. */
  public static Builder builder(Model root, String federation) {
    return new Builder(root, federation);
  }

  private static OptionalDouble leastDelay(Network network, List<Mapping> outputs) {
    Set<Port<?>> mapped = outputs.stream().map(Mapping::port).collect(Collectors.toSet());
    return network
        .outputs()
        .filter(source -> !Collections.disjoint(mapped, network.destinations(source)))
        .mapToDouble(Output::leastDelay)
        .min();
  }

  /** The least delay of the atomic outputs that lead to mapped ports, or zero if none does. */
  public double lookahead() {
    return policy.lookahead();
  }

  /**
   * Joins, runs the model to its end on this thread, and resigns. It resigns after a failure too,
   * so that it holds nobody back. A federate runs once.
   *
   * @throws MappingException if a port, or a value, does not fit the FOM
   * @throws ModelException if the model fails
   * @throws InterruptedException if the thread is interrupted, which is how to stop it early
   */
  public Outcome run() throws RTIexception, InterruptedException {
    RtiFactory factory = RtiFactoryFactory.getRtiFactory();
    EncoderFactory encoders = factory.getEncoderFactory();
    MappedCallbacks callbacks = new MappedCallbacks();
    try (Simulator simulator = simulation.start();
        RtiSession session = newSession(factory, callbacks, federation, name)) {
      join(session, settings, modules);
      if (!(session.rti.getTimeFactory() instanceof HLAfloat64TimeFactory times)) {
        throw new IllegalStateException(
            "federation %s runs on %s, but a mapped federate needs HLAfloat64Time"
                .formatted(federation, session.rti.getTimeFactory().getName()));
      }
      Inbound inbound = new Inbound(session, callbacks, inputs, encoders);
      Outbound outbound = new Outbound(session, callbacks, outputs, encoders);
      TimeLoop loop = new TimeLoop(session, callbacks, times, simulator, inbound, outbound, policy);
      loop.prepare();
      if (label != null) {
        session.synchronize(label);
      }
      return loop.run();
    }
  }

  private static RtiSession newSession(
      RtiFactory factory, MappedCallbacks callbacks, String federation, String name)
      throws RTIexception {
    return new RtiSession(
        factory.getRtiAmbassador(), RtiSession.SYSTEM_CLOCK, callbacks, federation, name);
  }

  private static void join(RtiSession session, String settings, List<URL> modules)
      throws RTIexception {
    session.connect(settings);
    if (modules.isEmpty()) {
      session.join();
    } else {
      session.createAndJoin(modules.toArray(URL[]::new), HLAfloat64TimeFactory.NAME);
    }
  }

  /** The mappings and options of a federate. A port may have any number of mappings, or none. */
  public static final class Builder {
    private final Model root;
    private final String federation;
    private final List<URL> modules = new ArrayList<>();
    private final List<Mapping> inputs = new ArrayList<>();
    private final List<Mapping> outputs = new ArrayList<>();
    private final List<Consumer<Simulator.Builder>> simulation = new ArrayList<>();
    private String name;
    private String settings = "";
    private @Nullable String label;
    private double step = Double.POSITIVE_INFINITY;
    private double end = Double.POSITIVE_INFINITY;

    private Builder(Model root, String federation) {
      this.root = root;
      this.federation = federation;
      this.name = root.name();
    }

    /** The federate's name; by default the model's. */
    public Builder name(String federate) {
      name = federate;
      return this;
    }

    /** The local settings designator, such as {@code host:port}. */
    public Builder rti(String designator) {
      settings = designator;
      return this;
    }

    /** A FOM module to join with. Given any, the federate creates the federation if need be. */
    public Builder module(URL fom) {
      modules.add(fom);
      return this;
    }

    /** Feeds a port of records from an interaction class, each component from its parameter. */
    public Builder receive(Input<?> port, String interactionClass) {
      return receive(port, interactionClass, Fields.components());
    }

    /** Feeds a port from an interaction class and its subclasses, by these fields. */
    public Builder receive(Input<?> port, String interactionClass, Fields fields) {
      return add(inputs, new Mapping(port, Kind.INTERACTION, interactionClass, fields, null));
    }

    /** Sends the records of a port as interactions, each component as its parameter. */
    public Builder send(Output<?> port, String interactionClass) {
      return send(port, interactionClass, Fields.components());
    }

    /** Sends the values of a port as interactions, by these fields. */
    public Builder send(Output<?> port, String interactionClass, Fields fields) {
      return add(outputs, new Mapping(port, Kind.INTERACTION, interactionClass, fields, null));
    }

    /**
     * Feeds a port from the objects of a class: a value for each reflection, once every mapped
     * attribute of that object is known. {@link Fields#objectName} tells which object it is.
     */
    public Builder reflect(Input<?> port, String objectClass, Fields fields) {
      return add(inputs, new Mapping(port, Kind.OBJECT, objectClass, fields, null));
    }

    /** Registers one object before the run, and updates it with each value of a port. */
    public Builder update(Output<?> port, String objectClass, String object, Fields fields) {
      return update(new Mapping(port, Kind.OBJECT, objectClass, fields, object));
    }

    /**
     * Updates the object that each value names by {@link Fields#objectName}, registering it first.
     */
    public Builder update(Output<?> port, String objectClass, Fields fields) {
      return update(new Mapping(port, Kind.OBJECT, objectClass, fields, null));
    }

    private Builder update(Mapping mapping) {
      if ((mapping.object() == null) == (mapping.fields().objectName == null)) {
        throw mapping.fault(
            "name the object in one way: by an argument of update, or by Fields.objectName");
      }
      return add(outputs, mapping);
    }

    private Builder add(List<Mapping> mappings, Mapping mapping) {
      if (!mapping.port().model().equals(root)) {
        throw mapping.fault(
            "only a port of the model at the top, " + root.name() + ", can be mapped");
      }
      mappings.add(mapping);
      return this;
    }

    /**
     * Once it is ready, the federate achieves this point, which another must register, and starts
     * when all have.
     */
    public Builder synchronizeAt(String point) {
      label = point;
      return this;
    }

    /**
     * The model runs up to and including this time. With none, it runs until it is passive and no
     * regulator can send to it any more.
     */
    public Builder endTime(double time) {
      if (!(time >= 0)) {
        throw new IllegalArgumentException("the end time is " + time + "; it must be zero or more");
      }
      end = time < Double.MAX_VALUE ? time : Double.POSITIVE_INFINITY;
      return this;
    }

    /**
     * Advances by at most this much at once. A message in receive order reaches the model at the
     * next grant, so this bounds how long, in logical time, it waits.
     */
    public Builder receiveOrderStep(double longest) {
      if (!(longest > 0)) {
        throw new IllegalArgumentException("the step is " + longest + "; it must be above zero");
      }
      step = longest;
      return this;
    }

    /** What every model's random streams derive from. */
    public Builder seed(long seed) {
      simulation.add(options -> options.seed(seed));
      return this;
    }

    /** Takes every value that an atomic model sends. */
    public Builder trace(Consumer<Event> events) {
      simulation.add(options -> options.trace(events));
      return this;
    }

    /**
     * Checks and flattens the model. The FOM's names are checked when the federate has joined.
     *
     * @throws ModelException if the model's names or couplings are at fault
     */
    public MappedFederate build() {
      return new MappedFederate(this);
    }

    /**
     * Joins now, to serve a run of the same model in real time, which is to start next.
     *
     * @throws MappingException if a port does not fit the FOM
     */
    public RealTimeFederate joinInRealTime(RealTimeRun run)
        throws RTIexception, InterruptedException {
      if (!run.root().equals(root)) {
        throw new IllegalArgumentException("the run is of another model than " + root.name());
      } else if (!simulation.isEmpty() || Double.isFinite(end) || Double.isFinite(step)) {
        throw new IllegalArgumentException(
            "in real time the run has the end, the seed and the trace, and there is no step");
      }
      RtiFactory factory = RtiFactoryFactory.getRtiFactory();
      MappedCallbacks callbacks = new MappedCallbacks();
      RtiSession session = newSession(factory, callbacks, federation, name);
      try {
        join(session, settings, modules);
        RealTimeFederate federate =
            new RealTimeFederate(
                run, session, callbacks, inputs, outputs, factory.getEncoderFactory());
        federate.start(label);
        return federate;
      } catch (RTIexception | InterruptedException | RuntimeException e) {
        try (session) {
          throw e;
        }
      }
    }
  }
}
