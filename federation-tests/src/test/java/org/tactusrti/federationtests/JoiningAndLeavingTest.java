package org.tactusrti.federationtests;

import static hla.rti1516e.CallbackModel.HLA_IMMEDIATE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hla.rti1516e.FederateHandle;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.ResignAction;
import hla.rti1516e.exceptions.FederatesCurrentlyJoined;
import hla.rti1516e.exceptions.FederationExecutionDoesNotExist;
import hla.rti1516e.exceptions.InteractionClassNotPublished;
import hla.rti1516e.time.HLAfloat64TimeFactory;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;
import org.tactusrti.federationtests.fixture.Federate;
import org.tactusrti.federationtests.fixture.Heard;
import org.tactusrti.federationtests.fixture.Hosting;
import org.tactusrti.federationtests.fixture.Jvm;
import org.tactusrti.federationtests.fixture.Rti;
import org.tactusrti.federationtests.program.ConcurrentCreator;
import org.tactusrti.federationtests.program.StalledRegulator;

@ParameterizedClass
@EnumSource(Hosting.class)
class JoiningAndLeavingTest {
  @AutoClose private final Rti rti;

  JoiningAndLeavingTest(Hosting hosting) {
    rti = new Rti(hosting);
  }

  @Test
  void ofTenProcessesThatCreateAtOnceOneDoesAndAllJoinItsFederation() throws Exception {
    List<Jvm> racers = new ArrayList<>();
    try {
      for (int i = 0; i < 10; i++) {
        racers.add(Jvm.federate(ConcurrentCreator.class, rti.address(), "racer " + i));
      }
      for (Jvm racer : racers) {
        racer.expect("ready");
      }
      racers.forEach(Jvm::proceed);
      List<String> outcomes = new ArrayList<>();
      for (Jvm racer : racers) {
        outcomes.add(racer.line());
      }
      assertThat(outcomes).containsOnly("created", "found").containsOnlyOnce("created");

      Federate judge = rti.join("judge");
      Set<FederateHandle> members = new HashSet<>();
      for (int i = 0; i < 10; i++) {
        members.add(judge.rti.getFederateHandle("racer " + i));
      }
      assertThat(members).hasSize(10);
    } finally {
      racers.forEach(Jvm::close);
    }
  }

  @Test
  void aFederateJoinsAndRegulatesWhileTheOthersEvokeNothing() throws Exception {
    Federate busy = rti.join("busy").constrained();
    Federate alsoBusy = rti.join("also busy").regulating(1);

    Federate newcomer = rti.join("newcomer");
    newcomer.rti.enableTimeRegulation(
        ((HLAfloat64TimeFactory) newcomer.rti.getTimeFactory()).makeInterval(1));

    assertThat(newcomer.next()).isEqualTo(new Heard.Regulating(0));
    assertThat(busy.unread()).isEmpty();
    assertThat(alsoBusy.unread()).isEmpty();
  }

  @Test
  void anObjectRegisteredDuringASubscriptionIsDiscoveredOnce() throws Exception {
    Federate owner = rti.join("owner").publish("Target", List.of("Position")).publish("Report");
    Federate watcher = rti.join("watcher").subscribe("Report");
    FutureTask<Federate> subscription =
        new FutureTask<>(() -> watcher.subscribe("Target", List.of("Position")));
    List<String> names = IntStream.range(0, 200).mapToObj(i -> "target " + i).toList();
    for (String name : names) {
      if (name.equals("target 20")) {
        new Thread(subscription).start();
      }
      owner.register("Target", name);
    }
    subscription.get();
    owner.send("Report", "that is all");

    List<String> discovered = new ArrayList<>();
    while (watcher.next() instanceof Heard.Discovered discovery) {
      discovered.add(discovery.object());
    }
    assertThat(discovered).containsExactlyInAnyOrderElementsOf(names);
  }

  @Test
  void nothingOfADestroyedFederationIsInTheNextOfItsName() throws Exception {
    Federate federate = rti.join("first").publish("Target", List.of("Position")).publish("Report");
    federate.register("Target", "drone");
    assertThatThrownBy(() -> federate.rti.destroyFederationExecution(Federate.RANGE))
        .isInstanceOf(FederatesCurrentlyJoined.class)
        .hasMessageContaining("first");
    federate.rti.resignFederationExecution(ResignAction.UNCONDITIONALLY_DIVEST_ATTRIBUTES);
    federate.rti.destroyFederationExecution(Federate.RANGE);
    assertThat(federate.federations()).isEmpty();
    assertThatThrownBy(() -> federate.rti.joinFederationExecution("test", Federate.RANGE))
        .isInstanceOf(FederationExecutionDoesNotExist.class);

    federate.join("first").subscribe("Target", List.of("Position"));
    federate.rti.reserveObjectInstanceName("drone");
    assertThat(federate.next()).isEqualTo(new Heard.Reserved("drone"));
    assertThatThrownBy(() -> federate.send("Report", ""))
        .isInstanceOf(InteractionClassNotPublished.class);
  }

  @Test
  void aKilledRegulatorLosesItsObjectsItsHoldOnTimeAndItsName() throws Exception {
    Federate survivor = rti.join("survivor").subscribe("Target", List.of("Position")).constrained();
    try (Jvm holdout = Jvm.federate(StalledRegulator.class, rti.address())) {
      holdout.expect("holding");
      survivor.rti.timeAdvanceRequest(survivor.time(100));
      assertThat(survivor.next(Heard.Discovered.class).object()).isEqualTo("drone");

      holdout.kill();
    }
    assertThat(survivor.next()).isEqualTo(new Heard.Removed("drone"));
    assertThat(survivor.next()).isEqualTo(new Heard.Granted(100));
    RTIambassador heir = rti.join("holdout").rti;
    assertThat(survivor.rti.getFederateName(heir.getFederateHandle("holdout")))
        .isEqualTo("holdout");
  }

  @Test
  void stoppingTheDaemonTellsEveryFederateAndLeavesNoProcess() throws Exception {
    List<ProcessHandle> before = ProcessHandle.current().children().toList();
    Federate member = rti.join("member");
    Federate bystander = rti.connect(HLA_IMMEDIATE);

    rti.stop();

    assertThat(ProcessHandle.current().children()).isSubsetOf(before);
    assertThat(member.next(Heard.Lost.class).reason()).contains("the FedExec of \"range\"");
    assertThat(bystander.next(Heard.Lost.class).reason()).contains("the RTI at " + rti.address());
  }
}
