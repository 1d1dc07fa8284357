package org.tactusrti.objectmodel;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.tactusrti.objectmodel.Foms.fixture;
import static org.tactusrti.objectmodel.Foms.harbour;

import java.io.RandomAccessFile;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tactusrti.objectmodel.text.FomException;

// File.toURL() is deprecated, but federates call it, and it escapes nothing.
@SuppressWarnings("deprecation")
class LocationTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"plain", "My FOMs", "C# and C++", "100% done", "a%20b"})
  void aFileIsFoundHoweverItsUrlWasMade(String name) throws Exception {
    Path file = Files.createDirectory(folder.resolve(name)).resolve("harbour.xml");
    Files.writeString(file, fixture("harbour.xml"));
    byte[] expected = harbour().encode();

    assertThat(FomModule.read(file).encode()).isEqualTo(expected);
    assertThat(FomModule.read(file.toUri().toURL()).encode()).isEqualTo(expected);
    assertThat(FomModule.read(file.toFile().toURL()).encode()).isEqualTo(expected);
  }

  @Test
  void aModuleKeepsItsDesignatorAndTextButDoesNotEncodeThem() throws Exception {
    String text = fixture("harbour.fed").strip();
    Path file = folder.resolve("my harbour.fed");
    Files.writeString(file, Character.toString(0xFEFF) + text + "\n", UTF_16LE);
    FomModule byUrl = FomModule.read(file.toUri().toURL());
    FomModule byName = Foms.parse("my harbour.fed", ";; another text\n" + text);

    assertThat(byUrl.designator()).startsWith("file:/").endsWith("/my%20harbour.fed");
    assertThat(FomModule.read(file).designator()).isEqualTo(file.toString());
    assertThat(byName.designator()).isEqualTo("my harbour.fed");
    assertThat(FomModule.decode(byUrl.encode()).designator()).isEqualTo("my harbour.fed");
    assertThat(FomModule.standardMim().designator()).isEqualTo("HLAstandardMIM");
    assertThat(byUrl.text()).isEqualTo(text);
    assertThat(byUrl.encode()).isEqualTo(byName.encode());
  }

  @Test
  void aModuleIsReadFromAJar() throws Exception {
    Path jar = folder.resolve("my federate.jar");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
      out.putNextEntry(new ZipEntry("my foms/"));
      out.putNextEntry(new ZipEntry("my foms/harbour.xml"));
      out.write(fixture("harbour.xml").getBytes(UTF_8));
    }
    String escaped = "jar:" + jar.toUri() + "!/my%20foms/";
    String unescaped = "jar:" + jar.toFile().toURL() + "!/my foms/";

    for (String base : new String[] {escaped, unescaped}) {
      assertThat(FomModule.read(new URL(base + "harbour.xml")).encode())
          .isEqualTo(harbour().encode());
      Foms.assertRefused(
              FomException.Kind.COULD_NOT_OPEN, () -> FomModule.read(new URL(base + "other.xml")))
          .withMessageEndingWith("!/my foms/other.xml: no such file");
      Foms.assertRefused(FomException.Kind.COULD_NOT_OPEN, () -> FomModule.read(new URL(base)))
          .withMessageContaining("is a directory");
    }
  }

  @Test
  void aMissingFileIsNamed() {
    Path missing = folder.resolve("not here.xml");
    Foms.assertRefused(
            FomException.Kind.COULD_NOT_OPEN, () -> FomModule.read(missing.toUri().toURL()))
        .withMessage(missing + ": no such file");
  }

  @Test
  void aDirectoryIsNotReadAsItsListing() {
    Foms.assertRefused(
            FomException.Kind.COULD_NOT_OPEN, () -> FomModule.read(folder.toUri().toURL()))
        .withMessageStartingWith(folder + ": is a directory");
  }

  @Test
  void aNullUrlPointsAtItsUsualCause() {
    Foms.assertRefused(FomException.Kind.COULD_NOT_OPEN, () -> FomModule.read((URL) null))
        .withMessageContaining("class path");
  }

  @Test
  void aHugeFileIsRefused() throws Exception {
    Path huge = folder.resolve("huge.xml");
    try (RandomAccessFile file = new RandomAccessFile(huge.toFile(), "rw")) {
      file.setLength((16 << 20) + 1);
    }
    Foms.assertRefused(FomException.Kind.COULD_NOT_READ, () -> FomModule.read(huge))
        .withMessageContaining("larger than 16 MiB");
  }

  @Test
  void aReadingErrorGivesTheWholePath() throws Exception {
    Path empty = Files.createFile(folder.resolve("empty.xml"));
    Foms.assertRefused(FomException.Kind.COULD_NOT_READ, () -> FomModule.read(empty))
        .withMessage(empty + ": the file is empty");
  }
}
