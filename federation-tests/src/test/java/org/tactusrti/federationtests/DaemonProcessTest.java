package org.tactusrti.federationtests;

import static hla.rti1516e.CallbackModel.HLA_EVOKED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tactusrti.federationtests.fixture.Conditions.eventually;

import hla.rti1516e.CallbackModel;
import hla.rti1516e.ResignAction;
import hla.rti1516e.exceptions.NotConnected;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tactusrti.federationtests.fixture.Checkout;
import org.tactusrti.federationtests.fixture.Federate;
import org.tactusrti.federationtests.fixture.Heard;
import org.tactusrti.federationtests.fixture.Jvm;

/** The daemon and its FedExec as users run them, and what is left when one is killed. */
class DaemonProcessTest {
  @AutoClose private Jvm daemon;
  private String address;

  private void startDaemon(Map<String, String> environment) throws Exception {
    String jar = Checkout.commandJar().toString();
    daemon =
        Jvm.start(
            environment, List.of("-jar", jar, "rti-exec", "--listen", "localhost:0", "--no-spare"));
    address = daemon.lineWith("listening on ").replace("listening on ", "");
  }

  @Test
  void whatAFedExecsJvmPrintsIsPassedOnAsItComesSoThatNoPipeFills() throws Exception {
    startDaemon(Map.of("JAVA_TOOL_OPTIONS", "-Xlog:class+load"));
    try (Federate member = new Federate(address, HLA_EVOKED)) {
      member.join("member");
      assertThat(daemon.lineWith("fedexec.edge.FederateConnection ")).contains("[class,load]");
    }
  }

  @ParameterizedTest
  @EnumSource(CallbackModel.class)
  void aKilledFedExecIsALostConnectionAndItsNameIsFreed(CallbackModel model) throws Exception {
    startDaemon(Map.of());
    try (Federate member = new Federate(address, model).join("member").publish("Report")) {
      daemon.children().get(0).destroyForcibly();

      String reason = member.next(Heard.Lost.class).reason();
      assertThat(reason).startsWith("lost the FedExec of \"range\" at localhost:");
      assertThatThrownBy(() -> member.send("Report", ""))
          .isInstanceOf(NotConnected.class)
          .hasMessage(reason);

      member.rti.connect(member, model, address);
      eventually(() -> assertThat(member.federations()).isEmpty());
      assertThat(member.create(Federate.RANGE, Federate.FOM)).isTrue();
    }
  }

  @Test
  void membersOutliveAKilledDaemonAndTheFedExecEndsAfterTheLast() throws Exception {
    startDaemon(Map.of());
    try (Federate sender = new Federate(address, HLA_EVOKED).join("sender").publish("Report");
        Federate receiver = new Federate(address, HLA_EVOKED).join("receiver");
        Federate bystander = new Federate(address, HLA_EVOKED)) {
      ProcessHandle fedExec = daemon.children().get(0);

      daemon.kill();
      assertThat(bystander.next(Heard.Lost.class).reason()).contains("the RTI at " + address);

      receiver.subscribe("Report");
      sender.send("Report", "still here");
      sender.rti.resignFederationExecution(ResignAction.NO_ACTION);
      assertThat(receiver.nextTag()).isEqualTo("still here");
      assertThat(sender.next()).isInstanceOf(Heard.Lost.class);

      receiver.rti.resignFederationExecution(ResignAction.NO_ACTION);
      eventually(() -> assertThat(hasEnded(fedExec)).isTrue());
    }
  }

  /** An orphan stays in the process table if nobody reaps it, but then it has no command. */
  private static boolean hasEnded(ProcessHandle process) {
    return !process.isAlive() || process.info().command().isEmpty();
  }
}
