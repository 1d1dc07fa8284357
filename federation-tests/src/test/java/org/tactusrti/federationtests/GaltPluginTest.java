package org.tactusrti.federationtests;

import static hla.rti1516e.CallbackModel.HLA_EVOKED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tactusrti.federationtests.fixture.Hosting.SINGLE_PROCESS;

import hla.rti1516e.LogicalTimeFactory;
import hla.rti1516e.exceptions.NameNotFound;
import hla.rti1516e.exceptions.RTIinternalError;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tactusrti.federationtests.fixture.Checkout;
import org.tactusrti.federationtests.fixture.Daemon;
import org.tactusrti.federationtests.fixture.Federate;
import org.tactusrti.federationtests.fixture.Hosting;
import org.tactusrti.federationtests.fixture.Jvm;
import org.tactusrti.federationtests.fixture.PluginJar;
import org.tactusrti.federationtests.program.JoiningFederate;
import org.tactusrti.federationtests.program.TimeManagedFederation;
import org.tactusrti.time.galt.GaltAlgorithm;

/** An algorithm in a jar of its own. Federates in this JVM have it; processes only if given it. */
class GaltPluginTest {
  private final Path jar = Checkout.exampleGaltJar();

  @ParameterizedTest
  @EnumSource(Hosting.class)
  void itIsPickedUpOnBothSides(Hosting hosting) throws Exception {
    try (Daemon daemon = Daemon.start(hosting, "--plugins", jar.toString(), "--galt", "samadi");
        Jvm rally = Jvm.federate(List.of(jar), TimeManagedFederation.class, daemon.address())) {
      assertThat(rally.finish()).isEqualTo(TimeManagedFederation.TRACE);
      assertThat(daemon.creation()).containsPattern(" with samadi(, at port [0-9]+)?$");
    }
  }

  @Test
  void aFederateThatLacksItIsRefusedByNameAndIsNoMember() throws Exception {
    try (Daemon daemon = Daemon.start(SINGLE_PROCESS, "--plugins", jar.toString());
        Federate member =
            new Federate(daemon.address() + " galt=samadi", HLA_EVOKED).join("member");
        Jvm applicant = Jvm.federate(JoiningFederate.class, daemon.address())) {
      assertThat(applicant.line())
          .startsWith("RTIinternalError: cannot join federation \"range\"")
          .contains(
              "\"samadi\"", "available: mattern, mattern-periodic, null-message;", "class path");
      assertThatThrownBy(() -> member.rti.getFederateHandle("applicant"))
          .isInstanceOf(NameNotFound.class);
    }
  }

  @ParameterizedTest
  @EnumSource(Hosting.class)
  void providersThatDoNotLoadStopNothingElse(Hosting hosting, @TempDir Path folder)
      throws Exception {
    // A folder's jars are searched by name, so the sound one comes last.
    List<Path> jars =
        List.of(
            new PluginJar()
                .provides(GaltAlgorithm.class, "acme.Absent", "acme.Garbled", "java.lang.String")
                .provides(LogicalTimeFactory.class, "acme.Absent", "acme.Garbled")
                .file("acme/Garbled.class", new byte[16])
                .write(folder.resolve("broken.jar")),
            Files.writeString(folder.resolve("not-even-a.jar"), "text"),
            Files.copy(jar, folder.resolve("sound.jar")));

    try (Daemon daemon = Daemon.start(hosting, "--plugins", folder.toString(), "--galt", "samadi");
        Jvm rally = Jvm.federate(jars, TimeManagedFederation.class, daemon.address());
        Federate hopeful = new Federate(daemon.address() + " galt=acme", HLA_EVOKED)) {
      assertThat(rally.finish()).isEqualTo(TimeManagedFederation.TRACE);
      assertThatThrownBy(() -> hopeful.create("other", Federate.FOM))
          .isInstanceOf(RTIinternalError.class)
          .hasMessageContainingAll("null-message, samadi; not loaded: ", "acme.Absent", "Garbled");
    }
  }
}
