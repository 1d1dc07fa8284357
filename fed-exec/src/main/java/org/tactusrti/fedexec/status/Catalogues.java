package org.tactusrti.fedexec.status;

import java.util.Collection;
import org.tactusrti.fedexec.object.Instances;
import org.tactusrti.fedexec.object.ObjectInstance;
import org.tactusrti.fedexec.object.Stake;
import org.tactusrti.objectmodel.DeliveryOrder;
import org.tactusrti.objectmodel.InteractionClass;
import org.tactusrti.objectmodel.ObjectClass;
import org.tactusrti.objectmodel.ObjectModel;
import org.tactusrti.wire.proto.Catalogue;

/** Lists a federation's classes, and the objects of one of them. */
public final class Catalogues {
  private static final int MOST_OBJECTS = 200;

  private Catalogues() {}

  public static Catalogue.Builder of(ObjectModel model, Instances instances, String chosen) {
    Catalogue.Builder catalogue = Catalogue.newBuilder();
    for (ObjectClass type : model.objectClasses()) {
      Collection<ObjectInstance> objects = instances.registeredAs(type.handle());
      Catalogue.Entry.Builder entry =
          catalogue.addObjectClassesBuilder().setName(type.name()).setObjects(objects.size());
      type.attributes().stream()
          .skip(type.parent() == null ? 0 : type.parent().attributes().size())
          .forEach(
              attribute ->
                  entry.addFields(
                      field(attribute.name(), attribute.order(), attribute.reliable())));
      if (type.name().equals(chosen)) {
        objects.stream().limit(MOST_OBJECTS).map(Catalogues::item).forEach(catalogue::addObjects);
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

  private static Catalogue.Item.Builder item(ObjectInstance object) {
    Catalogue.Item.Builder item = Catalogue.Item.newBuilder().setName(object.name());
    for (Stake stake : object.stakes()) {
      if (stake.owned().isEmpty()) {
        item.addKnownBy(stake.member().name());
      } else {
        item.addOwners(stake.member().name());
      }
    }
    return item;
  }
}
