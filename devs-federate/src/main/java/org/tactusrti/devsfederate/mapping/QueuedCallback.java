package org.tactusrti.devsfederate.mapping;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.ParameterHandle;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * A callback about another federate's interaction or object. A message in receive order has no
 * stamp.
 */
sealed interface QueuedCallback {
  record Interaction(
      InteractionClassHandle type, Map<ParameterHandle, byte[]> values, OptionalDouble stamp)
      implements QueuedCallback {}

  record Discovery(ObjectInstanceHandle object, ObjectClassHandle type, String name)
      implements QueuedCallback {}

  record Reflection(
      ObjectInstanceHandle object, Map<AttributeHandle, byte[]> values, OptionalDouble stamp)
      implements QueuedCallback {}

  record Removal(ObjectInstanceHandle object) implements QueuedCallback {}
}
