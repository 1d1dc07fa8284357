package org.tactusrti.fedexec;

import org.tactusrti.fedexec.federation.Fdd;
import org.tactusrti.time.Plugins;
import org.tactusrti.time.TimeRefusal;
import org.tactusrti.time.TimeType;
import org.tactusrti.time.galt.GaltAlgorithm;
import org.tactusrti.wire.Refused;
import org.tactusrti.wire.proto.Create;
import org.tactusrti.wire.proto.Federation;
import org.tactusrti.wire.proto.Refusal;

/** What is settled when a federation is created, and outlasts any restore. */
record Charter(
    Federation federation,
    Fdd fdd,
    TimeType<?> timeline,
    GaltAlgorithm algorithm,
    Surroundings surroundings) {

  static Charter of(Create create, Surroundings surroundings) throws Refused {
    TimeType<?> timeline;
    GaltAlgorithm algorithm;
    try {
      timeline = TimeType.named(create.getFederation().getTimeType(), surroundings.plugins());
      algorithm = Plugins.algorithm(create.getFederation().getGalt(), surroundings.plugins());
    } catch (TimeRefusal e) {
      throw new Refused(
          Refusal.Reason.NO_SUCH_TIME_TYPE,
          "the RTI has " + e.getMessage() + "; add its jar with the daemon's --plugins");
    } catch (IllegalArgumentException e) {
      throw new Refused(Refusal.Reason.OTHER, "the RTI has " + e.getMessage());
    }
    return new Charter(
        create.getFederation().toBuilder().setTimeType(timeline.factory().getName()).build(),
        new Fdd(create, surroundings.log()),
        timeline,
        algorithm,
        surroundings);
  }

  void log(String line) {
    surroundings.log().accept(line);
  }
}
