package org.tactusrti.federationtests.links;

import static hla.rti1516e.CallbackModel.HLA_EVOKED;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.tactusrti.federationtests.fixture.Conditions.eventually;

import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.OrderType;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tactusrti.federationtests.fixture.FaultyAlgorithm;
import org.tactusrti.federationtests.fixture.Federate;
import org.tactusrti.federationtests.fixture.Heard;
import org.tactusrti.rtiexec.RtiExec;
import org.tactusrti.wire.proto.LinkKind;

/**
 * A pilot's report for time 5 is held up on its direct link to a tower, which has asked for time
 * 10. The pilot advances to 20, and that news reaches the tower through the FedExec at once. Only
 * the counters of the GALT algorithm can then keep the grant back.
 */
class TransientMessageTest {
  private final Deque<AutoCloseable> resources = new ArrayDeque<>();
  private URI monitor;
  private LinkProxy proxy;
  private Federate tower;
  private int reports;

  @TempDir Path folder;

  @AfterEach
  void closeAll() throws Exception {
    if (proxy != null) {
      proxy.release();
    }
    while (!resources.isEmpty()) {
      resources.pop().close();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"mattern", "mattern-periodic"})
  void aGrantWaitsForTheMessage(String algorithm) throws Exception {
    delayAReport(algorithm);
    assertThat(tower.unread()).noneMatch(Heard.Granted.class::isInstance);

    proxy.release();
    expectReportsAndThenTheGrant(reports);
    LinkStatus status = LinkStatus.at(monitor);
    assertThat(status.kinds()).containsExactly("tcp", "tcp");
    assertThat(status.bytes("tcp")).isPositive();
    assertThat(status.transientGrants()).isOne();
    assertThat(LinkStatus.get(monitor.resolve("/metrics")))
        .containsPattern("tactus_federation_transient_grants_total\\{.*} 1(\\.0)?\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"mattern", "mattern-periodic"})
  void withTheCountersDisabledTheGrantOvertakesIt(String algorithm) throws Exception {
    delayAReport("uncounted:of=" + algorithm);

    expectReportsAndThenTheGrant(reports - 1);
  }

  private void expectReportsAndThenTheGrant(int count) throws Exception {
    for (int i = 0; i < count; i++) {
      Heard.Content report = tower.next(Heard.Received.class).content();
      assertThat(report.tag()).isEqualTo("report " + i);
      assertThat(report.time()).isEqualTo(5);
      assertThat(report.order()).isEqualTo(OrderType.TIMESTAMP);
    }
    assertThat(tower.next()).isEqualTo(new Heard.Granted(10));
  }

  /** Runs until the tower has its grant, or the algorithm has done all that it can. */
  private void delayAReport(String algorithm) throws Exception {
    Path plugin = UncountedAlgorithm.pack(folder);
    RtiExec.Builder options = RtiExec.builder().listen("localhost:0").singleProcess(true);
    RtiExec daemon = own(options.links("direct").plugins(plugin).monitor(0).start());
    monitor = daemon.monitor().orElseThrow();
    proxy = own(new LinkProxy(daemon.address()));
    LinkProxy.Entrance towers = proxy.entrance();
    String settings = ";links=direct;galt=" + algorithm;
    Federate pilot = own(new Federate(proxy.entrance().address() + settings, HLA_EVOKED));
    tower = own(new Federate(towers.address() + settings, HLA_EVOKED));
    FaultyAlgorithm.join(pilot, "pilot", plugin).publish("Report").regulating(1);
    FaultyAlgorithm.join(tower, "tower", plugin).subscribe("Report").constrained();
    tower.rti.timeAdvanceRequest(tower.time(10));
    assertThat(tower.time(1)).isEqualTo(tower.rti.queryGALT().time);
    assertThat(LinkStatus.at(monitor).transientGrants()).isZero();

    int signals = towers.timeSignals().get();
    reportUntilTheDirectLinkIsTaken(pilot);
    pilot.rti.timeAdvanceRequest(pilot.time(20));
    pilot.next(Heard.Granted.class);
    eventually(() -> assertThat(towers.timeSignals()).hasValueGreaterThan(signals));
    eventually(() -> assertThat(isGrantedOrAtAStandstill(towers)).isTrue());
  }

  /** A tower that misses a message leaves the last word to the FedExec, and then nothing passes. */
  private boolean isGrantedOrAtAStandstill(LinkProxy.Entrance towers) throws Exception {
    int signals = towers.timeSignals().get();
    tower.rti.evokeMultipleCallbacks(0.3, 10);
    return tower.unread().contains(new Heard.Granted(10))
        || (towers.unanswered().get() && towers.timeSignals().get() == signals);
  }

  /** Reports take the hub while the link is being made. The last one is in the proxy. */
  private void reportUntilTheDirectLinkIsTaken(Federate pilot) throws Exception {
    InteractionClassHandle report = pilot.rti.getInteractionClassHandle("Report");
    pilot.rti.changeInteractionOrderType(report, OrderType.TIMESTAMP);
    eventually(
        () -> {
          byte[] tag = ("report " + reports++).getBytes(UTF_8);
          pilot.rti.sendInteraction(report, pilot.values(report, Map.of()), tag, pilot.time(5));
          assertThat(proxy.nextRoute()).isEqualTo(LinkKind.TCP);
        });
  }

  private <R extends AutoCloseable> R own(R resource) {
    resources.push(resource);
    return resource;
  }
}
