package org.tactusrti.conformance.simulation.check;

import java.util.List;
import java.util.Map;

/** The facts of the object model {@code sea.xml}, stated apart from any reader of that file. */
public final class SeaModel {
  public static final String PRIVILEGE = "HLAprivilegeToDeleteObject";
  public static final List<String> OBJECT_CLASSES = List.of("Craft", "Craft.Diver");
  public static final List<String> INTERACTION_CLASSES = List.of("Signal", "Signal.Ping");
  public static final int UPPER_BOUND = 64;

  /** What stands for an attribute in the declaration of an interaction class. */
  public static final String WHOLE = "*";

  static final Map<String, RegionRanges.Span> DEFAULT_RANGES =
      Map.of("Z", new RegionRanges.Span(8, 24));

  private SeaModel() {}

  /** All but the privilege to delete. */
  public static List<String> attributes(String type) {
    return switch (type) {
      case "Craft" -> List.of("Position", "Wake", "Flag");
      case "Craft.Diver" -> List.of("Position", "Wake", "Flag", "Depth");
      default -> List.of(WHOLE);
    };
  }

  public static List<String> dimensions(String type, String attribute) {
    return switch (attribute.equals(WHOLE) ? type : attribute) {
      case "Position", "Signal.Ping" -> List.of("X", "Y", "Z");
      case "Wake", "Signal" -> List.of("X", "Y");
      case "Depth" -> List.of("X", "Z");
      default -> List.of();
    };
  }

  public static boolean prefersTimestampOrder(String attribute) {
    return !attribute.equals("Flag");
  }

  static boolean isReliableInTimestampOrder(NamedAttribute slot) {
    return prefersTimestampOrder(slot.attribute()) && isReliable(slot.attribute());
  }

  static boolean isReliable(String attribute) {
    return !attribute.equals("Wake");
  }

  /** The class, then the one above it. */
  static List<String> lineage(String type) {
    int dot = type.indexOf('.');
    return dot < 0 ? List.of(type) : List.of(type, type.substring(0, dot));
  }
}
