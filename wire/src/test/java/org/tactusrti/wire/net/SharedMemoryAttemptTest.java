package org.tactusrti.wire.net;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import com.google.protobuf.ByteString;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.Permission;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnJre;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.api.condition.OS;
import org.tactusrti.wire.proto.LinkOffer;

/** How a shared-memory link is made, and what is said and left when it is not. */
@EnabledOnOs(value = OS.LINUX, disabledReason = "it reads /proc and POSIX permissions")
class SharedMemoryAttemptTest extends WithRingFolder {
  @Test
  void anOpenLinkHasNoNamesAndTheFedExecsLimitsButForSilence() {
    dialer.linkTo(listener);

    assertThat(folder).isEmptyDirectory();
    assertThat(dialer.link().limits())
        .isEqualTo(LinkEnd.FED_EXEC.limits().withSilence(PeerAttempt.SILENCE));
  }

  @Test
  void theFolderAndTheRingsArePrivateToTheUser() throws IOException {
    LinkOffer offer = listener.listen();
    try (SocketChannel socket = showKey(offer)) {
      assertThat(permissions(folderOf(offer))).isEqualTo("rwx------");
      assertThat(permissions(folderOf(offer).resolve("rings"))).isEqualTo("rw-------");
      socket.shutdownOutput();
    }

    assertThat(listener.reason()).isEqualTo("no shared memory: the other federate hung up");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aWrongKeyIsRefusedAndTheRightOneStillGetsIn() {
    LinkOffer offer = listener.listen();
    try (LinkEnd stranger = new LinkEnd()) {
      stranger.dial(
          LinkEnd.TERMS.toBuilder()
              .setKey(ByteString.copyFromUtf8("a guess"))
              .setOffer(offer)
              .build());
      assertThat(stranger.reason()).endsWith("the key is wrong");
    }
    assertThat(folderOf(offer).resolve("rings")).doesNotExist();

    dialer.dial(offer);
    assertThat(listener.link()).isNotNull();
  }

  @Test
  void aFolderThatOthersCanEnterIsNotDialled() throws IOException {
    LinkOffer offer = listener.listen();
    Files.setPosixFilePermissions(folderOf(offer), PosixFilePermissions.fromString("rwxr-xr-x"));

    dialer.dial(offer);
    assertThat(dialer.reason()).endsWith("is not a folder that is private to this user");
  }

  @Test
  void aSymbolicLinkIsNeitherDialledNorSwept() throws IOException {
    Path real = folderOf(listener.listen());
    Files.createSymbolicLink(folder.resolve("tactus-link-0"), real);
    Files.createSymbolicLink(folder.resolve(real.getFileName() + "-0"), real);

    dialer.dial(offer(RingFolder.HOST, "tactus-link-0"));
    assertThat(dialer.reason()).endsWith("is not a folder that is private to this user");
    RingFolder.create();
    assertThat(real.resolve("bell")).exists();
  }

  @Test
  void anOfferCannotNameAnotherPlace() {
    dialer.dial(offer(RingFolder.HOST, "tactus-link-0/../elsewhere"));

    assertThat(dialer.reason()).isEqualTo("no shared memory: the offer is malformed");
  }

  @Test
  void anOfferFromAnotherHostIsNotDialled() {
    dialer.dial(offer("another boot", folderOf(listener.listen()).getFileName().toString()));

    assertThat(dialer.reason())
        .isEqualTo("no shared memory: the other federate is on another host");
  }

  /** Whoever knows it can pass for a federate on this host in an offer of TCP. */
  @Test
  void anOfferDoesNotRevealTheBootId() throws IOException {
    String bootId = Files.readAllLines(Path.of("/proc/sys/kernel/random/boot_id")).get(0);

    assertThat(listener.listen().getSharedMemory().toStringUtf8()).doesNotContain(bootId);
  }

  @Test
  @EnabledOnJre(value = JRE.JAVA_17, disabledReason = "later ones allow no security manager")
  @SuppressWarnings("removal")
  void underASecurityManagerAnAttemptFailsAndNothingIsThrown() {
    LinkOffer offer = listener.listen();
    try (LinkEnd confined = new LinkEnd()) {
      System.setSecurityManager(
          new SecurityManager() {
            @Override
            public void checkPermission(Permission wanted) {
              if (wanted.getName().equals("accessUnixDomainSocket")) {
                throw new SecurityException(wanted.toString());
              }
            }
          });

      assertThat(confined.listen()).isEqualTo(LinkOffer.getDefaultInstance());
      dialer.dial(offer);
      assertThat(confined.reason()).isEqualTo(dialer.reason()).contains("security manager");
    } finally {
      System.setSecurityManager(null);
    }
  }

  @Test
  void aMissingFolderIsNamedAfterTheCallHasReturned() {
    System.setProperty(RingFolder.PROPERTY, folder.resolve("missing").toString());

    listener.caller.call(
        transport -> {
          assertThat(transport.peers().listen(LinkEnd.TERMS, LinkEnd.FED_EXEC, listener).offer())
              .isEqualTo(LinkOffer.getDefaultInstance());
          assertThat(listener.loss).isNotDone();
        });
    assertThat(listener.reason()).contains("no folder " + folder + "/missing", "TACTUS_SHM_DIR");
  }

  @Test
  void aPathTooLongForASocketIsNamed() throws IOException {
    Path deep = Files.createDirectory(folder.resolve("x".repeat(100)));
    System.setProperty(RingFolder.PROPERTY, deep.toString());

    listener.listen();
    assertThat(listener.reason()).contains("cannot listen at " + deep, "too long");
    assertThat(deep).isEmptyDirectory();
  }

  @Test
  void anAttemptFailsByItselfUnlessItIsCancelled() {
    dialer.listen();
    dialer.caller.call(unused -> dialer.attempt.cancel());
    listener.listen();

    assertThat(listener.reason()).isEqualTo("the other federate did not answer in 5 s");
    assertThat(dialer.loss).isNotDone();
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void closingTheTransportEndsItsAttempts() {
    listener.listen();
    listener.close();

    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void onlyOldFoldersOfAnotherNamespaceAreSwept() throws IOException {
    var ownerOnly = RingFolder.permissions(folder, "rwx------");
    Path fresh = Files.createDirectory(folder.resolve("tactus-link-0-1-a"), ownerOnly);
    Path old = Files.createDirectory(folder.resolve("tactus-link-0-1-b"), ownerOnly);
    Path unrelated = Files.createDirectory(folder.resolve("other"), ownerOnly);
    Files.setLastModifiedTime(old, FileTime.from(Instant.EPOCH));
    Files.setLastModifiedTime(unrelated, FileTime.from(Instant.EPOCH));

    dialer.linkTo(listener);
    try (Stream<Path> left = Files.list(folder)) {
      assertThat(left).containsExactlyInAnyOrder(fresh, unrelated);
    }
  }

  @Test
  void anInterruptedThreadCanMapTheRingsAndStaysInterrupted() throws IOException {
    Thread.currentThread().interrupt();
    ByteBuffer mapping = RingFile.create(folder.resolve("rings"));

    assertThat(Thread.interrupted()).isTrue();
    assertThat(mapping.capacity()).isEqualTo(RingFile.BYTES);
  }

  @Test
  void ringsOfTheWrongSizeAreNotMapped() throws IOException {
    Path file = Files.write(folder.resolve("rings"), new byte[10]);

    assertThatIOException().isThrownBy(() -> RingFile.open(file)).withMessageContaining("10 bytes");
  }

  @Test
  void theMappingsOfClosedLinksDoNotPileUp() throws IOException {
    for (int opened = 0; opened < 3 * RingFile.MOST_RETIRED; ) {
      try (LinkEnd one = new LinkEnd();
          LinkEnd other = new LinkEnd()) {
        one.dial(other.listen());
        opened += one.opened.handle((link, failure) -> link == null ? 0 : 1).join();
      }
      assertThat(Files.readAllLines(Path.of("/proc/self/maps")))
          .filteredOn(line -> line.contains(folder.toString()))
          .hasSizeLessThanOrEqualTo(RingFile.MOST_RETIRED + 2);
    }
  }

  @Test
  void noMappingIsMadeWhileTooManyCannotBeUndone() {
    List<ByteBuffer> held = new ArrayList<>();
    while (held.size() < RingFile.MOST_RETIRED) {
      held.add(ByteBuffer.allocate(0));
      RingFile.retire(held.get(held.size() - 1));
    }

    dialer.dial(listener.listen());
    assertThat(dialer.reason()).endsWith("is still waiting for the garbage collector");
    held.clear();
    System.gc();
  }

  private static LinkOffer offer(String host, String name) {
    return LinkOffer.newBuilder()
        .setSharedMemory(ByteString.copyFromUtf8(host + "\n" + name))
        .build();
  }

  private static String permissions(Path path) throws IOException {
    return PosixFilePermissions.toString(Files.getPosixFilePermissions(path));
  }
}
