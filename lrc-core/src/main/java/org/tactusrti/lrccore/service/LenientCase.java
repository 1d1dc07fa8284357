package org.tactusrti.lrccore.service;

import java.util.Locale;

/** Something that other RTIs let a program do, and that Tactus allows only in lenient mode. */
public enum LenientCase {
  RTI_NAME("pass \"Tactus\" or no name to getRtiFactory", "Tactus answers to any name"),
  UNNAMED_FEDERATE(
      "pass a name to joinFederationExecution", "the type is the name while that name is free"),
  UNRESERVED_NAME(
      "call reserveObjectInstanceName and wait for its callback",
      "registering reserves a name that is free"),
  UNCOMMITTED_REGION(
      "call setRangeBounds for each dimension and then commitRegionModifications",
      "a region has the full range of a dimension until another is committed"),
  NULL_TIMESTAMP(
      "pass a time, or call the form of the service that takes none",
      "the call is made without a timestamp"),
  UNANNOUNCED_POINT(
      "wait for announceSynchronizationPoint",
      "a point can be achieved while its announcement is waiting to be evoked");

  /** The environment variable that turns lenient mode on. */
  public static final String VARIABLE = "TACTUS_LENIENT";

  private final String remedy;
  private final String effect;

  LenientCase(String remedy, String effect) {
    this.remedy = remedy;
    this.effect = effect;
  }

  /** Its name in warnings and in the manual. */
  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The message of the standard's exception: the fact, the remedy, and what lenient mode does. */
  public String refusal(String fact) {
    return "%s; %s. In lenient mode (%s=1, or the setting lenient=on), %s"
        .formatted(fact, remedy, VARIABLE, effect);
  }

  String warning(String fact) {
    return "lenient mode (%s): %s; %s. To do without lenient mode, %s"
        .formatted(key(), fact, effect, remedy);
  }
}
