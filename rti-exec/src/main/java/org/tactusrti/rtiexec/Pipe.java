package org.tactusrti.rtiexec;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Base64;
import org.jspecify.annotations.Nullable;
import org.tactusrti.wire.proto.Frame;

/**
 * Frames between the daemon and a FedExec process, over that process's standard input and output.
 * Each is a marked line, since a JVM option or a plug-in can print to the same stream.
 */
final class Pipe {
  private static final String MARK = "tactus-frame ";

  private final BufferedReader in;
  private final PrintStream out;

  Pipe(InputStream in, OutputStream out) {
    this.in = new BufferedReader(new InputStreamReader(in, UTF_8));
    this.out = new PrintStream(out, false, UTF_8);
  }

  /** A failure to write is not reported here: it shows as the end of the other direction. */
  void write(Frame.Builder frame) {
    out.println(MARK + Base64.getEncoder().encodeToString(frame.build().toByteArray()));
    out.flush();
  }

  /** The next frame, or null once the other process has gone. */
  @Nullable Frame read() throws IOException {
    for (String line; (line = in.readLine()) != null; ) {
      int mark = line.indexOf(MARK);
      if (mark >= 0) {
        return Frame.parseFrom(Base64.getDecoder().decode(line.substring(mark + MARK.length())));
      }
      System.err.println(line);
    }
    return null;
  }
}
