package org.tactusrti.rtiexec;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.protobuf.MessageLite;
import com.google.protobuf.Parser;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Base64;
import org.jspecify.annotations.Nullable;

/**
 * Messages between the daemon and a FedExec process, over that process's standard input and output.
 * Each is a marked line, since a JVM option or a plug-in can print to the same stream.
 */
final class ProcessChannel {
  private static final String MARK = "tactus-frame ";

  private final BufferedReader in;
  private final PrintStream out;

  ProcessChannel(InputStream in, OutputStream out) {
    this.in = new BufferedReader(new InputStreamReader(in, UTF_8));
    this.out = new PrintStream(out, false, UTF_8);
  }

  /** A failure to write is not reported here: it shows as the end of the other direction. */
  void write(MessageLite.Builder message) {
    out.println(MARK + Base64.getEncoder().encodeToString(message.build().toByteArray()));
    out.flush();
  }

  /** The next message, or null once the other process has gone. */
  <M> @Nullable M read(Parser<M> parser) throws IOException {
    for (String line; (line = in.readLine()) != null; ) {
      int mark = line.indexOf(MARK);
      if (mark >= 0) {
        return parser.parseFrom(Base64.getDecoder().decode(line.substring(mark + MARK.length())));
      }
      System.err.println(line);
    }
    return null;
  }
}
