package org.tactusrti.federationtests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tactusrti.federationtests.fixture.Daemon;
import org.tactusrti.federationtests.fixture.Hosting;
import org.tactusrti.federationtests.fixture.Jvm;
import org.tactusrti.federationtests.program.ModuleBringer;
import org.tactusrti.wire.Text;

class ModuleWarningsTest {
  @TempDir Path folder;

  private String module(String file, String datatype) throws Exception {
    String text =
        """
        <objectModel><dataTypes><fixedRecordDataTypes><fixedRecordData><name>Reading</name>
        <field><name>Height</name><dataType>%s</dataType></field>
        </fixedRecordData></fixedRecordDataTypes></dataTypes></objectModel>""";
    return Files.writeString(folder.resolve(file), text.formatted(datatype)).toString();
  }

  private static String difference(String file, String datatype) {
    return file
        + ": datatype Reading differs from its definition in first.xml: <dataType> of field Height is "
        + datatype
        + " here and HLAcount there";
  }

  @Test
  void aFieldOfAnotherTypeIsNamedAtItsFederateAndInTheDaemonsLog() throws Exception {
    String creators = difference("second.xml", "HLAbyte");
    String joiners = difference("joiner.xml", Text.oneLine("Two\nlines"));
    try (Daemon daemon = Daemon.start(Hosting.PROCESS_EACH);
        Jvm federate =
            Jvm.federate(
                ModuleBringer.class,
                daemon.address(),
                module("first.xml", "HLAcount"),
                module("second.xml", "HLAbyte"),
                module("joiner.xml", "Two\nlines"))) {
      List<String> printed = federate.finish();

      int created = printed.indexOf("created");
      assertThat(printed.subList(0, created)).anyMatch(line -> line.endsWith(creators));
      assertThat(printed.subList(created, printed.size())).anyMatch(line -> line.endsWith(joiners));
      assertThat(daemon.process().lineWith("second.xml")).endsWith(creators);
      assertThat(daemon.process().lineWith("joiner.xml")).contains("\"gauge\"").endsWith(joiners);
    }
  }
}
