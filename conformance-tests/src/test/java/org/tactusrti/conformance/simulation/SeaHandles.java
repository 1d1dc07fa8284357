package org.tactusrti.conformance.simulation;

import static java.util.Objects.requireNonNull;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.AttributeRegionAssociation;
import hla.rti1516e.AttributeSetRegionSetPairList;
import hla.rti1516e.FederateHandle;
import hla.rti1516e.MessageRetractionHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.RegionHandle;
import hla.rti1516e.RegionHandleSet;
import hla.rti1516e.exceptions.RTIexception;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.tactusrti.conformance.simulation.check.SeaModel;

/** Converts between the names that the object checker uses and one federation's handles. */
final class SeaHandles {
  final Map<Integer, RegionHandle> regions = new HashMap<>();
  final Map<FederateHandle, String> federates = new HashMap<>();
  private final Map<String, ObjectInstanceHandle> objects = new HashMap<>();
  private final Map<String, AttributeHandle> attributes = new HashMap<>();
  private final Map<Object, String> names = new HashMap<>();
  private final Map<Integer, MessageRetractionHandle> retractions = new HashMap<>();
  private final Map<MessageRetractionHandle, Integer> numbers = new HashMap<>();

  /** A message carries its number as its tag. */
  static byte[] tag(int number) {
    return ByteBuffer.allocate(Integer.BYTES).putInt(number).array();
  }

  static int number(byte[] tag) {
    return ByteBuffer.wrap(tag).getInt();
  }

  /** A restore frees only the handles that were given out after its save. */
  void learn(MessageRetractionHandle handle, int number) {
    retractions.put(number, requireNonNull(handle));
    numbers.put(handle, number);
  }

  MessageRetractionHandle retraction(int number) {
    return requireNonNull(retractions.get(number));
  }

  int number(MessageRetractionHandle handle) {
    return requireNonNull(numbers.get(handle));
  }

  AttributeHandleValueMap values(RTIambassador rti, List<String> named) throws RTIexception {
    AttributeHandleValueMap values = rti.getAttributeHandleValueMapFactory().create(named.size());
    named.forEach(name -> values.put(attribute(name), new byte[1]));
    return values;
  }

  void learn(RTIambassador rti) throws RTIexception {
    for (String type : SeaModel.INTERACTION_CLASSES) {
      names.put(rti.getInteractionClassHandle(type), type);
    }
    for (String type : SeaModel.OBJECT_CLASSES) {
      names.put(rti.getObjectClassHandle(type), type);
      for (String name : withPrivilege(type)) {
        attributes.put(name, rti.getAttributeHandle(rti.getObjectClassHandle(type), name));
        names.put(attribute(name), name);
      }
    }
  }

  void learn(ObjectInstanceHandle object, String name) {
    objects.put(name, object);
    names.put(object, name);
  }

  static List<String> withPrivilege(String type) {
    return Stream.concat(SeaModel.attributes(type).stream(), Stream.of(SeaModel.PRIVILEGE))
        .toList();
  }

  String name(Object handle) {
    return names.getOrDefault(handle, "the unknown " + handle);
  }

  List<String> names(Set<AttributeHandle> handles) {
    return handles.stream().map(this::name).toList();
  }

  ObjectInstanceHandle object(String name) {
    return requireNonNull(objects.get(name));
  }

  AttributeHandle attribute(String name) {
    return requireNonNull(attributes.get(name));
  }

  AttributeHandleSet attributes(RTIambassador rti, List<String> named) throws RTIexception {
    AttributeHandleSet set = rti.getAttributeHandleSetFactory().create();
    named.forEach(name -> set.add(attribute(name)));
    return set;
  }

  RegionHandle region(int number) {
    return requireNonNull(regions.get(number));
  }

  RegionHandleSet regions(RTIambassador rti, List<Integer> numbers) throws RTIexception {
    RegionHandleSet set = rti.getRegionHandleSetFactory().create();
    numbers.forEach(number -> set.add(region(number)));
    return set;
  }

  AttributeSetRegionSetPairList pairs(RTIambassador rti, List<String> named, List<Integer> numbers)
      throws RTIexception {
    AttributeSetRegionSetPairList pairs = rti.getAttributeSetRegionSetPairListFactory().create(1);
    pairs.add(new AttributeRegionAssociation(attributes(rti, named), regions(rti, numbers)));
    return pairs;
  }
}
