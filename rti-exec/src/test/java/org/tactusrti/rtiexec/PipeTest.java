package org.tactusrti.rtiexec;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.junit.jupiter.api.Test;
import org.tactusrti.wire.proto.Frame;

class PipeTest {
  @Test
  void aFrameIsFoundAfterWhatTheJvmPrintedOnTheSameLine() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    bytes.writeBytes("[gc] no end of line".getBytes(UTF_8));
    new Pipe(InputStream.nullInputStream(), bytes).write(Frame.newBuilder().setDestroy("a\nb"));

    Pipe pipe =
        new Pipe(new ByteArrayInputStream(bytes.toByteArray()), OutputStream.nullOutputStream());
    assertThat(pipe.read().getDestroy()).isEqualTo("a\nb");
    assertThat(pipe.read()).isNull();
  }
}
