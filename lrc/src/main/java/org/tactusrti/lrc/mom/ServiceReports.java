package org.tactusrti.lrc.mom;

import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.ResignAction;
import hla.rti1516e.ServiceGroup;
import hla.rti1516e.exceptions.FederateInternalError;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tactusrti.lrc.callback.Callback;
import org.tactusrti.lrc.connection.Peer;
import org.tactusrti.lrc.support.FederateSwitches;
import org.tactusrti.objectmodel.Switch;
import org.tactusrti.objectmodel.mom.MomValues;
import org.tactusrti.wire.proto.SavedLrc;

/** Reports a federate's calls, callbacks and exceptions, while its switches ask for that. */
public final class ServiceReports {
  /** A callback's group, by the first of these that its name matches. */
  private static final List<Map.Entry<Pattern, ServiceGroup>> CALLBACK_GROUPS =
      List.of(
          Map.entry(
              Pattern.compile("(?i)federat|synchronization|connection"),
              ServiceGroup.FEDERATION_MANAGEMENT),
          Map.entry(
              Pattern.compile("Registration|turnInteractions"),
              ServiceGroup.DECLARATION_MANAGEMENT),
          Map.entry(Pattern.compile("Own|Divestiture"), ServiceGroup.OWNERSHIP_MANAGEMENT),
          Map.entry(Pattern.compile("^time|Retraction"), ServiceGroup.TIME_MANAGEMENT));

  private final FederateSwitches switches;
  private final Peer fedExec;
  private int serial;

  ServiceReports(FederateSwitches switches, Peer fedExec) {
    this.switches = switches;
    this.fedExec = fedExec;
  }

  public boolean isOn() {
    return switches.isOn(Switch.SERVICE_REPORTING) || switches.isOn(Switch.EXCEPTION_REPORTING);
  }

  /** Reports a call that has returned or thrown. */
  public void called(
      Method service,
      ServiceGroup group,
      @Nullable Object @Nullable [] arguments,
      @Nullable Object result,
      @Nullable Throwable failure) {
    report(service.getName(), group, arguments, result, failure);
  }

  /** Reports a resignation that is bound to succeed, while there is still a federation to tell. */
  public void resigning(ResignAction action) {
    report(
        "resignFederationExecution",
        ServiceGroup.FEDERATION_MANAGEMENT,
        new Object[] {action},
        null,
        null);
  }

  private void report(
      String service,
      ServiceGroup group,
      @Nullable Object @Nullable [] arguments,
      @Nullable Object result,
      @Nullable Throwable failure) {
    String exception = failure == null ? "" : describe(failure);
    if (failure != null && switches.isOn(Switch.EXCEPTION_REPORTING)) {
      Post.report("HLAreportException")
          .with("HLAservice", MomValues.text(service))
          .with("HLAexception", MomValues.text(exception))
          .send(fedExec);
    }
    if (switches.isOn(Switch.SERVICE_REPORTING)) {
      Post.report("HLAreportServiceInvocation")
          .in(group)
          .with("HLAservice", MomValues.text(service))
          .with("HLAsuccessIndicator", MomValues.flag(failure == null))
          .with(
              "HLAsuppliedArguments",
              MomValues.texts(
                  arguments == null
                      ? Stream.empty()
                      : Arrays.stream(arguments).map(ServiceArguments::depict)))
          .with(
              "HLAreturnedArguments",
              MomValues.texts(ServiceArguments.returned(result).map(ServiceArguments::depict)))
          .with("HLAexception", MomValues.text(exception))
          .with("HLAserialNumber", MomValues.number(serial++))
          .send(fedExec);
    }
  }

  /** Reports a callback that is about to be made, by making it on a stand-in first. */
  public void calling(Callback callback) {
    if (!switches.isOn(Switch.SERVICE_REPORTING)) {
      return;
    }
    InvocationHandler reporter =
        (proxy, method, arguments) -> {
          called(method, group(method.getName()), arguments, null, null);
          return null;
        };
    try {
      callback.invoke(
          (FederateAmbassador)
              Proxy.newProxyInstance(
                  FederateAmbassador.class.getClassLoader(),
                  new Class<?>[] {FederateAmbassador.class},
                  reporter));
    } catch (FederateInternalError e) {
      throw new IllegalStateException(e);
    }
  }

  private static ServiceGroup group(String callback) {
    return CALLBACK_GROUPS.stream()
        .filter(group -> group.getKey().matcher(callback).find())
        .map(Map.Entry::getValue)
        .findFirst()
        .orElse(ServiceGroup.OBJECT_MANAGEMENT);
  }

  static String describe(Throwable failure) {
    return failure.getClass().getSimpleName() + ": " + failure.getMessage();
  }

  public void save(SavedLrc.Builder saved) {
    saved.setServiceReports(serial);
  }

  public void restore(SavedLrc saved) {
    serial = saved.getServiceReports();
  }
}
