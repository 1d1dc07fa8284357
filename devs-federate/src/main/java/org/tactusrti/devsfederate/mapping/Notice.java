package org.tactusrti.devsfederate.mapping;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.ParameterHandle;
import java.util.Map;
import java.util.OptionalDouble;

/** What the RTI told of other federates' doings. A message in receive order has no stamp. */
sealed interface Notice {
  record Interaction(
      InteractionClassHandle type, Map<ParameterHandle, byte[]> values, OptionalDouble stamp)
      implements Notice {}

  record Discovery(ObjectInstanceHandle object, ObjectClassHandle type, String name)
      implements Notice {}

  record Reflection(
      ObjectInstanceHandle object, Map<AttributeHandle, byte[]> values, OptionalDouble stamp)
      implements Notice {}

  record Removal(ObjectInstanceHandle object) implements Notice {}
}
