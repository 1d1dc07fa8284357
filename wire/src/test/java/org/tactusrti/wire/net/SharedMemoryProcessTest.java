package org.tactusrti.wire.net;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.tactusrti.testsupport.Prerequisites;
import org.tactusrti.wire.net.LinkProcess.Stage;
import org.tactusrti.wire.proto.LinkOffer;

/** The other end is a real process, which is killed, stopped or short of room. */
@EnabledOnOs(value = OS.LINUX, disabledReason = "it uses signals and namespaces")
class SharedMemoryProcessTest extends WithRingFolder {
  private static final LinkOffer NO_OFFER = LinkOffer.getDefaultInstance();

  private Process other;

  @AfterEach
  void kill() {
    if (other != null) {
      other.destroyForcibly().onExit().join();
    }
  }

  @Test
  void aDialerRemovesWhatAListenerLeftBeforeItWasDialled() throws IOException {
    start(Stage.OFFERED, NO_OFFER);
    LinkOffer offer = offered();
    kill();
    assertThat(folderOf(offer)).exists();

    dialer.dial(offer);
    assertThat(dialer.reason()).contains("the other federate no longer listens");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aDialerRemovesWhatAListenerLeftWithoutAnswering() throws IOException {
    start(Stage.OFFERED, NO_OFFER);
    dialer.dial(offered());
    kill();

    assertThat(dialer.reason()).startsWith("no shared memory: ");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aListenerRemovesTheRingsThatItMadeForAKilledDialer() throws IOException {
    LinkOffer offer = listener.listen();
    start(Stage.DIALLED, offer);
    assertThat(line()).isEqualTo("dialled");
    kill();

    assertThat(listener.reason()).startsWith("no shared memory: ");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void theNextAttemptRemovesWhatNobodySurvivedToRemove() throws IOException {
    start(Stage.LISTENING, NO_OFFER);
    LinkOffer offer = offered();
    try (SocketChannel socket = showKey(offer)) {
      RingFolder.create().remove();
      assertThat(folderOf(offer)).as("the folder of a live process").exists();
      kill();
      assertThat(socket.read(ByteBuffer.allocate(1))).isEqualTo(-1);
    }
    assertThat(folderOf(offer).resolve("rings")).exists();

    dialer.linkTo(listener);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void theRingOfAKilledSenderIsReadToItsEnd() throws IOException {
    start(Stage.SENT, listener.listen());
    listener.link();
    listener.caller.call(
        held -> {
          assertThat(letSend()).isEqualTo("sent");
          kill();
        });

    assertThat(listener.reason()).isEqualTo(Connection.CLOSED);
    assertThat(listener.arrived).hasSize(LinkProcess.FRAMES);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aStoppedProcessIsLostWhileAnIdleOneIsKept() throws Exception {
    try (LinkEnd idle = new LinkEnd()) {
      dialer.linkTo(idle);
      start(Stage.SENT, listener.listen());
      assertThat(letSend()).isEqualTo("sent");
      assertThat(new ProcessBuilder("sh", "-c", "kill -STOP " + other.pid()).start().waitFor())
          .isZero();

      assertThat(listener.reason()).isEqualTo("the connection was silent for 5 s");
      dialer.send(LinkEnd.frame(1, new byte[1]));
      assertThat(idle.next().epoch()).isOne();
    }
  }

  @Test
  void aFullFolderIsACleanFailureAtBothEnds() throws Exception {
    String mount = "mount -t tmpfs -o size=64k tmpfs \"$0\" && exec \"$@\"";
    start(Stage.FAILED, NO_OFFER, unshared("-m", "sh", "-c", mount, folder.toString()));

    assertThat(List.of(line(), line()))
        .allMatch(reason -> reason.matches(".*cannot write .*rings: No space left on device"));
    assertThat(line()).isEqualTo("[]");
  }

  @Test
  void anotherNetworkNamespaceIsAnotherHost() throws Exception {
    start(Stage.LISTENING, NO_OFFER, unshared("-n"));

    dialer.dial(offered());
    assertThat(dialer.reason()).endsWith("the other federate is on another host");
  }

  /** The start of a command that runs in new namespaces, if this machine allows that. */
  private static String[] unshared(String... options) throws Exception {
    List<String> command =
        new ArrayList<>(List.of(Prerequisites.program("unshare").toString(), "-Ur"));
    command.addAll(List.of(options));
    List<String> trial = new ArrayList<>(command);
    trial.add("true");
    Prerequisites.require(
        new ProcessBuilder(trial).start().waitFor() == 0, "this user may not make namespaces");
    return command.toArray(new String[0]);
  }

  private void start(Stage stage, LinkOffer offer, String... prefix) throws IOException {
    List<String> command = new ArrayList<>(List.of(prefix));
    command.addAll(
        List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:-UsePerfData",
            "-cp",
            System.getProperty("java.class.path"),
            LinkProcess.class.getName(),
            stage.name(),
            HexFormat.of().formatHex(offer.toByteArray())));
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().put(RingFolder.VARIABLE, folder.toString());
    builder.environment().remove("JAVA_TOOL_OPTIONS");
    other = builder.start();
  }

  private String line() throws IOException {
    return other.inputReader(UTF_8).readLine();
  }

  private LinkOffer offered() throws IOException {
    return LinkOffer.parseFrom(HexFormat.of().parseHex(line()));
  }

  private String letSend() {
    try {
      other.getOutputStream().write('\n');
      other.getOutputStream().flush();
      return line();
    } catch (IOException e) {
      throw new AssertionError(e);
    }
  }
}
