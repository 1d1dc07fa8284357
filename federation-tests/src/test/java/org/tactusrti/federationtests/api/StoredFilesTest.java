package org.tactusrti.federationtests.api;

import static hla.rti1516e.CallbackModel.HLA_IMMEDIATE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.tactusrti.federationtests.api.JsonCommand.onShop;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.RTIexception;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tactusrti.devsfederate.placement.Placement;
import org.tactusrti.federationtests.fixture.Daemon;
import org.tactusrti.federationtests.fixture.Hosting;
import org.tactusrti.federationtests.fixture.Jvm;
import org.tactusrti.federationtests.fixture.Saver;
import org.tactusrti.federationtests.program.SerializedHandles;

/** The files that each release wrote open in this build, with nothing lost. */
class StoredFilesTest {
  private static final String BASELINES = "org.tactusrti.federationtests.api.Baseline#all";
  private static final String LABEL = "at noon";

  @TempDir Path folder;

  /** Writes the files that the tests below open. */
  static void write(Baseline baseline) throws Exception {
    onShop(
        "partition",
        "--federates=3",
        "--message-cost=0.25",
        "--write-costs=" + baseline.costs(),
        "--output=" + baseline.placement());
    try (Daemon daemon = daemon(baseline.saves());
        Saver owner = new Saver(daemon.address(), HLA_IMMEDIATE, "owner");
        Saver viewer = new Saver(daemon.address(), HLA_IMMEDIATE, "viewer")) {
      ObjectClassHandle target = owner.rti.getObjectClassHandle("Target");
      AttributeHandleSet attributes = owner.rti.getAttributeHandleSetFactory().create();
      attributes.add(position(owner.rti));
      viewer.rti.subscribeObjectClassAttributes(target, attributes);
      owner.rti.publishObjectClassAttributes(target, attributes);
      owner.reserve("drone");
      owner.rti.registerObjectInstance(target, "drone");
      assertThat(owner.save(LABEL)).isEqualTo("saved");
    }
  }

  @Test
  void whatAProgramSerializedOpensWithTheDropInJar() throws Exception {
    Path file = Baseline.named("68ed5f9").folder().resolve("handles.ser");
    try (Jvm reader = Jvm.federate(SerializedHandles.class, file.toString())) {
      assertThat(reader.finish())
          .containsExactly(
              "ConveyedRegion[extent={1: [10, 20), 2: [30, 40)}]",
              "[AttributeId[value=2], AttributeId[value=1]]",
              "[DimensionId[value=3]]",
              "[FederateId[value=4]]",
              "[RegionId[federate=5 number=6]]",
              "[Shop HLAfloat64Time]",
              "[AttributeId[value=7]] = [[8]]",
              "[ParameterId[value=9]] = [[10]]",
              "[[AttributeId[value=2], AttributeId[value=1]] in [RegionId[federate=5 number=6]]]",
              "InteractionClassId[value=11]",
              "ObjectClassId[value=12]",
              "ObjectInstanceId[value=13]",
              "TransportationId[value=2]",
              "RetractionId[sender=14, serial=15, stamp=1.5]",
              "2.5",
              "16",
              "17",
              "HLAfloat64Time",
              "HLAinteger64Time",
              "makes AttributeSet",
              "makes AttributeValues",
              "makes ParameterValues");
    }
  }

  private static Daemon daemon(Path saves) throws Exception {
    return Daemon.start(Hosting.SINGLE_PROCESS, "--saves", saves.toString());
  }

  private static AttributeHandle position(RTIambassador rti) throws RTIexception {
    return rti.getAttributeHandle(rti.getObjectClassHandle("Target"), "Position");
  }

  @ParameterizedTest
  @MethodSource(BASELINES)
  void aSaveIsFoundAndRestored(Baseline release) throws Exception {
    Path saves = folder.resolve("saves");
    try (Stream<Path> files = Files.walk(release.saves())) {
      for (Path file : files.toList()) {
        Files.copy(file, saves.resolve(release.saves().relativize(file)));
      }
    }
    try (Daemon daemon = daemon(saves);
        Saver viewer = new Saver(daemon.address(), HLA_IMMEDIATE, "viewer");
        Saver owner = new Saver(daemon.address(), HLA_IMMEDIATE, "owner")) {
      assertThat(owner.restore(LABEL)).isEqualTo("restored");
      assertThat(viewer.next()).isEqualTo("restored");

      AttributeHandleValueMap values = owner.rti.getAttributeHandleValueMapFactory().create(1);
      values.put(position(owner.rti), new byte[1]);
      owner.rti.updateAttributeValues(
          owner.rti.getObjectInstanceHandle("drone"), values, "moved".getBytes(UTF_8));
      assertThat(viewer.next()).isEqualTo("moved");
    }
  }

  /** The version line may differ. */
  private static Stream<String> statements(String text) {
    return text.lines().filter(line -> line.contains(":") && !line.startsWith("#"));
  }

  @ParameterizedTest
  @MethodSource(BASELINES)
  void aPlacementIsReadWhole(Baseline release) throws Exception {
    assertThat(statements(Placement.read(release.placement()).toText()))
        .isNotEmpty()
        .isEqualTo(statements(Files.readString(release.placement())).toList());
  }

  @ParameterizedTest
  @MethodSource(BASELINES)
  void aCostsFileIsReadWhole(Baseline release) throws Exception {
    Path again = folder.resolve("costs");
    onShop("partition", "--federates=3", "--costs=" + release.costs(), "--write-costs=" + again);
    assertThat(statements(Files.readString(again)))
        .isNotEmpty()
        .isEqualTo(statements(Files.readString(release.costs())).toList());
  }
}
