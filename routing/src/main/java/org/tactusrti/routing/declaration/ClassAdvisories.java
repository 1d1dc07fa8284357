package org.tactusrti.routing.declaration;

import java.util.BitSet;
import java.util.Collection;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tactusrti.objectmodel.InteractionClass;
import org.tactusrti.objectmodel.ObjectClass;
import org.tactusrti.objectmodel.Switch;
import org.tactusrti.routing.Bits;

/**
 * Tells a publisher when a class gains its first active subscriber, and when it loses its last.
 * Unpublishing counts as such a loss: the LRC drops that advisory, unless the class has been
 * published again, and then it undoes one that may still be queued.
 */
final class ClassAdvisories {
  private final FederationModel fdd;
  private final Collection<FederateDeclarations> members;
  private final Declarations.Listener listener;

  ClassAdvisories(
      FederationModel fdd,
      Collection<FederateDeclarations> members,
      Declarations.Listener listener) {
    this.listener = listener;
    this.fdd = fdd;
    this.members = members;
  }

  void adviseOfAll(FederateDeclarations publisher) {
    for (int handle : publisher.published.keySet()) {
      advise(publisher, fdd.objectClass(handle));
    }
    for (int handle : Bits.list(publisher.publishedInteractions)) {
      advise(publisher, fdd.interactionClass(handle));
    }
  }

  void adviseBelow(ObjectClass subscribed) {
    for (FederateDeclarations publisher : members) {
      if (publisher.isOn(Switch.OBJECT_CLASS_RELEVANCE_ADVISORY)) {
        publisher.published.keySet().stream()
            .map(fdd::objectClass)
            .filter(published -> published.isA(subscribed.handle()))
            .forEach(published -> advise(publisher, published));
      }
    }
  }

  void adviseBelow(InteractionClass subscribed) {
    for (FederateDeclarations publisher : members) {
      if (publisher.isOn(Switch.INTERACTION_RELEVANCE_ADVISORY)) {
        publisher.publishedInteractions.stream()
            .mapToObj(fdd::interactionClass)
            .filter(published -> published.isA(subscribed.handle()))
            .forEach(published -> advise(publisher, published));
      }
    }
  }

  void advise(FederateDeclarations publisher, ObjectClass objectClass) {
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
      listener.adviseRegistration(publisher.handle(), objectClass.handle(), relevant);
    }
  }

  void advise(FederateDeclarations publisher, InteractionClass sent) {
    boolean listening = publisher.isOn(Switch.INTERACTION_RELEVANCE_ADVISORY);
    boolean relevant =
        listening
            && publisher.publishedInteractions.get(sent.handle())
            && (fdd.isReceivedByRti(sent.handle())
                || others(publisher).anyMatch(other -> isActive(other, sent)));
    if (changes(publisher.advisedInteractions, sent.handle(), relevant) && listening) {
      listener.adviseInteractions(publisher.handle(), sent.handle(), relevant);
    }
  }

  private static boolean isActive(
      FederateDeclarations subscriber, @Nullable InteractionClass from) {
    return from != null
        && (subscriber.interactions.isActive(from.handle(), SubscriptionTable.WHOLE_CLASS)
            || isActive(subscriber, from.parent()));
  }

  private Stream<FederateDeclarations> others(FederateDeclarations publisher) {
    return members.stream().filter(member -> !member.equals(publisher));
  }

  private static boolean changes(BitSet advised, int handle, boolean relevant) {
    boolean before = advised.get(handle);
    advised.set(handle, relevant);
    return before != relevant;
  }
}
