package org.tactusrti.lrc;

import hla.rti1516e.exceptions.CallNotAllowedFromWithinCallback;
import hla.rti1516e.exceptions.RTIinternalError;
import hla.rti1516e.exceptions.RestoreInProgress;
import hla.rti1516e.exceptions.SaveInProgress;

/** The support services that evoke, enable and disable callbacks. */
interface CallbackCalls extends Calls {
  @Override
  default boolean evokeCallback(double waitSeconds)
      throws CallNotAllowedFromWithinCallback, RTIinternalError {
    return lrc().evoke(waitSeconds);
  }

  @Override
  default boolean evokeMultipleCallbacks(double minSeconds, double maxSeconds)
      throws CallNotAllowedFromWithinCallback, RTIinternalError {
    return lrc().evoke(minSeconds, maxSeconds);
  }

  @Override
  default void enableCallbacks() throws RTIinternalError, RestoreInProgress, SaveInProgress {
    lrc().enableCallbacks(true);
  }

  @Override
  default void disableCallbacks() throws RTIinternalError, RestoreInProgress, SaveInProgress {
    lrc().enableCallbacks(false);
  }
}
