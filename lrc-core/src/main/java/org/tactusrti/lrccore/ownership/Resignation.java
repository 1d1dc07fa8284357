package org.tactusrti.lrccore.ownership;

import org.jspecify.annotations.Nullable;
import org.tactusrti.lrccore.service.ServiceError;
import org.tactusrti.objectmodel.ResignDirective;

/** What a resign action does. */
public record Resignation(boolean cancels, boolean deletes, boolean divests) {

  public static Resignation of(@Nullable ResignDirective action) {
    if (action == null) {
      throw ServiceError.INVALID_RESIGN_ACTION.because("the resign action is null");
    }
    return by(action);
  }

  public static Resignation by(ResignDirective action) {
    return switch (action) {
      case UNCONDITIONALLY_DIVEST_ATTRIBUTES -> new Resignation(false, false, true);
      case DELETE_OBJECTS -> new Resignation(false, true, false);
      case CANCEL_PENDING_OWNERSHIP_ACQUISITIONS -> new Resignation(true, false, false);
      case DELETE_OBJECTS_THEN_DIVEST -> new Resignation(false, true, true);
      case CANCEL_THEN_DELETE_THEN_DIVEST -> new Resignation(true, true, true);
      case NO_ACTION -> new Resignation(false, false, false);
    };
  }
}
