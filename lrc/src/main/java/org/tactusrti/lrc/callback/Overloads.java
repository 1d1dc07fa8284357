package org.tactusrti.lrc.callback;

import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.NullFederateAmbassador;
import java.lang.reflect.Method;
import java.util.HashSet;
import java.util.Set;

/**
 * Which long forms of a callback a federate listens to. The standard says which form is due, but
 * many federates override only the shorter one, because the RTI that they were written on calls
 * that. Where the due form would reach only {@link NullFederateAmbassador}, the shorter is called
 * instead.
 *
 * @param discover whether it takes the producing federate
 * @param discoverOnlyWithProducer whether it takes no other form of discovery
 * @param reflect whether it takes a retraction handle, as do the other two
 */
public record Overloads(
    boolean discover,
    boolean discoverOnlyWithProducer,
    boolean reflect,
    boolean receive,
    boolean remove) {

  public static Overloads of(FederateAmbassador federate) {
    Set<String> ignored = new HashSet<>();
    for (Method method : federate.getClass().getMethods()) {
      if (method.getDeclaringClass() == NullFederateAmbassador.class) {
        ignored.add(method.getName() + "/" + method.getParameterCount());
      }
    }
    return new Overloads(
        !ignored.contains("discoverObjectInstance/4"),
        ignored.contains("discoverObjectInstance/3"),
        !ignored.contains("reflectAttributeValues/9"),
        !ignored.contains("receiveInteraction/9"),
        !ignored.contains("removeObjectInstance/7"));
  }
}
