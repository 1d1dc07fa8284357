package org.tactusrti.federationtests;

import static hla.rti1516e.CallbackModel.HLA_EVOKED;
import static hla.rti1516e.CallbackModel.HLA_IMMEDIATE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.NotConnected;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tactusrti.federationtests.fixture.Daemon;
import org.tactusrti.federationtests.fixture.Federate;
import org.tactusrti.federationtests.fixture.Heard;
import org.tactusrti.federationtests.fixture.Hosting;
import org.tactusrti.federationtests.fixture.Jvm;
import org.tactusrti.federationtests.fixture.RawCaller;
import org.tactusrti.federationtests.fixture.Rti;
import org.tactusrti.federationtests.program.StalledRegulator;
import org.tactusrti.wire.DataMessage;
import org.tactusrti.wire.DataMessageWriter;
import org.tactusrti.wire.proto.Backlog;
import org.tactusrti.wire.proto.Frame;

/** Processes that pause, end or talk nonsense, and what the others make of it. */
class FaultTest {
  private static final String[] IMPATIENT = {"--silence-timeout", "4"};
  private static final List<String> POSITION = List.of("Position");

  @Test
  void allThatWaitedOnASilentFederateGoesOnAndItLearnsWhyWhenItWakes() throws Exception {
    try (Daemon daemon = Daemon.start(Hosting.PROCESS_EACH, IMPATIENT);
        Federate survivor = new Federate(daemon.address(), HLA_EVOKED).join("survivor");
        Jvm holdout =
            Jvm.federate(
                StalledRegulator.class, daemon.address(), "UNCONDITIONALLY_DIVEST_ATTRIBUTES")) {
      holdout.expect("holding");
      survivor
          .constrained()
          .publish("Target", POSITION)
          .subscribe("Target", POSITION)
          .next(Heard.Discovered.class);
      Jvm.signal(holdout.handle(), "STOP");

      RTIambassador rti = survivor.rti;
      rti.registerFederationSynchronizationPoint("ready", null);
      survivor.next(Heard.Announced.class);
      rti.synchronizationPointAchieved("ready");
      rti.attributeOwnershipAcquisition(
          rti.getObjectInstanceHandle("drone"),
          survivor.attributes(rti.getObjectClassHandle("Target"), POSITION),
          null);
      rti.timeAdvanceRequest(survivor.time(100));

      assertThat(List.of(survivor.next(), survivor.next(), survivor.next()))
          .containsExactlyInAnyOrder(
              new Heard.Acquired("drone"), new Heard.Synchronized("ready"), new Heard.Granted(100));
      assertThat(daemon.process().lineWith("was lost"))
          .endsWith("\"holdout\" was lost: the connection was silent for 4 s");

      Jvm.signal(holdout.handle(), "CONT");
      holdout.proceed();
      assertThat(holdout.lineWith("lost the FedExec")).contains("\"range\"");
    }
  }

  @Test
  void aSaveThatWaitedOnASilentFederateGoesOnWithoutIt(@TempDir Path saves) throws Exception {
    try (Daemon daemon =
            Daemon.start(Hosting.SINGLE_PROCESS, "--silence-timeout=4", "--saves=" + saves);
        Federate survivor = new Federate(daemon.address(), HLA_IMMEDIATE).join("survivor");
        Jvm holdout = Jvm.federate(StalledRegulator.class, daemon.address())) {
      holdout.expect("holding");
      Jvm.signal(holdout.handle(), "STOP");
      survivor.rti.requestFederationSave("noon");
      survivor.next(Heard.SaveAsked.class);
      survivor.rti.federateSaveBegun();
      survivor.rti.federateSaveComplete();

      assertThat(survivor.next()).isEqualTo(new Heard.Saved());
      survivor.publish("Report").send("Report", "no longer saving");
    }
  }

  /** The other daemon's eviction is the clock: it shows that the timeout has passed. */
  @Test
  void withoutEvictionAPausedFederateIsStillAMember() throws Exception {
    try (Rti debugging =
            new Rti(
                Hosting.SINGLE_PROCESS,
                rti -> rti.silenceTimeout(Duration.ofSeconds(1)).eviction(false));
        Daemon strict = Daemon.start(Hosting.SINGLE_PROCESS, IMPATIENT);
        Jvm debugged = Jvm.federate(StalledRegulator.class, debugging.address());
        Jvm other = Jvm.federate(StalledRegulator.class, strict.address())) {
      for (Jvm federate : List.of(debugged, other)) {
        federate.expect("holding");
        Jvm.signal(federate.handle(), "STOP");
      }
      strict.process().lineWith("was silent");

      Jvm.signal(debugged.handle(), "CONT");
      debugged.proceed();
      debugged.expect("still a member");
    }
  }

  @Test
  void aSilentFedExecFailsBlockedCallsAndIsClearedWhileAnotherFederationGoesOn() throws Exception {
    try (Daemon daemon = Daemon.start(Hosting.PROCESS_EACH, IMPATIENT);
        Federate member = new Federate(daemon.address(), HLA_EVOKED).join("member");
        Federate stuckInACallback = new Federate(daemon.address(), HLA_IMMEDIATE)) {
      ProcessHandle fedExec = daemon.process().children().get(0);
      stuckInACallback.create("other", Federate.FOM);
      stuckInACallback.rti.joinFederationExecution("test", "other");
      CountDownLatch cleared = new CountDownLatch(1);
      stuckInACallback.react(callback -> cleared.await());
      stuckInACallback.rti.listFederationExecutions();
      Jvm.signal(fedExec, "STOP");

      assertThatThrownBy(() -> member.subscribe("Report"))
          .isInstanceOf(NotConnected.class)
          .hasMessageEndingWith("silent for 4 s");
      assertThat(member.next(Heard.Lost.class).reason()).contains("the FedExec of \"range\"");
      daemon.process().lineWith("federation \"range\" is gone");
      cleared.countDown();

      assertThat(fedExec.isAlive()).isFalse();
      stuckInACallback.next(Heard.Listed.class);
      assertThat(stuckInACallback.subscribe("Report").federations()).containsExactly("other");
    }
  }

  @ParameterizedTest
  @EnumSource(Hosting.class)
  void sigtermTellsEveryoneWhyAndGrantsNothing(Hosting hosting) throws Exception {
    try (Daemon daemon = Daemon.start(hosting);
        Federate regulator =
            new Federate(daemon.address(), HLA_EVOKED).join("regulator").regulating(1);
        Federate waiter =
            new Federate(daemon.address(), HLA_IMMEDIATE).join("waiter").constrained();
        Federate bystander = new Federate(daemon.address(), HLA_EVOKED)) {
      waiter.rti.timeAdvanceRequest(waiter.time(100));
      List<ProcessHandle> fedExecs = daemon.process().children();
      daemon.process().handle().destroy();

      for (Federate federate : List.of(regulator, waiter, bystander)) {
        assertThat(federate.next(Heard.Lost.class).reason()).endsWith("the RTI is shutting down");
      }
      assertThat(daemon.process().finish(143))
          .noneMatch(line -> line.contains("Exception") || line.contains("ERROR"));
      assertThat(fedExecs).noneMatch(ProcessHandle::isAlive);
    }
  }

  @ParameterizedTest
  @EnumSource(Hosting.class)
  void aMemberThatTalksNonsenseIsToldAndOnlyItIsLost(Hosting hosting) throws Exception {
    try (Rti rti = new Rti(hosting)) {
      Federate sender = rti.join("sender").publish("Report");
      Federate receiver = rti.join("receiver").subscribe("Report");
      try (RawCaller garbled = RawCaller.join(rti.address(), "garbled");
          RawCaller impostor = RawCaller.join(rti.address(), "impostor");
          RawCaller boaster = RawCaller.join(rti.address(), "boaster")) {
        garbled.send(3, (byte) -1, (byte) -1, (byte) -1);
        byte[] forged =
            new DataMessageWriter().start(DataMessage.Kind.INTERACTION, 1, 0).finish().bytes();
        impostor.send(forged.length, forged);
        boaster.send(Frame.newBuilder().setBacklog(Backlog.newBuilder().setReceived(1L << 40)));

        assertThat(garbled.farewell()).contains("protocol message");
        assertThat(impostor.farewell()).contains("another federate");
        assertThat(boaster.farewell()).contains("what it was not sent");
      }
      sender.send("Report", "undisturbed");
      assertThat(receiver.nextTag()).isEqualTo("undisturbed");
    }
  }
}
