package org.tactusrti.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.DimensionHandle;
import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.FederateAmbassador.SupplementalReceiveInfo;
import hla.rti1516e.FederateAmbassador.SupplementalReflectInfo;
import hla.rti1516e.FederateAmbassador.SupplementalRemoveInfo;
import hla.rti1516e.FederateHandle;
import hla.rti1516e.FederationExecutionInformation;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.MessageRetractionHandle;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.ParameterHandle;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.RangeBounds;
import hla.rti1516e.RegionHandle;
import hla.rti1516e.RegionHandleSet;
import hla.rti1516e.TransportationTypeHandle;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.time.HLAfloat64Time;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * A federate ambassador that writes each callback down in words, with names in place of handles.
 *
 * @hidden
 */
public final class Transcript implements InvocationHandler {
  private final RTIambassador rti;
  private final List<String> lines = new ArrayList<>();
  private final Map<ObjectInstanceHandle, String> objectNames = new HashMap<>();
  private final Map<ObjectInstanceHandle, ObjectClassHandle> knownClasses = new HashMap<>();
  private boolean detailed;
  private Runnable reaction = () -> {};

  public Transcript(RTIambassador rti) {
    this.rti = rti;
  }

  public FederateAmbassador ambassador() {
    return (FederateAmbassador)
        Proxy.newProxyInstance(
            getClass().getClassLoader(), new Class<?>[] {FederateAmbassador.class}, this);
  }

  public List<String> lines() {
    return lines;
  }

  void inDetail() {
    detailed = true;
  }

  void duringNextCallback(Runnable next) {
    reaction = next;
  }

  @Override
  public @Nullable Object invoke(Object proxy, Method callback, Object @Nullable [] arguments) {
    try {
      lines.add(
          new Line(callback.getName(), arguments == null ? List.of() : List.of(arguments))
              .toString());
    } catch (RTIexception | RuntimeException e) {
      // The LRC only logs an exception from a callback, so this must be an Error.
      throw new AssertionError(
          callback.getName() + " was given something that the RTI does not know", e);
    }
    ServiceUsage.note(callback);
    Runnable due = reaction;
    reaction = () -> {};
    due.run();
    return null;
  }

  private static String leaf(String className) {
    return className.substring(className.lastIndexOf('.') + 1);
  }

  private final class Line {
    private final List<String> words = new ArrayList<>();
    private final List<OrderType> orders = new ArrayList<>();
    private @Nullable ObjectInstanceHandle object;
    private @Nullable InteractionClassHandle interaction;
    private boolean timed;
    private boolean retractable;

    Line(String callback, List<Object> arguments) throws RTIexception {
      boolean message = arguments.stream().anyMatch(OrderType.class::isInstance);
      words.add(callback.replaceFirst("^(receive|reflect|remove|discover|provide)[A-Z].*", "$1"));
      for (Object argument : arguments) {
        if (argument instanceof LogicalTime<?, ?> time) {
          timed = true;
          words.add(
              (message ? "at " : "")
                  + (time instanceof HLAfloat64Time real ? Heard.number(real.getValue()) : time));
        } else if (!(callback.startsWith("discover") && argument instanceof String)) {
          add(argument);
          if (detailed) {
            addDetail(argument, message);
          }
        }
      }
      if (message && retractable != (orders.get(0) == OrderType.TIMESTAMP)) {
        throw new AssertionError(
            "a retraction handle goes with timestamp order, and only with it: " + this);
      }
    }

    private void add(Object argument) throws RTIexception {
      if (argument instanceof ObjectInstanceHandle handle) {
        object = handle;
        if (!words.get(0).equals("remove") || !objectNames.containsKey(handle)) {
          objectNames.put(handle, rti.getObjectInstanceName(handle));
          knownClasses.put(handle, rti.getKnownObjectClassHandle(handle));
        }
        words.add(objectNames.get(handle));
      } else if (argument instanceof ObjectClassHandle handle) {
        words.add("as " + leaf(rti.getObjectClassName(handle)));
      } else if (argument instanceof InteractionClassHandle handle) {
        interaction = handle;
      } else if (argument instanceof ParameterHandleValueMap values) {
        addParameters(values);
      } else if (argument instanceof AttributeHandleValueMap values) {
        for (Map.Entry<AttributeHandle, byte[]> value : values.entrySet()) {
          words.add(attribute(value.getKey()) + "=" + new String(value.getValue(), UTF_8));
        }
      } else if (argument instanceof Set<?> set) {
        Set<String> members = new TreeSet<>();
        for (Object member : set) {
          members.add(
              member instanceof AttributeHandle handle
                  ? attribute(handle)
                  : member instanceof FederateHandle handle
                      ? rti.getFederateName(handle)
                      : member instanceof FederationExecutionInformation federation
                          ? federation.federationExecutionName
                              + " on "
                              + federation.logicalTimeImplementationName
                          : String.valueOf(member));
        }
        words.add(members.toString());
      } else if (argument instanceof byte[] tag && tag.length > 0) {
        words.add("#" + new String(tag, UTF_8));
      } else if (argument instanceof OrderType order) {
        orders.add(order);
      } else if (argument instanceof MessageRetractionHandle) {
        retractable = true;
      } else if (argument instanceof String || argument instanceof Enum) {
        words.add(argument.toString());
      }
    }

    private void addDetail(Object argument, boolean message) throws RTIexception {
      if (argument instanceof AttributeHandle handle) {
        words.add(attribute(handle));
      } else if (argument instanceof FederateHandle handle) {
        words.add("by " + rti.getFederateName(handle));
      } else if (argument instanceof InteractionClassHandle handle && !message) {
        words.add(leaf(rti.getInteractionClassName(handle)));
      } else if (argument instanceof TransportationTypeHandle handle) {
        String name = rti.getTransportationTypeName(handle);
        if (!message || !name.equals("HLAreliable")) {
          words.add("via " + name);
        }
      } else if (argument instanceof SupplementalReflectInfo info) {
        addOrigin(
            info.hasProducingFederate() ? info.getProducingFederate() : null,
            info.hasSentRegions() ? info.getSentRegions() : null);
      } else if (argument instanceof SupplementalReceiveInfo info) {
        addOrigin(
            info.hasProducingFederate() ? info.getProducingFederate() : null,
            info.hasSentRegions() ? info.getSentRegions() : null);
      } else if (argument instanceof SupplementalRemoveInfo info) {
        addOrigin(info.hasProducingFederate() ? info.getProducingFederate() : null, null);
      }
    }

    private void addOrigin(@Nullable FederateHandle producer, @Nullable RegionHandleSet regions)
        throws RTIexception {
      if (producer != null) {
        words.add("by " + rti.getFederateName(producer));
      }
      if (regions != null) {
        Set<String> described = new TreeSet<>();
        for (RegionHandle region : regions) {
          described.add(ranges(region));
        }
        words.add("in {" + String.join("; ", described) + "}");
      }
    }

    private String ranges(RegionHandle region) throws RTIexception {
      Set<String> ranges = new TreeSet<>();
      for (DimensionHandle dimension : rti.getDimensionHandleSet(region)) {
        RangeBounds range = rti.getRangeBounds(region, dimension);
        ranges.add(rti.getDimensionName(dimension) + "=" + range.lower + ".." + range.upper);
      }
      return String.join(" ", ranges);
    }

    /** A lone text stands for itself; anything else is spelt out with its class. */
    private void addParameters(ParameterHandleValueMap values) throws RTIexception {
      InteractionClassHandle of = requireNonNull(interaction);
      if (values.size() != 1) {
        words.add(leaf(rti.getInteractionClassName(of)));
      }
      for (Map.Entry<ParameterHandle, byte[]> value : values.entrySet()) {
        words.add(
            (values.size() == 1 ? "" : rti.getParameterName(of, value.getKey()) + "=")
                + new String(value.getValue(), UTF_8));
      }
    }

    private String attribute(AttributeHandle handle) throws RTIexception {
      return rti.getAttributeName(requireNonNull(knownClasses.get(object)), handle);
    }

    @Override
    public String toString() {
      int receiveOrder = timed ? orders.indexOf(OrderType.RECEIVE) : -1;
      return String.join(" ", words)
          + (receiveOrder < 0
              ? ""
              : receiveOrder == 0 ? ", sent in receive order" : ", received in receive order");
    }
  }
}
