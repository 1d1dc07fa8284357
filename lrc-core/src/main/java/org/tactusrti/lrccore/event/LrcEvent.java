package org.tactusrti.lrccore.event;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tactusrti.lrccore.service.HlaService;

/** Something that the core tells a federate: a callback of the standard, or the reply to a call. */
public sealed interface LrcEvent permits Reply, FederationEvent, ObjectEvent, TimeManagementEvent {
  /** Its row in the service table. */
  HlaService service();

  /** Its arguments in the standard's order, for a service report. */
  List<@Nullable Object> arguments();
}
