package org.tactusrti.federationtests.program;

import hla.rti1516e.AttributeHandleSetFactory;
import hla.rti1516e.AttributeHandleValueMapFactory;
import hla.rti1516e.AttributeRegionAssociation;
import hla.rti1516e.FederationExecutionInformation;
import hla.rti1516e.LogicalTimeFactory;
import hla.rti1516e.ParameterHandleValueMapFactory;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.Map;

/** Reads a file that holds a serialized array, and prints a line for each element. */
public final class SerializedHandles {
  private SerializedHandles() {}

  public static void main(String[] arguments) throws IOException, ClassNotFoundException {
    try (var in = new ObjectInputStream(Files.newInputStream(Path.of(arguments[0])))) {
      for (Object value : (Object[]) in.readObject()) {
        System.out.println(shown(value));
      }
    }
  }

  private static String shown(Object value) {
    if (value instanceof Collection<?> all) {
      return all.stream().map(SerializedHandles::shown).toList().toString();
    } else if (value instanceof Map<?, ?> map) {
      return shown(map.keySet()) + " = " + shown(map.values());
    } else if (value instanceof byte[] bytes) {
      return Arrays.toString(bytes);
    } else if (value instanceof AttributeRegionAssociation pair) {
      return shown(pair.ahset) + " in " + shown(pair.rhset);
    } else if (value instanceof FederationExecutionInformation federation) {
      return federation.federationExecutionName + " " + federation.logicalTimeImplementationName;
    } else if (value instanceof LogicalTimeFactory<?, ?> factory) {
      return factory.getName();
    } else if (value instanceof AttributeHandleSetFactory factory) {
      return "makes " + factory.create().getClass().getSimpleName();
    } else if (value instanceof AttributeHandleValueMapFactory factory) {
      return "makes " + factory.create(1).getClass().getSimpleName();
    } else if (value instanceof ParameterHandleValueMapFactory factory) {
      return "makes " + factory.create(1).getClass().getSimpleName();
    }
    return value.toString();
  }
}
