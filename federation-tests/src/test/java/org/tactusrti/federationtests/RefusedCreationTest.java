package org.tactusrti.federationtests;

import static hla.rti1516e.CallbackModel.HLA_EVOKED;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hla.rti1516e.exceptions.CouldNotCreateLogicalTimeFactory;
import hla.rti1516e.exceptions.CouldNotOpenFDD;
import hla.rti1516e.exceptions.CouldNotOpenMIM;
import hla.rti1516e.exceptions.ErrorReadingFDD;
import hla.rti1516e.exceptions.ErrorReadingMIM;
import hla.rti1516e.exceptions.InconsistentFDD;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.exceptions.RTIinternalError;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tactusrti.federationtests.fixture.Federate;
import org.tactusrti.federationtests.fixture.Hosting;
import org.tactusrti.federationtests.fixture.Rti;

class RefusedCreationTest {
  private static final URL[] GOOD = {Federate.FOM};

  @AutoClose private final Rti rti = new Rti(Hosting.PROCESS_EACH);
  @TempDir Path folder;
  private Federate creator;
  private String fom;

  @BeforeEach
  void connect() throws Exception {
    creator = rti.connect(HLA_EVOKED);
    fom = Files.readString(Path.of(Federate.FOM.toURI()));
  }

  @Test
  void aMissingFile() throws Exception {
    URL absent = folder.resolve("absent.xml").toUri().toURL();
    refused(() -> creator.create("f", absent), CouldNotOpenFDD.class, "absent.xml", "no such file");
    refused(() -> createWithMim(absent), CouldNotOpenMIM.class, "absent.xml", "no such file");
  }

  @Test
  void anEmptyFile() throws Exception {
    unreadable("", "bad.xml: ", "the file is empty");
  }

  @Test
  void aTruncatedFile() throws Exception {
    unreadable(fom.lines().limit(12).collect(joining("\n")), "bad.xml, line 12: ", "ends");
  }

  @Test
  void aForeignFile() throws Exception {
    unreadable("\n<html><body/></html>", "bad.xml, line 2: ", "<html>");
  }

  @Test
  void modulesThatClash() throws Exception {
    URL rival = write("rival.xml", fom.replace("TimeStamp", "Receive"));
    refused(
        () -> creator.create("f", Federate.FOM, rival),
        InconsistentFDD.class,
        "range.xml",
        "rival.xml",
        "Target",
        "Position");
  }

  @Test
  void anUnknownTimeType() throws Exception {
    refused(
        () -> creator.rti.createFederationExecution("f", GOOD, "Sundial"),
        CouldNotCreateLogicalTimeFactory.class,
        "Sundial",
        "HLAfloat64Time",
        "--plugins");
    assertThat(creator.create("f", GOOD)).isTrue();
  }

  @Test
  void anUnknownAlgorithm() throws Exception {
    try (Federate guesser = new Federate(rti.address() + " galt=guesswork", HLA_EVOKED)) {
      refused(() -> guesser.create("f", GOOD), RTIinternalError.class, "guesswork", "mattern");
    }
  }

  @Test
  void aPathWithSpacesIsNoReason() throws Exception {
    Files.createDirectory(folder.resolve("My FOMs"));
    creator.create("f", write("My FOMs/firing range.xml", fom));
    creator.rti.joinFederationExecution("test", "f");
    assertThat(creator.rti.getObjectClassName(creator.rti.getObjectClassHandle("Target")))
        .isEqualTo("HLAobjectRoot.Target");
  }

  private void unreadable(String content, String place, String cause) throws Exception {
    URL bad = write("bad.xml", content);
    refused(() -> creator.create("f", Federate.FOM, bad), ErrorReadingFDD.class, place, cause);
    refused(() -> createWithMim(bad), ErrorReadingMIM.class, place, cause);
  }

  private void createWithMim(URL mim) throws RTIexception {
    creator.rti.createFederationExecution("f", GOOD, mim);
  }

  private void refused(ThrowingCallable creation, Class<?> refusal, String... words)
      throws RTIexception {
    List<ProcessHandle> before = ProcessHandle.current().children().toList();
    assertThatThrownBy(creation).isInstanceOf(refusal).hasMessageContainingAll(words);
    assertThat(creator.federations()).isEmpty();
    assertThat(ProcessHandle.current().children()).isSubsetOf(before);
  }

  private URL write(String name, String content) throws IOException {
    return Files.writeString(folder.resolve(name), content).toUri().toURL();
  }
}
