package org.tactusrti.lrccore.mom;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tactusrti.lrccore.channel.FedExecChannel;
import org.tactusrti.lrccore.event.LrcEvent;
import org.tactusrti.lrccore.event.Reply;
import org.tactusrti.lrccore.service.HlaService;
import org.tactusrti.lrccore.service.ServiceArguments;
import org.tactusrti.lrccore.service.ServiceException;
import org.tactusrti.lrccore.support.FederateSwitches;
import org.tactusrti.objectmodel.Switch;
import org.tactusrti.objectmodel.mom.MomValues;

/** Reports a federate's calls, callbacks and exceptions, while its switches ask for that. */
public final class ServiceReports {
  private final FederateSwitches switches;
  private final FedExecChannel fedExec;
  public int serial;

  ServiceReports(FederateSwitches switches, FedExecChannel fedExec) {
    this.switches = switches;
    this.fedExec = fedExec;
  }

  public boolean isOn() {
    return switches.isOn(Switch.SERVICE_REPORTING) || switches.isOn(Switch.EXCEPTION_REPORTING);
  }

  /** Reports a call that has ended. */
  public void called(List<@Nullable Object> arguments, Reply<?> reply) {
    HlaService service = reply.service();
    ServiceException failure = reply.failure();
    String exception = failure == null ? "" : failure.describe();
    if (failure != null && switches.isOn(Switch.EXCEPTION_REPORTING)) {
      MomReport.report("HLAreportException")
          .with("HLAservice", MomValues.text(service.apiName))
          .with("HLAexception", MomValues.text(exception))
          .send(fedExec);
    }
    if (switches.isOn(Switch.SERVICE_REPORTING)) {
      MomReport.report("HLAreportServiceInvocation")
          .in(service.group)
          .with("HLAservice", MomValues.text(service.apiName))
          .with("HLAsuccessIndicator", MomValues.flag(failure == null))
          .with("HLAsuppliedArguments", texts(arguments))
          .with("HLAreturnedArguments", texts(reply.arguments()))
          .with("HLAexception", MomValues.text(exception))
          .with("HLAserialNumber", MomValues.number(serial++))
          .send(fedExec);
    }
  }

  private static byte[] texts(List<@Nullable Object> arguments) {
    return MomValues.texts(arguments.stream().map(ServiceArguments::depict));
  }

  /** Reports a callback that is about to be made. */
  public void calling(LrcEvent callback) {
    if (switches.isOn(Switch.SERVICE_REPORTING)) {
      called(callback.arguments(), new Reply<>(callback.service(), null, null));
    }
  }
}
