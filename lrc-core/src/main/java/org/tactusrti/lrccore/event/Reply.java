package org.tactusrti.lrccore.event;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tactusrti.lrccore.service.HlaService;
import org.tactusrti.lrccore.service.ServiceArguments;
import org.tactusrti.lrccore.service.ServiceException;

/**
 * The end of a call.
 *
 * @param result null if the service gives none, or has failed
 * @param failure null if the service has succeeded
 */
public record Reply<R>(HlaService service, @Nullable R result, @Nullable ServiceException failure)
    implements LrcEvent {
  @Override
  public List<@Nullable Object> arguments() {
    return ServiceArguments.list(ServiceArguments.returned(result).toArray());
  }
}
