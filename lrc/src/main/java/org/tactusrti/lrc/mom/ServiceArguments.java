package org.tactusrti.lrc.mom;

import hla.rti1516e.AttributeRegionAssociation;
import hla.rti1516e.FederateAmbassador.SupplementalReflectInfo;
import hla.rti1516e.FederateHandleSaveStatusPair;
import hla.rti1516e.FederateRestoreStatus;
import hla.rti1516e.FederationExecutionInformation;
import hla.rti1516e.MessageRetractionReturn;
import hla.rti1516e.RangeBounds;
import hla.rti1516e.TimeQueryReturn;
import java.util.Arrays;
import java.util.Collection;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The text of a service's arguments in a report. The standard leaves the form open. This is the one
 * that test tools parse: whatever has parts lists them in braces, and a map is a set of pairs.
 */
final class ServiceArguments {
  /** How much of one text or array of bytes a report shows. The values of a map share it. */
  private static final int VALUE_CHARACTERS = 4096;

  private static final int LEAST_SHARE = 32;

  /** A set or map that has reached this length leaves out its further elements. */
  private static final int SET_CHARACTERS = 65_536;

  private static final String CUT = "...";

  private ServiceArguments() {}

  /** What a service returned, as the standard lists it, which Java may pack into one object. */
  static Stream<@Nullable Object> returned(@Nullable Object result) {
    if (result instanceof TimeQueryReturn query) {
      return query.timeIsValid ? Stream.of(true, query.time) : Stream.of(false);
    } else if (result instanceof MessageRetractionReturn sent) {
      return sent.retractionHandleIsValid ? Stream.of(sent.handle) : Stream.empty();
    } else if (result instanceof RangeBounds range) {
      return Stream.of(range.lower, range.upper);
    }
    return Stream.ofNullable(result);
  }

  static String depict(@Nullable Object value) {
    if (value instanceof Map<?, ?> map) {
      int share = Math.max(LEAST_SHARE, VALUE_CHARACTERS / Math.max(1, map.size()));
      return braced(
          map.entrySet().stream()
              .map(entry -> "{" + entry.getKey() + ", " + text(entry.getValue(), share) + "}"));
    } else if (value instanceof Collection<?> elements) {
      return braced(elements.stream().map(ServiceArguments::depict));
    } else if (value instanceof Object[] elements) {
      return parts(elements);
    } else if (value instanceof RangeBounds range) {
      return parts(range.lower, range.upper);
    } else if (value instanceof AttributeRegionAssociation pair) {
      return parts(pair.ahset, pair.rhset);
    } else if (value instanceof FederateHandleSaveStatusPair pair) {
      return parts(pair.handle, pair.status);
    } else if (value instanceof FederateRestoreStatus status) {
      return parts(status.preRestoreHandle, status.postRestoreHandle, status.status);
    } else if (value instanceof FederationExecutionInformation federation) {
      return parts(federation.federationExecutionName, federation.logicalTimeImplementationName);
    } else if (value instanceof SupplementalReflectInfo info) {
      // The information of an interaction and of a removal has the same class.
      return parts(
          info.hasProducingFederate() ? info.getProducingFederate() : null, info.getSentRegions());
    }
    return text(value, VALUE_CHARACTERS);
  }

  private static String parts(@Nullable Object... parts) {
    return depict(Arrays.asList(parts));
  }

  private static String braced(Stream<String> elements) {
    StringJoiner text = new StringJoiner(", ", "{", "}");
    Iterator<String> rest = elements.iterator();
    while (rest.hasNext() && text.length() < SET_CHARACTERS) {
      text.add(rest.next());
    }
    return (rest.hasNext() ? text.add(CUT) : text).toString();
  }

  private static String text(@Nullable Object value, int most) {
    String text =
        value instanceof byte[] bytes
            ? HexFormat.of().formatHex(bytes, 0, Math.min(bytes.length, most))
            : String.valueOf(value);
    return text.length() > most ? text.substring(0, most) + CUT : text;
  }
}
