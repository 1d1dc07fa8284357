package org.tactusrti.federationtests;

import static hla.rti1516e.CallbackModel.HLA_EVOKED;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tactusrti.federationtests.fixture.Conditions.eventually;

import hla.rti1516e.CallbackModel;
import hla.rti1516e.exceptions.SaveInProgress;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tactusrti.federationtests.fixture.Daemon;
import org.tactusrti.federationtests.fixture.Hosting;
import org.tactusrti.federationtests.fixture.Saver;
import org.tactusrti.testsupport.Prerequisites;

/** Saves in a daemon's folder: what outlives the daemon, and what a damaged one does. */
class SavesOnDiskTest {
  @TempDir private Path home;

  private Daemon daemon(Hosting hosting) throws Exception {
    return Daemon.start(hosting, "--saves", home.resolve("saves").toString());
  }

  private List<Path> files() throws IOException {
    try (Stream<Path> all = Files.walk(home)) {
      return all.filter(Files::isRegularFile).toList();
    }
  }

  private Path onlyFile() throws IOException {
    assertThat(files()).hasSize(1);
    return files().get(0);
  }

  @ParameterizedTest
  @CsvSource({"HLA_EVOKED, PROCESS_EACH", "HLA_IMMEDIATE, SINGLE_PROCESS"})
  void aFederationGoesOnUnderAnotherDaemon(CallbackModel model, Hosting hosting) throws Exception {
    try (Daemon first = daemon(hosting);
        Saver owner = new Saver(first.address(), model, "owner");
        Saver viewer = new Saver(first.address(), model, "viewer")) {
      viewer.subscribe();
      owner.publish();
      owner.reserve("drone");
      owner.rti.registerObjectInstance(owner.rti.getObjectClassHandle("Target"), "drone");
      assertThat(owner.save("noon", viewer)).isEqualTo("saved");
      assertThat(viewer.next()).isEqualTo("saved");
    }

    try (Daemon second = daemon(hosting);
        Saver viewer = new Saver(second.address(), model, "viewer");
        Saver owner = new Saver(second.address(), model, "owner")) {
      assertThat(viewer.restore("noon", owner)).isEqualTo("restored");
      assertThat(owner.next()).isEqualTo("restored");

      owner.rti.updateAttributeValues(
          owner.rti.getObjectInstanceHandle("drone"),
          owner.position(new byte[1]),
          "moved".getBytes(UTF_8));
      assertThat(viewer.next()).isEqualTo("moved");
    }
  }

  @Test
  void oneThreadTakesAFederateThroughItsRestoreBeforeTheOtherEvokes() throws Exception {
    try (Daemon daemon = daemon(Hosting.SINGLE_PROCESS);
        Saver first = new Saver(daemon.address(), HLA_EVOKED, "first");
        Saver second = new Saver(daemon.address(), HLA_EVOKED, "second")) {
      assertThat(first.save("noon", second)).isEqualTo("saved");
      assertThat(second.next()).isEqualTo("saved");

      first.rti.requestFederationRestore("noon");
      eventually(
          () -> {
            first.rti.evokeMultipleCallbacks(0, 1);
            assertThat(first.wasToldToRestore()).isTrue();
          });
      assertThat(second.next()).isEqualTo("restored");
      assertThat(first.next()).isEqualTo("restored");
    }
  }

  @Test
  void aDamagedOrNewerSaveIsRefusedWithTheReasonAndTheFederationGoesOn() throws Exception {
    try (Daemon daemon = daemon(Hosting.SINGLE_PROCESS);
        Saver member = new Saver(daemon.address(), HLA_EVOKED, "member")) {
      assertThat(member.save("noon")).isEqualTo("saved");
      Path file = onlyFile();
      byte[] whole = Files.readAllBytes(file);
      byte[] altered = whole.clone();
      altered[whole.length / 2] ^= 1;
      Map<String, byte[]> damages =
          Map.of(
              "it is truncated: it has 0 bytes, less than a header",
              new byte[0],
              "it is truncated: it has 80 bytes of content",
              Arrays.copyOf(whole, 100),
              "it is altered: it has",
              Arrays.copyOf(whole, whole.length + 1),
              "it is altered: its checksum does not match",
              altered,
              "it is not a Tactus save",
              new byte[100],
              "it has format version 3, and this release reads up to 2",
              ByteBuffer.wrap(whole.clone()).putInt(8, 3).array());

      for (Map.Entry<String, byte[]> damage : new TreeMap<>(damages).entrySet()) {
        Files.write(file, damage.getValue());
        assertThat(member.restore("noon")).isEqualTo("refused");
        assertThat(daemon.process().lineWith("cannot restore \"noon\"")).contains(damage.getKey());
        member.reserve(damage.getKey());
      }
      Files.write(file, whole);
      assertThat(member.restore("noon")).isEqualTo("restored");
    }
  }

  @Test
  void labelsStayApartAndInsideTheFolder() throws Exception {
    String tall = "x".repeat(5000);
    List<String> labels =
        List.of("../x", "../../x", ".._x", "..", "", "a\0b", "noon", "NOON", tall, tall + "y");
    try (Daemon daemon = daemon(Hosting.SINGLE_PROCESS);
        Saver member = new Saver(daemon.address(), HLA_EVOKED, "member")) {
      for (int i = 0; i < labels.size(); i++) {
        member.reserve("mark " + i);
        assertThat(member.save(labels.get(i))).isEqualTo("saved");
        member.rti.releaseObjectInstanceName("mark " + i);
      }
      for (int i = 0; i < labels.size(); i++) {
        assertThat(member.restore(labels.get(i))).isEqualTo("restored");
        // Only this label's save has this reservation to release.
        member.rti.releaseObjectInstanceName("mark " + i);
      }
    }
    assertThat(files())
        .map(file -> home.relativize(file).toString().toLowerCase(Locale.ROOT))
        .hasSameSizeAs(labels)
        .doesNotHaveDuplicates()
        .allMatch(name -> name.matches("saves.range_\\w{16}.\\w{17,65}\\.save"));
  }

  @Test
  void aWriteThatFailsHalfwayLeavesThePreviousSave() throws Exception {
    Path prlimit = Path.of("/usr/bin/prlimit");
    Prerequisites.require(
        Files.isExecutable(prlimit), "there is no prlimit to limit a file's size");
    try (Daemon daemon = daemon(Hosting.PROCESS_EACH);
        Saver member = new Saver(daemon.address(), HLA_EVOKED, "member")) {
      assertThat(member.save("noon")).isEqualTo("saved");
      byte[] previous = Files.readAllBytes(onlyFile());
      String fedExec = "--pid=" + daemon.process().children().get(0).pid();
      assertThat(new ProcessBuilder(prlimit.toString(), fedExec, "--fsize=1000").start().waitFor())
          .isZero();

      member.reserve("new");
      assertThat(member.save("noon")).isEqualTo("RTI_UNABLE_TO_SAVE");
      assertThat(daemon.process().lineWith("did not save")).contains("cannot write " + onlyFile());
      assertThat(onlyFile()).hasBinaryContent(previous);
      assertThat(member.restore("noon")).isEqualTo("restored");
    }
  }

  @Test
  void aKillInMidSaveLeavesThePreviousSaveAndTheNextSweepsUp() throws Exception {
    byte[] previous;
    try (Daemon daemon = daemon(Hosting.SINGLE_PROCESS);
        Saver member = new Saver(daemon.address(), CallbackModel.HLA_IMMEDIATE, "member")) {
      assertThat(member.save("noon")).isEqualTo("saved");
      previous = Files.readAllBytes(onlyFile());
      try (Saver slow = new Saver(daemon.address(), HLA_EVOKED, "slow")) {
        slow.rti.requestFederationSave("noon");
        eventually(
            () ->
                assertThatThrownBy(member.rti::queryLogicalTime)
                    .isInstanceOf(SaveInProgress.class));
        daemon.process().kill();
      }
    }
    Path file = onlyFile();
    // What kills during the write itself leave.
    Files.write(Path.of(file + ".1.part"), Arrays.copyOf(previous, 50));
    Files.setLastModifiedTime(
        Files.createFile(file.resolveSibling("old.save.2.part")), FileTime.fromMillis(1000));
    Path anothers = Files.createFile(file.resolveSibling("recent.save.3.part"));

    try (Daemon daemon = daemon(Hosting.SINGLE_PROCESS);
        Saver member = new Saver(daemon.address(), HLA_EVOKED, "member")) {
      assertThat(file).hasBinaryContent(previous);
      assertThat(member.restore("noon")).isEqualTo("restored");
      assertThat(member.save("noon")).isEqualTo("saved");
    }
    assertThat(files()).containsExactlyInAnyOrder(file, anothers);
  }
}
