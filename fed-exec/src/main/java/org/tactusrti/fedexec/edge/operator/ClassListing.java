package org.tactusrti.fedexec.edge.operator;

import java.util.Collection;
import org.tactusrti.fedexec.federation.Member;
import org.tactusrti.fedexec.federation.Members;
import org.tactusrti.fedexec.state.FederationState;
import org.tactusrti.objectmodel.DeliveryOrder;
import org.tactusrti.objectmodel.InteractionClass;
import org.tactusrti.objectmodel.ObjectClass;
import org.tactusrti.objectmodel.ObjectModel;
import org.tactusrti.routing.scope.FederateObjectView;
import org.tactusrti.routing.scope.ObjectInstance;
import org.tactusrti.wire.proto.Catalogue;

/** Lists a federation's classes, and the objects of one of them. */
final class ClassListing {
  private static final int MOST_OBJECTS = 200;

  private ClassListing() {}

  static Catalogue.Builder of(FederationState state, String chosen) {
    ObjectModel model = state.fdd.model();
    Catalogue.Builder catalogue = Catalogue.newBuilder();
    for (ObjectClass type : model.objectClasses()) {
      Collection<ObjectInstance> objects = state.instances.registeredAs(type.handle());
      Catalogue.Entry.Builder entry =
          catalogue.addObjectClassesBuilder().setName(type.name()).setObjects(objects.size());
      type.attributes().stream()
          .skip(type.parent() == null ? 0 : type.parent().attributes().size())
          .forEach(
              attribute ->
                  entry.addFields(
                      field(attribute.name(), attribute.order(), attribute.reliable())));
      if (type.name().equals(chosen)) {
        objects.stream()
            .limit(MOST_OBJECTS)
            .map(object -> item(object, state.members))
            .forEach(catalogue::addObjects);
      }
    }
    for (InteractionClass type : model.interactionClasses()) {
      Catalogue.Entry.Builder entry = catalogue.addInteractionClassesBuilder().setName(type.name());
      type.parameters().stream()
          .skip(type.parent() == null ? 0 : type.parent().parameters().size())
          .forEach(
              parameter -> entry.addFields(field(parameter.name(), type.order(), type.reliable())));
    }
    return catalogue;
  }

  private static Catalogue.Field.Builder field(String name, DeliveryOrder order, boolean reliable) {
    return Catalogue.Field.newBuilder()
        .setName(name)
        .setOrder(order == DeliveryOrder.TIMESTAMP ? "TimeStamp" : "Receive")
        .setTransportation(reliable ? "HLAreliable" : "HLAbestEffort");
  }

  private static Catalogue.Item.Builder item(ObjectInstance object, Members members) {
    Catalogue.Item.Builder item = Catalogue.Item.newBuilder().setName(object.name());
    for (FederateObjectView view : object.views()) {
      String name = view.federate == Member.RTI ? "RTI" : members.get(view.federate).name;
      if (view.owned().isEmpty()) {
        item.addKnownBy(name);
      } else {
        item.addOwners(name);
      }
    }
    return item;
  }
}
