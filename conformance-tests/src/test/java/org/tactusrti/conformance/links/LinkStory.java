package org.tactusrti.conformance.links;

import static org.assertj.core.api.Assertions.assertThat;

import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.exceptions.RTIexception;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tactusrti.conformance.fixture.SkyStory;
import org.tactusrti.testkit.Actor;
import org.tactusrti.testkit.SimulatedNetwork;
import org.tactusrti.testkit.SimulatedPeerLinks;
import org.tactusrti.wire.Limits;
import org.tactusrti.wire.MemoryBudget;
import org.tactusrti.wire.proto.LinkMode;

/**
 * A federation that allows direct links, and whose members take them whenever they can. Control and
 * data keep one order on the way through the FedExec, so only a link can delay a message.
 */
class LinkStory extends SkyStory {
  /** The text of the messages that only serve to fetch a link and a lease. */
  static final String WARM_UP = "warm-up";

  interface Action {
    void run() throws RTIexception;
  }

  final SimulatedNetwork network = federation.network();
  final SimulatedPeerLinks links = network.links();

  /** By sender and receiver, how many messages had gone direct at the end of the last warm-up. */
  private final Map<List<Actor>, Long> warmUps = new HashMap<>();

  LinkStory() {
    this("mattern", LinkMode.LINKS_DIRECT);
  }

  LinkStory(String galt, LinkMode mode, String... switches) {
    super(galt, mode, new MemoryBudget(1024L * Limits.MIB), switches);
    network.oneLane = true;
  }

  @Override
  public Actor join(String name) throws RTIexception {
    return join(name, "links=direct");
  }

  Actor join(String name, String settings) throws RTIexception {
    return federation.connect(settings).join(name);
  }

  /** A member that publishes and subscribes to {@code Chat} and {@code Flare}. */
  Actor talker(String name) throws RTIexception {
    return join(name).takingPartIn("Chat", "Flare");
  }

  /** Sends an interaction in receive order. */
  static void say(Actor actor, String interactionClass, String text) throws RTIexception {
    InteractionClassHandle handle = interaction(actor, interactionClass);
    actor.rti().sendInteraction(handle, actor.text(handle, text), null);
  }

  /** Sends interactions of a class until one goes direct to each receiver, as the next one will. */
  void warmUp(Actor sender, String interactionClass, Actor... receivers) throws RTIexception {
    warmUp(sender, () -> say(sender, interactionClass, WARM_UP), receivers);
  }

  /** The same for the updates of an attribute. */
  void warmUp(Actor sender, ObjectInstanceHandle object, String attribute, Actor... receivers)
      throws RTIexception {
    warmUp(sender, () -> sender.update(object, attribute + "=" + WARM_UP), receivers);
  }

  /** It fires no timer, which could end the lease. */
  void warmUp(Actor sender, Action send, Actor... receivers) throws RTIexception {
    network.drain();
    for (int sends = 0, linked = 0; linked < receivers.length; sends++) {
      assertThat(sends).as("messages before one goes direct").isLessThan(5);
      noteWarmUp(sender, receivers);
      send.run();
      network.drain();
      linked = 0;
      for (Actor receiver : receivers) {
        linked += direct(sender, receiver) > 0 ? 1 : 0;
      }
    }
    noteWarmUp(sender, receivers);
  }

  private void noteWarmUp(Actor sender, Actor... receivers) {
    for (Actor receiver : receivers) {
      warmUps.put(List.of(sender, receiver), links.messages(sender, receiver));
    }
  }

  /** How many messages have come by direct links since the last warm-up. */
  long direct(Actor from, Actor to) {
    return links.messages(from, to) - warmUps.getOrDefault(List.of(from, to), 0L);
  }

  /** Its callbacks, but for those of warm-ups. */
  static List<String> heard(Actor actor) {
    return actor.callbacks().stream().filter(line -> !line.contains(WARM_UP)).toList();
  }

  /** Registers a {@code Plane}, and discards the discoveries of these federates. */
  static ObjectInstanceHandle plane(Actor owner, String name, Actor... watchers)
      throws RTIexception {
    ObjectInstanceHandle plane = owner.register(PLANE, name);
    for (Actor watcher : watchers) {
      assertThat(heard(watcher)).contains("discover " + name + " as Plane");
    }
    return plane;
  }
}
