package org.tactusrti.devs.realtime;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.io.PrintStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.tactusrti.devs.Input;
import org.tactusrti.devs.Output;

@Timeout(60)
class LinesTest {
  private static final class Doubler extends RealTimeAtomic {
    final Input<Integer> in = input("in", Integer.class);
    final Output<Integer> out = output("out", Integer.class);
    private final List<Integer> waiting = new ArrayList<>();

    @Override
    protected void external(double elapsed) {
      waiting.addAll(in.values());
      holdWithin(0, Double.POSITIVE_INFINITY);
    }

    @Override
    protected void output() {
      waiting.forEach(value -> out.send(2 * value));
    }

    @Override
    protected void internal() {
      waiting.clear();
    }
  }

  private final Doubler doubler = new Doubler();
  private final BlockingQueue<String> notices = new LinkedBlockingQueue<>();
  private final RealTimeRun run =
      RealTimeRun.of(doubler).inputCapacity(8).notices(notices::add).build();

  private Future<Report> start(Lines lines) {
    lines.receive(doubler.in, Integer::valueOf).send(doubler.out, String::valueOf).start();
    return CompletableFuture.supplyAsync(run::run, task -> new Thread(task).start());
  }

  @AfterEach
  void stop() {
    run.stop();
  }

  private static BufferedReader reader(Socket socket) throws IOException {
    return new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8));
  }

  @Test
  void malformedLinesAreNamedAndSkippedAndTheNextPeerIsServed() throws Exception {
    try (Lines lines = Lines.listen(run, 0)) {
      Future<Report> report = start(lines);
      try (Socket peer = new Socket(InetAddress.getLoopbackAddress(), lines.port())) {
        peer.getOutputStream()
            .write(("\uFEFF1\r\n\n t\u001bwo\n" + "9".repeat(70_000) + "\n").getBytes(UTF_8));
        peer.getOutputStream().write(new byte[] {(byte) 0xff, '\n', ' ', '3', '\n'});
        assertThat(reader(peer).lines().limit(2)).containsExactly("2", "6");
      }
      String port = "port " + lines.port() + ": ";
      assertThat(notices.take()).startsWith(port + "line 3, \"t?wo\", was skipped");
      assertThat(notices.take())
          .isEqualTo(port + "line 4 was skipped: it is longer than 65536 bytes");
      assertThat(notices.take()).isEqualTo(port + "line 5 was skipped: it is not UTF-8");
      assertThat(notices.take()).isEqualTo(port + "the peer has gone");
      try (Socket peer = new Socket(InetAddress.getLoopbackAddress(), lines.port())) {
        peer.getOutputStream().write("21\n".getBytes(UTF_8));
        assertThat(reader(peer).readLine()).isEqualTo("42");
        run.stop();
        assertThat(report.get().notices()).hasSize(4);
      }
    }
  }

  @Test
  void aFloodWaitsAndLosesNothing() throws Exception {
    try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
        Lines lines =
            Lines.connect(run, server.getInetAddress().getHostAddress(), server.getLocalPort());
        Socket peer = server.accept()) {
      peer.getOutputStream()
          .write(
              IntStream.range(0, 5000)
                  .mapToObj(i -> i + "\n")
                  .collect(Collectors.joining())
                  .getBytes(UTF_8));
      lines
          .receive(doubler.in, Integer::valueOf)
          .send(doubler.out, String::valueOf)
          .whenGone(run::stop)
          .start();
      assertThat(notices.take()).endsWith("8 values wait; its sender had to wait");
      Future<Report> report =
          CompletableFuture.supplyAsync(run::run, task -> new Thread(task).start());
      assertThat(reader(peer).lines().limit(5000).toList())
          .isEqualTo(IntStream.range(0, 5000).mapToObj(i -> "" + 2 * i).toList());
      peer.shutdownOutput();
      assertThat(report.get().notices().keySet())
          .anyMatch(notice -> notice.endsWith("the peer has gone"));
    }
  }

  @Test
  void aPeerThatDoesNotReadCostsLinesAndNotMemory() throws Exception {
    CountDownLatch released = new CountDownLatch(1);
    OutputStream stuck =
        new OutputStream() {
          @Override
          public void write(int b) {
            DaemonThreads.await(() -> released.await(1, TimeUnit.MINUTES));
          }
        };
    LineWriter writer = new LineWriter(notices::add);
    writer.writeTo(stuck);
    writer.start();
    IntStream.range(0, 2000).forEach(i -> writer.add("x".repeat(1023)));
    assertThat(notices).hasSize(975).allMatch(notice -> notice.contains("does not keep up"));
    released.countDown();
    writer.close();
  }

  @Test
  void theConsoleIsStandardInputAndOutput() throws Exception {
    InputStream in = System.in;
    PrintStream out = System.out;
    PipedInputStream shown = new PipedInputStream();
    System.setIn(new ByteArrayInputStream("4".getBytes(UTF_8)));
    System.setOut(new PrintStream(new PipedOutputStream(shown), true, UTF_8));
    try (Lines lines = Lines.console(run)) {
      Future<Report> report = start(lines);
      assertThat(new BufferedReader(new InputStreamReader(shown, UTF_8)).readLine()).isEqualTo("8");
      assertThat(notices.take()).isEqualTo("the console: the input has ended");
      run.stop();
      assertThat(report.get().transitions()).isEqualTo(2);
    } finally {
      System.setIn(in);
      System.setOut(out);
    }
  }

  private Lines reading(String text) {
    return Lines.over(
            run,
            "a pipe",
            new ByteArrayInputStream(text.getBytes(UTF_8)),
            OutputStream.nullOutputStream())
        .receive(doubler.in, Integer::valueOf)
        .send(doubler.out, String::valueOf)
        .whenGone(run::stop);
  }

  @Test
  void theLastLinesOfAPeerAreTakenBeforeItCountsAsGone() throws Exception {
    List<Integer> answers = new ArrayList<>();
    run.listen(doubler.out, answers::add);
    try (Lines pipe = reading("1\n2\n3\n")) {
      pipe.start();
      assertThat(notices.take()).isEqualTo("a pipe: the input has ended");
      run.run();
    }
    assertThat(answers).containsExactly(2, 4, 6);
  }

  @Test
  void aFloodOfMalformedLinesLeavesRoomForOtherNotices() throws Exception {
    try (Lines pipe = reading("x\n".repeat(500))) {
      pipe.start();
      assertThat(run.run().notices())
          .containsEntry("a pipe: a further line was skipped", 480L)
          .containsKey("a pipe: the input has ended");
    }
  }
}
