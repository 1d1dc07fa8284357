package org.tactusrti.fedexec.declaration;

import java.util.BitSet;
import java.util.Collection;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tactusrti.fedexec.federation.Fdd;
import org.tactusrti.objectmodel.InteractionClass;
import org.tactusrti.objectmodel.ObjectClass;
import org.tactusrti.objectmodel.Switch;
import org.tactusrti.routing.declaration.SubscriptionTable;
import org.tactusrti.wire.proto.Advisory;
import org.tactusrti.wire.proto.Frame;

/**
 * Tells a publisher when a class gains its first active subscriber, and when it loses its last.
 * Unpublishing counts as such a loss: the LRC drops that advisory, unless the class has been
 * published again, and then it undoes one that may still be queued.
 */
final class ClassAdvisories {
  private final Fdd fdd;
  private final Collection<Interests> members;

  ClassAdvisories(Fdd fdd, Collection<Interests> members) {
    this.fdd = fdd;
    this.members = members;
  }

  void adviseOfAll(Interests publisher) {
    publisher.published.keySet().forEach(handle -> advise(publisher, fdd.objectClass(handle)));
    publisher.publishedInteractions.stream()
        .forEach(handle -> advise(publisher, fdd.interactionClass(handle)));
  }

  void adviseBelow(ObjectClass subscribed) {
    for (Interests publisher : members) {
      if (publisher.isOn(Switch.OBJECT_CLASS_RELEVANCE_ADVISORY)) {
        publisher.published.keySet().stream()
            .map(fdd::objectClass)
            .filter(published -> published.isA(subscribed.handle()))
            .forEach(published -> advise(publisher, published));
      }
    }
  }

  void adviseBelow(InteractionClass subscribed) {
    for (Interests publisher : members) {
      if (publisher.isOn(Switch.INTERACTION_RELEVANCE_ADVISORY)) {
        publisher.publishedInteractions.stream()
            .mapToObj(fdd::interactionClass)
            .filter(published -> published.isA(subscribed.handle()))
            .forEach(published -> advise(publisher, published));
      }
    }
  }

  void advise(Interests publisher, ObjectClass objectClass) {
    BitSet published = publisher.published(objectClass.handle());
    boolean listening = publisher.isOn(Switch.OBJECT_CLASS_RELEVANCE_ADVISORY);
    boolean relevant =
        listening
            && others(publisher)
                .anyMatch(
                    other -> {
                      ObjectClass candidate = other.candidateClass(objectClass);
                      return candidate != null
                          && published.stream()
                              .anyMatch(
                                  attribute ->
                                      other.objects.isActive(candidate.handle(), attribute));
                    });
    if (changes(publisher.advisedObjects, objectClass.handle(), relevant) && listening) {
      tell(
          publisher,
          Advisory.newBuilder()
              .setKind(Advisory.Kind.REGISTRATION)
              .setObjectClass(objectClass.handle())
              .setOn(relevant));
    }
  }

  void advise(Interests publisher, InteractionClass sent) {
    boolean listening = publisher.isOn(Switch.INTERACTION_RELEVANCE_ADVISORY);
    boolean relevant =
        listening
            && publisher.publishedInteractions.get(sent.handle())
            && (fdd.command(sent.handle()) != null
                || others(publisher).anyMatch(other -> isActive(other, sent)));
    if (changes(publisher.advisedInteractions, sent.handle(), relevant) && listening) {
      tell(
          publisher,
          Advisory.newBuilder()
              .setKind(Advisory.Kind.INTERACTIONS)
              .setInteractionClass(sent.handle())
              .setOn(relevant));
    }
  }

  private static boolean isActive(Interests subscriber, @Nullable InteractionClass from) {
    return from != null
        && (subscriber.interactions.isActive(from.handle(), SubscriptionTable.WHOLE_CLASS)
            || isActive(subscriber, from.parent()));
  }

  private Stream<Interests> others(Interests publisher) {
    return members.stream().filter(member -> !member.equals(publisher));
  }

  private static boolean changes(BitSet advised, int handle, boolean relevant) {
    boolean before = advised.get(handle);
    advised.set(handle, relevant);
    return before != relevant;
  }

  private static void tell(Interests publisher, Advisory.Builder advisory) {
    publisher.member().send(Frame.newBuilder().setAdvisory(advisory));
  }
}
