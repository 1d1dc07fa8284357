package org.tactusrti.devsfederate;

import static java.util.Objects.requireNonNull;

import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.MessageRetractionHandle;
import hla.rti1516e.ParameterHandle;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.ParameterHandleValueMapFactory;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.encoding.DecoderException;
import hla.rti1516e.exceptions.RTIexception;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tactusrti.devs.Moment;
import org.tactusrti.devs.Simulator;
import org.tactusrti.devsfederate.RemoteOutputs.RemoteOutput;
import org.tactusrti.devsfederate.time.SuperdenseTime;

/**
 * Carries values along the couplings between one federate and the others, as Y interactions.
 * Federates are given by their places in the plan.
 */
final class RemoteCouplings {
  private static final byte[] NO_TAG = {};

  /** An encoded value on its way to one federate. */
  record Outgoing(int receiver, ParameterHandleValueMap values, Moment arrival) {}

  private record Incoming(int sender, RemoteOutput output) {}

  /** The encoded names of a model and its port, which tell a receiver where a value is from. */
  private static final class SourceKey {
    final byte[] model;
    final byte[] port;

    SourceKey(byte[] model, byte[] port) {
      this.model = model;
      this.port = port;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof SourceKey key
          && Arrays.equals(model, key.model)
          && Arrays.equals(port, key.port);
    }

    @Override
    public int hashCode() {
      return 31 * Arrays.hashCode(model) + Arrays.hashCode(port);
    }
  }

  private final Participant self;
  private final RemoteOutputs outputs;
  private final List<String> federates;
  private final byte[][] encodedNames;
  private final InteractionClassHandle[] valueClasses;
  private final InteractionClassHandle[] wakeClasses;
  private final int ownPlace;
  private final Map<SourceKey, Incoming> incoming = new HashMap<>();
  private final ParameterHandle src;
  private final ParameterHandle dest;
  private final ParameterHandle port;
  private final ParameterHandle value;
  private final ParameterHandleValueMapFactory maps;
  private @Nullable RoundLoop loop;

  /** Declares the federate's interests. */
  RemoteCouplings(Participant self, RemoteOutputs outputs) throws RTIexception {
    this.self = self;
    this.outputs = outputs;
    RTIambassador rti = self.rti;
    InteractionClassHandle y = rti.getInteractionClassHandle("Y");
    src = rti.getParameterHandle(y, "src");
    dest = rti.getParameterHandle(y, "dest");
    port = rti.getParameterHandle(y, "port");
    value = rti.getParameterHandle(y, "value");
    maps = rti.getParameterHandleValueMapFactory();
    federates = self.plan.federates();
    ownPlace = federates.indexOf(self.name);
    encodedNames = new byte[federates.size()][];
    valueClasses = new InteractionClassHandle[federates.size()];
    wakeClasses = new InteractionClassHandle[federates.size()];
    boolean optimistic = self.plan.optimists.contains(self.name);
    for (int i = 0; i < federates.size(); i++) {
      encodedNames[i] = encode(federates.get(i));
      valueClasses[i] = rti.getInteractionClassHandle(RunFom.valueClass(i));
      wakeClasses[i] = rti.getInteractionClassHandle(RunFom.wakeClass(i));
      if (i != ownPlace) {
        rti.publishInteractionClass(valueClasses[i]);
        if (optimistic) {
          rti.publishInteractionClass(wakeClasses[i]);
        }
      }
    }
    rti.subscribeInteractionClass(valueClasses[ownPlace]);
    if (optimistic) {
      rti.subscribeInteractionClass(wakeClasses[ownPlace]);
    }
  }

  /** Gives the loop what the simulator's models send to other federates, and what those send. */
  void attach(Simulator simulator, RoundLoop to) {
    loop = to;
    for (RemoteOutput output : outputs.all()) {
      if (output.from().equals(self.name)) {
        simulator.listen(output.port(), new OutputEncoder(output, to));
      } else if (output.to().contains(self.name)) {
        incoming.put(key(output), new Incoming(federates.indexOf(output.from()), output));
      }
    }
  }

  /** Makes a message for each receiving federate from each value of one port. */
  private final class OutputEncoder implements Simulator.Listener<Object> {
    private final RemoteOutput output;
    private final RoundLoop to;
    private final SourceKey source;
    private final int[] receivers;

    OutputEncoder(RemoteOutput output, RoundLoop to) {
      this.output = output;
      this.to = to;
      source = key(output);
      receivers = new int[output.to().size()];
      int count = 0;
      for (String federate : output.to()) {
        receivers[count++] = federates.indexOf(federate);
      }
    }

    @Override
    public void sent(Object sent, Moment arrival) {
      if (arrival.time() > self.plan.until || arrival.isNever()) {
        return;
      }
      byte[] encoded = output.codec().encode(sent);
      for (int receiver : receivers) {
        ParameterHandleValueMap values = maps.create(4);
        values.put(src, source.model);
        values.put(port, source.port);
        values.put(value, encoded);
        values.put(dest, encodedNames[receiver]);
        to.send(new Outgoing(receiver, values, arrival));
      }
    }
  }

  MessageRetractionHandle send(Outgoing message) throws RTIexception {
    SuperdenseTime stamp = RoundSteps.transitions(message.arrival());
    InteractionClassHandle type = valueClasses[message.receiver()];
    return requireNonNull(self.rti.sendInteraction(type, message.values(), NO_TAG, stamp).handle);
  }

  /** Sends an empty message, so that an optimistic federate is granted no later than this round. */
  void wake(int federate, Moment round) throws RTIexception {
    self.rti.sendInteraction(
        wakeClasses[federate], maps.create(0), NO_TAG, RoundSteps.transitions(round));
  }

  void receive(
      InteractionClassHandle type,
      ParameterHandleValueMap values,
      SuperdenseTime stamp,
      MessageRetractionHandle handle)
      throws DecoderException {
    if (!type.equals(valueClasses[ownPlace])) {
      // A wake message has done its work by bringing about a grant.
      return;
    }
    Incoming from =
        requireNonNull(
            incoming.get(
                new SourceKey(
                    requireNonNull(values.get(src), "it names no model"),
                    requireNonNull(values.get(port), "it names no port"))),
            "it is from a port that does not lead here");
    Object decoded =
        from.output().codec().decode(requireNonNull(values.get(value), "it has no value"));
    requireNonNull(loop)
        .receive(from.sender(), from.output().port(), decoded, RoundSteps.round(stamp), handle);
  }

  void retracted(MessageRetractionHandle handle) {
    requireNonNull(loop).retracted(handle);
  }

  private SourceKey key(RemoteOutput output) {
    return new SourceKey(encode(output.port().model().path()), encode(output.port().name()));
  }

  private byte[] encode(String text) {
    return outputs.encoders().createHLAunicodeString(text).toByteArray();
  }
}
