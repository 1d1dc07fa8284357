package org.tactusrti.rtiexec;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.junit.jupiter.api.Test;
import org.tactusrti.wire.proto.OperatorRequest;

class ProcessChannelTest {
  @Test
  void aMessageIsFoundAfterWhatTheJvmPrintedOnTheSameLine() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    bytes.writeBytes("[gc] no end of line".getBytes(UTF_8));
    new ProcessChannel(InputStream.nullInputStream(), bytes)
        .write(OperatorRequest.newBuilder().setSubject("a\nb"));

    ProcessChannel pipe =
        new ProcessChannel(
            new ByteArrayInputStream(bytes.toByteArray()), OutputStream.nullOutputStream());
    assertThat(pipe.read(OperatorRequest.parser()).getSubject()).isEqualTo("a\nb");
    assertThat(pipe.read(OperatorRequest.parser())).isNull();
  }
}
