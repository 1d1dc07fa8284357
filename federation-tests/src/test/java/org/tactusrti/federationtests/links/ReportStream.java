package org.tactusrti.federationtests.links;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tactusrti.federationtests.fixture.Conditions.eventually;

import hla.rti1516e.OrderType;
import java.io.IOException;
import java.util.List;
import org.tactusrti.federationtests.fixture.Jvm;

/** A {@link StreamSender} and a {@link StreamReceiver}, each in a JVM with the drop-in jar. */
record ReportStream(Jvm sender, Jvm receiver) {

  /** The arguments of {@code java} for either. */
  static List<String> arguments(Class<?> program, String settings, OrderType order) {
    return List.of("-cp", Jvm.classPath(), program.getName(), settings, order.name());
  }

  /** Lets the reports flow, and waits until they do. */
  ReportStream start() throws IOException, InterruptedException {
    sender.expect("joined");
    receiver.expect("joined");
    receiver.proceed();
    receiver.expect("ready");
    sender.proceed();
    awaitMoreReports();
    return this;
  }

  /** Waits for thousands more, which is far more than a federate sends before it asks for links. */
  void awaitMoreReports() {
    int lines = receiver.printed().size();
    eventually(() -> assertThat(receiver.printed()).hasSizeGreaterThan(lines + 1));
    assertThat(receiver.printed())
        .last()
        .asString()
        .as("%s", receiver.printed())
        .startsWith("so far: ");
  }

  /** Stops the sender, and checks that every report has come and nothing else was printed. */
  void finish() throws InterruptedException {
    sender.proceed();
    assertThat(sender.finish()).containsExactly("reports: " + awaitReportCount());
  }

  /** Waits for the receiver to end well, and returns how many reports came, all in order. */
  int awaitReportCount() throws InterruptedException {
    List<String> rest =
        receiver.finish().stream().filter(line -> !line.startsWith("so far: ")).toList();
    assertThat(rest).singleElement().asString().startsWith("reports: ");
    return Integer.parseInt(rest.get(0).replace("reports: ", ""));
  }
}
