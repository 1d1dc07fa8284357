package org.tactusrti.examples.e06cqn;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.tactusrti.devs.Coupled;
import org.tactusrti.devs.Input;
import org.tactusrti.devs.Output;
import org.tactusrti.devs.Port;

/** Lines of servers in tandem. A switch at the end of each sends a job to the start of any line. */
public final class Cqn extends Coupled {
  /**
   * What {@code tactus run --set NAME=VALUE} can change: servers are per line, and jobs per server.
   */
  public record Parameters(int lines, int servers, int jobs) {
    public Parameters {
      if (lines < 1 || servers < 1 || jobs < 1) {
        throw new IllegalArgumentException("the lines, servers and jobs must each be at least 1");
      }
    }

    /** The defaults. */
    public Parameters() {
      this(4, 8, 2);
    }
  }

  public Cqn(Parameters parameters) {
    List<Line> lines =
        IntStream.rangeClosed(1, parameters.lines())
            .mapToObj(i -> add("line" + i, new Line(parameters)))
            .toList();
    for (Line from : lines) {
      for (int to = 0; to < lines.size(); to++) {
        couple(from.out.get(to), lines.get(to).in);
      }
    }
  }

  private static final class Line extends Coupled {
    final Input<Integer> in = input("in", Integer.class);
    final List<Output<Integer>> out = new ArrayList<>();

    Line(Parameters parameters) {
      Port<Integer> last = in;
      for (int i = 1; i <= parameters.servers(); i++) {
        QueueServer server = add("server" + i, new QueueServer(parameters.jobs()));
        couple(last, server.in);
        last = server.out;
      }
      JobSwitch points = add("switch", new JobSwitch(parameters.lines()));
      couple(last, points.in);
      for (Output<Integer> way : points.out) {
        out.add(output(way.name(), Integer.class));
        couple(way, out.get(out.size() - 1));
      }
    }
  }
}
