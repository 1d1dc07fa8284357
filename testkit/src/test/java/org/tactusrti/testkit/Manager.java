package org.tactusrti.testkit;

import static java.util.stream.Collectors.joining;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.CallbackModel;
import hla.rti1516e.DimensionHandleSet;
import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.FederateHandle;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.LogicalTimeInterval;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.ParameterHandle;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.RangeBounds;
import hla.rti1516e.RegionHandle;
import hla.rti1516e.RegionHandleSet;
import hla.rti1516e.encoding.DataElement;
import hla.rti1516e.encoding.DataElementFactory;
import hla.rti1516e.encoding.EncoderFactory;
import hla.rti1516e.encoding.HLAfixedRecord;
import hla.rti1516e.encoding.HLAinteger32BE;
import hla.rti1516e.encoding.HLAopaqueData;
import hla.rti1516e.exceptions.RTIexception;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.tactusrti.lrc.Lrc;
import org.tactusrti.lrc.encoding.StandardEncoders;
import org.tactusrti.objectmodel.EncodedModel;
import org.tactusrti.objectmodel.ObjectModel;
import org.tactusrti.objectmodel.text.FomException;

/**
 * A federate that manages others. It publishes every command, subscribes to every report but the
 * service reports, and writes down what it hears with names in place of handles.
 */
final class Manager {
  static final String FEDERATE = "HLAmanager.HLAfederate";
  static final String FEDERATION = "HLAmanager.HLAfederation";
  static final String SERVICE_REPORTS = FEDERATE + ".HLAreport.HLAreportServiceInvocation";
  static final ObjectModel MIM = mim();

  /**
   * The interaction classes that any manager has sent or received, and the attributes reflected.
   */
  static final Set<String> EXERCISED = ConcurrentHashMap.newKeySet();

  private static final EncoderFactory ENCODERS = new StandardEncoders();

  final RTIambassador rti;
  final SimulatedNetwork.Endpoint endpoint;
  private final SimulatedNetwork network;
  private final List<String> lines = new ArrayList<>();
  private final List<Map<String, String>> contents = new ArrayList<>();
  private final Map<ObjectInstanceHandle, String> objects = new HashMap<>();
  private final Map<FederateHandle, String> federates = new HashMap<>();
  private final Map<String, byte[]> encoded = new HashMap<>();
  private int callbacks;

  Manager(SimulatedFederation federation, String name) throws RTIexception {
    network = federation.network();
    endpoint = network.new Endpoint();
    rti = Lrc.ambassador(lock -> endpoint);
    rti.connect(
        (FederateAmbassador)
            Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {FederateAmbassador.class}, this::hear),
        CallbackModel.HLA_EVOKED);
    rti.joinFederationExecution(name, "manager", SimulatedFederation.NAME);
    for (String leaf : leaves()) {
      if (!leaf.contains(".HLAreport.")) {
        rti.publishInteractionClass(rti.getInteractionClassHandle(leaf));
      } else if (!leaf.endsWith(SERVICE_REPORTS)) {
        rti.subscribeInteractionClass(rti.getInteractionClassHandle(leaf));
      }
    }
    heard();
  }

  private static ObjectModel mim() {
    try {
      return new EncodedModel(ByteBuffer.allocate(0), List.of()).load();
    } catch (FomException e) {
      throw new AssertionError(e);
    }
  }

  /** The MIM's interaction classes that have no subclass. */
  static List<String> leaves() {
    List<String> all = MIM.interactionClasses().stream().map(sent -> sent.name()).toList();
    return all.stream()
        .filter(name -> all.stream().noneMatch(other -> other.startsWith(name + ".")))
        .toList();
  }

  /** A subclass of {@code HLAfederate} or {@code HLAfederation}, by the last part of its name. */
  private static String command(String root, String leaf) {
    return leaves().stream()
        .filter(name -> name.contains(root + ".") && name.endsWith("." + leaf))
        .findFirst()
        .orElseThrow();
  }

  /** Sends a command about a federate. Parameters are names and values in turn. */
  Manager tell(String federate, String command, Object... parameters) throws RTIexception {
    network.drain();
    FederateHandle handle = rti.getFederateHandle(federate);
    federates.put(handle, federate);
    return send(
        command(FEDERATE, command),
        Stream.concat(Stream.of("HLAfederate", handle), Stream.of(parameters)).toArray());
  }

  Manager tellFederation(String command, Object... parameters) throws RTIexception {
    return send(command(FEDERATION, command), parameters);
  }

  Manager send(String interactionClass, Object... parameters) throws RTIexception {
    network.drain();
    InteractionClassHandle sent = rti.getInteractionClassHandle(interactionClass);
    ParameterHandleValueMap values = rti.getParameterHandleValueMapFactory().create(4);
    for (int i = 0; i < parameters.length; i += 2) {
      values.put(
          rti.getParameterHandle(sent, (String) parameters[i]),
          parameters[i + 1] instanceof byte[] raw ? raw : encode(parameters[i + 1]).toByteArray());
    }
    rti.sendInteraction(sent, values, null);
    EXERCISED.add(interactionClass);
    network.drain();
    return this;
  }

  /** Subscribes to attributes of a management class, and passes over the discoveries. */
  Manager watch(String objectClass, String... attributes) throws RTIexception {
    rti.subscribeObjectClassAttributes(
        rti.getObjectClassHandle(objectClass), attributes(objectClass, attributes));
    heard();
    return this;
  }

  AttributeHandleSet attributes(String objectClass, String... names) throws RTIexception {
    AttributeHandleSet attributes = rti.getAttributeHandleSetFactory().create();
    for (String name : names) {
      attributes.add(rti.getAttributeHandle(rti.getObjectClassHandle(objectClass), name));
    }
    return attributes;
  }

  ObjectInstanceHandle objectOf(String federate) throws RTIexception {
    return rti.getObjectInstanceHandle(
        "HLAfederate." + rti.normalizeFederateHandle(rti.getFederateHandle(federate)));
  }

  /** Asks for attributes of a federate's object, and returns their values. */
  Map<String, String> read(String federate, String... attributes) throws RTIexception {
    watch(FEDERATE, attributes);
    rti.requestAttributeValueUpdate(objectOf(federate), attributes(FEDERATE, attributes), null);
    return only();
  }

  Map<String, String> readFederation(String... attributes) throws RTIexception {
    watch(FEDERATION, attributes);
    rti.requestAttributeValueUpdate(
        rti.getObjectClassHandle(FEDERATION), attributes(FEDERATION, attributes), null);
    return only();
  }

  /** A region of one point in each of these dimensions. Names and values come in turn. */
  RegionHandleSet point(Object... coordinates) throws RTIexception {
    DimensionHandleSet dimensions = rti.getDimensionHandleSetFactory().create();
    for (int i = 0; i < coordinates.length; i += 2) {
      dimensions.add(rti.getDimensionHandle((String) coordinates[i]));
    }
    RegionHandle region = rti.createRegion(dimensions);
    for (int i = 0; i < coordinates.length; i += 2) {
      long at = (Long) coordinates[i + 1];
      rti.setRangeBounds(
          region, rti.getDimensionHandle((String) coordinates[i]), new RangeBounds(at, at + 1));
    }
    RegionHandleSet regions = rti.getRegionHandleSetFactory().create();
    regions.add(region);
    rti.commitRegionModifications(regions);
    return regions;
  }

  /** What it has heard since it was last asked. No timer fires, and no other federate evokes. */
  List<String> heard() throws RTIexception {
    int before;
    do {
      before = callbacks;
      network.drain();
      while (rti.evokeCallback(0)) {}
    } while (callbacks > before || network.step());
    List<String> heard = List.copyOf(lines);
    lines.clear();
    return heard;
  }

  /** As {@link #heard}, but only the values of the updates and interactions. */
  List<Map<String, String>> values() throws RTIexception {
    contents.clear();
    heard();
    return List.copyOf(contents);
  }

  /** The values of the one update or interaction that has come. */
  Map<String, String> only() throws RTIexception {
    List<Map<String, String>> values = values();
    if (values.size() != 1) {
      throw new AssertionError("expected one message, but heard " + values);
    }
    return values.get(0);
  }

  /** The bytes of the attribute or parameter of that name that it heard last. */
  byte[] encoded(String name) {
    return encoded.get(name);
  }

  private Object hear(Object proxy, Method callback, Object[] arguments) {
    callbacks++;
    try {
      switch (callback.getName()) {
        case "discoverObjectInstance" -> {
          objects.put((ObjectInstanceHandle) arguments[0], (String) arguments[2]);
          lines.add("discover " + arguments[2]);
        }
        case "removeObjectInstance" -> lines.add("remove " + objects.get(arguments[0]));
        case "reflectAttributeValues" ->
            reflect((ObjectInstanceHandle) arguments[0], (AttributeHandleValueMap) arguments[1]);
        case "receiveInteraction" ->
            receive((InteractionClassHandle) arguments[0], (ParameterHandleValueMap) arguments[1]);
        default -> lines.add(callback.getName());
      }
    } catch (Exception e) {
      // The LRC would only log an exception.
      throw new AssertionError(callback.getName() + " cannot be decoded", e);
    }
    return null;
  }

  private void reflect(ObjectInstanceHandle object, AttributeHandleValueMap values)
      throws Exception {
    ObjectClassHandle known = rti.getKnownObjectClassHandle(object);
    Map<String, byte[]> named = new HashMap<>();
    for (Map.Entry<AttributeHandle, byte[]> value : values.entrySet()) {
      String name = rti.getAttributeName(known, value.getKey());
      named.put(name, value.getValue());
      EXERCISED.add(rti.getObjectClassName(known) + "." + name);
    }
    note(rti.getObjectInstanceName(object), named);
  }

  private void receive(InteractionClassHandle sent, ParameterHandleValueMap values)
      throws Exception {
    Map<String, byte[]> named = new HashMap<>();
    for (Map.Entry<ParameterHandle, byte[]> value : values.entrySet()) {
      named.put(rti.getParameterName(sent, value.getKey()), value.getValue());
    }
    EXERCISED.add(rti.getInteractionClassName(sent));
    note(leaf(rti.getInteractionClassName(sent)), named);
  }

  private void note(String subject, Map<String, byte[]> values) throws Exception {
    encoded.putAll(values);
    Map<String, String> decoded = new TreeMap<>();
    for (Map.Entry<String, byte[]> value : values.entrySet()) {
      decoded.put(value.getKey(), decode(subject, value.getKey(), value.getValue()));
    }
    contents.add(decoded);
    lines.add(
        subject
            + decoded.entrySet().stream()
                .map(
                    value ->
                        " " + value.getKey().substring("HLA".length()) + "=" + value.getValue())
                .collect(joining()));
  }

  private static String leaf(String className) {
    return className.substring(className.lastIndexOf('.') + 1);
  }

  private static DataElement encode(Object value) {
    if (value instanceof DataElement element) {
      return element;
    } else if (value instanceof String text) {
      return ENCODERS.createHLAunicodeString(text);
    } else if (value instanceof Integer number) {
      return ENCODERS.createHLAinteger32BE(number);
    } else if (value instanceof Boolean flag) {
      return ENCODERS.createHLAboolean(flag);
    } else if (value instanceof Set<?> handles) {
      return ENCODERS.createHLAvariableArray(
          index -> encode(0), handles.stream().map(Manager::encode).toArray(DataElement[]::new));
    }
    return opaque(bytes(value));
  }

  static DataElement opaque(byte[] value) {
    return ENCODERS.createHLAopaqueData(value);
  }

  /** Handles, times and intervals encode themselves alike, but have no interface in common. */
  static byte[] bytes(Object value) {
    Class<?> type =
        Stream.of(
                FederateHandle.class,
                ObjectClassHandle.class,
                AttributeHandle.class,
                InteractionClassHandle.class,
                ObjectInstanceHandle.class,
                LogicalTime.class,
                LogicalTimeInterval.class)
            .filter(each -> each.isInstance(value))
            .findFirst()
            .orElseThrow();
    try {
      byte[] bytes = new byte[(Integer) type.getMethod("encodedLength").invoke(value)];
      type.getMethod("encode", byte[].class, int.class).invoke(value, bytes, 0);
      return bytes;
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }

  private interface Naming {
    String of(byte[] encoded) throws Exception;
  }

  private String decode(String subject, String name, byte[] value) throws Exception {
    return switch (name) {
      case "HLAfederate", "HLAfederateHandle" -> federate(unwrap(value));
      case "HLAfederatesInFederation" -> handles(value, this::federate);
      case "HLAobjectClass", "HLAregisteredClass", "HLAknownClass" -> objectClass(unwrap(value));
      case "HLAobjectInstance" ->
          objects.get(rti.getObjectInstanceHandleFactory().decode(unwrap(value), 0));
      case "HLAattributeList", "HLAownedInstanceAttributeList" -> handles(value, this::attribute);
      case "HLAinteractionClassList" ->
          subject.endsWith("Publication")
              ? handles(value, this::interactionClass)
              : records(value, this::interactionClass);
      case "HLAinteractionCounts" -> records(value, this::interactionClass);
      case "HLAobjectInstanceCounts", "HLAupdateCounts", "HLAreflectCounts" ->
          records(value, this::objectClass);
      case "HLAsyncPointFederates" -> records(value, this::federate);
      case "HLAlogicalTime",
          "HLAlookahead",
          "HLAGALT",
          "HLALITS",
          "HLAtimeStamp",
          "HLAlastSaveTime",
          "HLAnextSaveTime" ->
          unwrap(value).length == 0
              ? "undefined"
              : Heard.number(whole(ENCODERS.createHLAfloat64BE(), unwrap(value)).getValue());
      case "HLAFOMmoduleDesignatorList",
          "HLAsyncPoints",
          "HLAsuppliedArguments",
          "HLAreturnedArguments" ->
          list(value, index -> ENCODERS.createHLAunicodeString()).stream()
              .map(text -> text.getValue())
              .toList()
              .toString();
      default ->
          name.matches(
                  ".*(Name|Type|Host|version|designator|FDD|[dD]ata|service|exception|Description|transportation|Rate)")
              ? whole(ENCODERS.createHLAunicodeString(), value).getValue()
              : String.valueOf(whole(ENCODERS.createHLAinteger32BE(), value).getValue());
    };
  }

  private static <E extends DataElement> E whole(E element, byte[] value) throws Exception {
    element.decode(value);
    if (element.getEncodedLength() != value.length) {
      throw new AssertionError("bytes are left over in " + HexFormat.of().formatHex(value));
    }
    return element;
  }

  private static byte[] unwrap(byte[] value) throws Exception {
    return whole(ENCODERS.createHLAopaqueData(), value).getValue();
  }

  @SuppressWarnings("unchecked") // The standard's factory takes generic varargs.
  private static <E extends DataElement> List<E> list(byte[] value, DataElementFactory<E> elements)
      throws Exception {
    List<E> list = new ArrayList<>();
    whole(ENCODERS.createHLAvariableArray(elements), value).forEach(list::add);
    return list;
  }

  private static String handles(byte[] value, Naming naming) throws Exception {
    Set<String> names = new TreeSet<>();
    for (HLAopaqueData handle : list(value, index -> ENCODERS.createHLAopaqueData())) {
      names.add(naming.of(handle.getValue()));
    }
    return names.toString();
  }

  /** Each of the MIM's records is a handle and a number. */
  private static String records(byte[] value, Naming naming) throws Exception {
    Set<String> entries = new TreeSet<>();
    DataElementFactory<HLAfixedRecord> blank =
        index -> {
          HLAfixedRecord entry = ENCODERS.createHLAfixedRecord();
          entry.add(ENCODERS.createHLAopaqueData());
          entry.add(ENCODERS.createHLAinteger32BE());
          return entry;
        };
    for (HLAfixedRecord entry : list(value, blank)) {
      entries.add(
          naming.of(((HLAopaqueData) entry.get(0)).getValue())
              + ":"
              + ((HLAinteger32BE) entry.get(1)).getValue());
    }
    return entries.toString();
  }

  /** Remembers each name, for when its federate has left. */
  private String federate(byte[] encoded) throws RTIexception {
    FederateHandle handle = rti.getFederateHandleFactory().decode(encoded, 0);
    if (!federates.containsKey(handle)) {
      federates.put(handle, rti.getFederateName(handle));
    }
    return federates.get(handle);
  }

  private String objectClass(byte[] encoded) throws RTIexception {
    return leaf(rti.getObjectClassName(rti.getObjectClassHandleFactory().decode(encoded, 0)));
  }

  private String interactionClass(byte[] encoded) throws RTIexception {
    return leaf(
        rti.getInteractionClassName(rti.getInteractionClassHandleFactory().decode(encoded, 0)));
  }

  private String attribute(byte[] encoded) throws RTIexception {
    return rti.getAttributeName(
        rti.getObjectClassHandle("Vehicle.Aircraft"),
        rti.getAttributeHandleFactory().decode(encoded, 0));
  }
}
