package org.tactusrti.wire.net;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.tactusrti.wire.proto.LinkOffer;

/** Two ends of a link, and a folder for shared memory that no other test uses. */
abstract class WithRingFolder {
  @TempDir Path folder;
  @AutoClose final LinkEnd listener = new LinkEnd();
  @AutoClose final LinkEnd dialer = new LinkEnd();

  @BeforeEach
  void chooseFolder() {
    System.setProperty(RingFolder.PROPERTY, folder.toString());
  }

  @AfterEach
  void forgetFolder() {
    System.clearProperty(RingFolder.PROPERTY);
  }

  Path folderOf(LinkOffer offer) {
    String text = offer.getSharedMemory().toStringUtf8();
    return folder.resolve(text.substring(text.indexOf('\n') + 1));
  }

  /** Dials only so far that the listener has made the rings. */
  SocketChannel showKey(LinkOffer offer) throws IOException {
    SocketChannel socket =
        SocketChannel.open(UnixDomainSocketAddress.of(folderOf(offer).resolve("bell")));
    byte[] key = LinkEnd.TERMS.getKey().toByteArray();
    socket.write(ByteBuffer.allocate(2 + key.length).putChar((char) key.length).put(key).flip());
    assertThat(socket.read(ByteBuffer.allocate(2))).isEqualTo(2);
    assertThat(folderOf(offer).resolve("rings")).hasSize(RingFile.BYTES);
    return socket;
  }
}
