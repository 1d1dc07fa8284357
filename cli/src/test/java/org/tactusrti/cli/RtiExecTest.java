package org.tactusrti.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tactusrti.cli.Running.eventually;
import static org.tactusrti.cli.Running.finish;
import static org.tactusrti.cli.Running.tactus;

import hla.rti1516e.RTIambassador;
import hla.rti1516e.ResignAction;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RtiExecTest {
  @Test
  void sigtermEndsTheDaemonAndItsFedExecAndItsSpare() throws Exception {
    try (Running daemon = tactus("rti-exec", "--listen", "localhost:0")) {
      Foms.joinApproach(daemon.address());
      List<ProcessHandle> fedExecs = daemon.awaitChildren(2);

      daemon.signal("TERM");

      assertThat(daemon.result().out()).hasLineCount(1);
      assertThat(fedExecs).noneMatch(Running::isRunning);
    }
  }

  @Test
  void theDaemonAndItsFedExecLogAlikeOnStandardError() throws Exception {
    try (Running daemon = tactus("rti-exec", "--listen", "localhost:0")) {
      leave(Foms.joinApproach(daemon.address()));
      eventually().until(daemon::err, log -> log.contains("visitor"));
      assertThat(daemon.err())
          .containsPattern("(?m)^[\\d:.]{12} INFO RtiExec federation \"Approach\" created")
          .containsPattern("(?m)^[\\d:.]{12} INFO FedExec federation \"Approach\": .*visitor");
    }
  }

  @Test
  void aSingleProcessDaemonStartsNoOther() throws Exception {
    try (Running daemon = tactus("rti-exec", "--json", "--single-process", "--listen", ":0")) {
      String address = new Result(0, daemon.firstLine(), "").json().get("listening").getAsString();
      RTIambassador rti = Foms.joinApproach(address);
      assertThat(daemon.children()).isEmpty();
      leave(rti);
    }
  }

  @Test
  void aPortInUseGetsOneLine() throws Exception {
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getByName("localhost"))) {
      String address = "localhost:" + taken.getLocalPort();
      Result result = finish(tactus("rti-exec", "--listen", address, "--json"));
      assertThat(result.status()).isEqualTo(1);
      assertThat(result.err()).hasLineCount(1).contains("cannot listen on " + address);
      assertThat(result.error()).contains(address);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "--listen localhost:0 --galt guess, 2, available: mattern",
    "--listen localhost:0 --links tcp, 2, 'one of [auto, hub, direct]'",
    "--listen localhost:70000, 2, 65535",
    "--listen localhost:0 --plugins nowhere, 1, no plug-ins at nowhere"
  })
  void aBadOptionGetsOneLine(String options, int status, String message) throws Exception {
    Result result = finish(tactus(("rti-exec " + options).split(" ", -1)));
    assertThat(result.status()).isEqualTo(status);
    assertThat(result.out()).isEmpty();
    assertThat(result.err()).hasLineCount(1).contains(message);
  }

  private static void leave(RTIambassador rti) throws Exception {
    rti.resignFederationExecution(ResignAction.NO_ACTION);
    rti.disconnect();
  }
}
