package org.tactusrti.federationtests;

import static hla.rti1516e.CallbackModel.HLA_EVOKED;
import static hla.rti1516e.CallbackModel.HLA_IMMEDIATE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tactusrti.federationtests.fixture.Conditions.eventually;

import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.exceptions.RestoreInProgress;
import hla.rti1516e.time.HLAfloat64TimeFactory;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tactusrti.federationtests.fixture.Daemon;
import org.tactusrti.federationtests.fixture.Federate;
import org.tactusrti.federationtests.fixture.Hosting;
import org.tactusrti.federationtests.fixture.Jvm;
import org.tactusrti.federationtests.fixture.Saver;
import org.tactusrti.federationtests.program.SaveParticipant;

/** Saves and restores that would not fit a heap if any end held them whole. */
@Tag("thorough")
class SavesUnderSmallHeapsTest {
  @TempDir private Path saves;
  private final Deque<AutoCloseable> started = new ArrayDeque<>();
  private final List<Saver> viewers = new ArrayList<>();
  private Daemon daemon;
  private Saver owner;

  private void start(Hosting hosting, int viewerCount) throws Exception {
    daemon =
        Daemon.start(Map.of("JDK_JAVA_OPTIONS", "-Xmx80m"), hosting, "--saves", saves.toString());
    started.push(daemon);
    owner = join("owner");
    owner.publish();
    joinViewers(viewerCount);
  }

  private void joinViewers(int count) throws RTIexception {
    for (int i = 0; i < count; i++) {
      viewers.add(join("viewer " + i));
      viewers.get(i).subscribe();
    }
  }

  private Saver join(String name) throws RTIexception {
    Saver member = new Saver(daemon.address(), HLA_IMMEDIATE, name);
    started.push(member);
    return member;
  }

  private Jvm onlooker() throws IOException, InterruptedException {
    Jvm onlooker =
        Jvm.start(
            Map.of(),
            List.of(
                "-Xmx48m",
                "-cp",
                Jvm.classPath(),
                SaveParticipant.class.getName(),
                daemon.address()));
    started.push(onlooker);
    onlooker.lineWith("subscribed");
    return onlooker;
  }

  @AfterEach
  void end() throws Exception {
    for (AutoCloseable each : started) {
      each.close();
    }
  }

  private List<ObjectInstanceHandle> register(int count) throws RTIexception {
    List<ObjectInstanceHandle> objects = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      objects.add(owner.rti.registerObjectInstance(owner.rti.getObjectClassHandle("Target")));
    }
    update(objects.get(count - 1), "registered");
    return objects;
  }

  private void update(ObjectInstanceHandle object, String tag) throws RTIexception {
    owner.rti.updateAttributeValues(object, owner.position(new byte[1]), tag.getBytes(UTF_8));
    viewersHear(tag);
  }

  private HLAfloat64TimeFactory times() throws RTIexception {
    return (HLAfloat64TimeFactory) owner.rti.getTimeFactory();
  }

  private void regulate() throws RTIexception {
    owner.rti.enableTimeRegulation(times().makeInterval(1));
    assertThat(owner.next()).isEqualTo("regulating");
  }

  /** Sends updates stamped 10, and returns what a receiver will say of each. */
  private List<String> queue(ObjectInstanceHandle object, int count, int mebibytes)
      throws RTIexception {
    List<String> sent = new ArrayList<>();
    Random random = new Random(1);
    for (int i = 0; i < count; i++) {
      byte[] value = new byte[mebibytes << 20];
      random.nextBytes(value);
      owner.rti.updateAttributeValues(object, owner.position(value), null, times().makeTime(10));
      sent.add("value " + Arrays.hashCode(value));
    }
    return sent;
  }

  private void viewersHear(String what) {
    viewers.forEach(viewer -> assertThat(viewer.next()).isEqualTo(what));
  }

  private void save() throws RTIexception {
    assertThat(owner.save("noon")).isEqualTo("saved");
    viewersHear("saved");
  }

  private void restore() throws RTIexception {
    assertThat(owner.restore("noon")).isEqualTo("restored");
    viewersHear("restored");
  }

  @ParameterizedTest
  @EnumSource
  void objectsThatFitTwiceAreSavedAndRestored(Hosting hosting) throws Exception {
    start(hosting, 3);
    List<ObjectInstanceHandle> objects = register(32_000);
    save();
    owner.rti.deleteObjectInstance(objects.get(0), null);

    restore();
    update(objects.get(0), "it is back");
  }

  @ParameterizedTest
  @EnumSource
  void objectsThatFitOnlyOnceAreSavedAndRestoredWhenThereIsRoom(Hosting hosting) throws Exception {
    start(hosting, 3);
    List<ObjectInstanceHandle> objects = register(44_000);
    save();

    assertThat(owner.restore("noon")).isEqualTo("refused");
    assertThat(daemon.process().lineWith("cannot restore"))
        .contains("no memory for the restored state beside the running one: its limit is", "-Xmx");
    for (ObjectInstanceHandle object : objects.subList(1, objects.size())) {
      owner.rti.deleteObjectInstance(object, null);
    }
    update(objects.get(0), "the federation goes on");

    restore();
    update(objects.get(1), "it is back");
  }

  @Test
  void aRestoreFailsIfItLeavesNoRoomForAMessageOfAFederateThatItWaitsFor() throws Exception {
    start(Hosting.PROCESS_EACH, 0);
    Saver sender = new Saver(daemon.address(), HLA_EVOKED, "sender");
    started.push(sender);
    sender.publish();
    ObjectInstanceHandle object =
        sender.rti.registerObjectInstance(sender.rti.getObjectClassHandle("Target"));
    joinViewers(3);
    register(32_000);
    assertThat(sender.save("noon")).isEqualTo("saved");
    assertThat(owner.next()).isEqualTo("saved");
    viewersHear("saved");

    owner.rti.requestFederationRestore("noon");
    eventually(
        () ->
            assertThatThrownBy(owner.rti::queryLogicalTime).isInstanceOf(RestoreInProgress.class));
    // The sender has not evoked, so it knows nothing of the restore.
    FutureTask<Void> sending =
        new FutureTask<>(
            () -> {
              sender.rti.updateAttributeValues(
                  object, sender.position(new byte[16 << 20]), "large".getBytes(UTF_8));
              return null;
            });
    new Thread(sending).start();

    assertThat(owner.next()).isEqualTo("RTI_UNABLE_TO_RESTORE");
    assertThat(daemon.process().lineWith("did not restore"))
        .contains("no memory for a waiting message beside the restored state", "-Xmx");
    sending.get();
    viewersHear("RTI_UNABLE_TO_RESTORE");
    viewersHear("large");
    assertThat(sender.next()).isEqualTo("RTI_UNABLE_TO_RESTORE");
  }

  @ParameterizedTest
  @EnumSource
  void queuedMessagesOfMoreThanTheHeapAreSavedAndRestored(Hosting hosting) throws Exception {
    start(hosting, 3);
    ObjectInstanceHandle object = register(1).get(0);
    regulate();
    for (Saver viewer : viewers) {
      viewer.awaitTime(20);
    }
    List<String> sent = queue(object, 4, 8);
    save();

    restore();
    owner.rti.timeAdvanceRequest(times().makeTime(30));
    sent.forEach(this::viewersHear);
  }

  @Test
  void aFederateSavesLargeMessagesWithoutRoomForACopy() throws Exception {
    start(Hosting.PROCESS_EACH, 0);
    Jvm onlooker = onlooker();
    ObjectInstanceHandle object = register(1).get(0);
    regulate();
    update(object, "await 20");
    onlooker.lineWith("await 20");
    List<String> sent = queue(object, 2, 6);
    update(object, "leave 5");
    onlooker.lineWith("leave 5");
    save();

    assertThat(owner.restore("noon")).isEqualTo("RTI_UNABLE_TO_RESTORE");
    update(object, "leave 48");
    onlooker.lineWith("leave 48");
    restore();
    owner.rti.timeAdvanceRequest(times().makeTime(30));
    onlooker.expect("restored", sent.get(0), sent.get(1));
  }

  @Test
  void aFederateRestoresInLittleMoreThanItsStateAndRefusesInLess() throws Exception {
    start(Hosting.PROCESS_EACH, 0);
    Jvm onlooker = onlooker();
    // They take about 9 MiB at the onlooker.
    ObjectInstanceHandle object = register(36_000).get(0);
    update(object, "leave 7");
    save();
    onlooker.expect("registered", "leave 7", "saved");

    assertThat(owner.restore("noon")).isEqualTo("RTI_UNABLE_TO_RESTORE");
    assertThat(daemon.process().lineWith("did not restore"))
        .contains("\"onlooker\": the federate has no memory", "the limit is its heap of");
    onlooker.lineWith("RTI_UNABLE_TO_RESTORE");
    update(object, "leave 18");
    onlooker.lineWith("leave 18");

    restore();
    update(object, "end");
    assertThat(onlooker.finish()).endsWith("restored");
  }

  @Test
  void aRestoreWaitsForAStoppedFederateAndSaysSo() throws Exception {
    start(Hosting.PROCESS_EACH, 0);
    Jvm onlooker = onlooker();
    Federate late = new Federate(daemon.address(), HLA_IMMEDIATE);
    started.push(late);
    ObjectInstanceHandle object = register(20_000).get(0);
    save();
    onlooker.lineWith("saved");

    Jvm.signal(onlooker.handle(), "STOP");
    owner.rti.requestFederationRestore("noon");
    eventually(
        () ->
            assertThatThrownBy(owner.rti::queryLogicalTime).isInstanceOf(RestoreInProgress.class));
    eventually(
        () ->
            assertThatThrownBy(() -> late.rti.joinFederationExecution("late", Federate.RANGE))
                .hasMessage("the federation is restoring \"noon\", and waits for \"onlooker\""));

    Jvm.signal(onlooker.handle(), "CONT");
    assertThat(owner.next()).isEqualTo("restored");
    update(object, "end");
    assertThat(onlooker.finish()).containsExactly("restored");
  }
}
