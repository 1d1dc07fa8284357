package org.tactusrti.rtiexec;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tactusrti.wire.Link;
import org.tactusrti.wire.Packet;
import org.tactusrti.wire.Refused;
import org.tactusrti.wire.proto.Create;
import org.tactusrti.wire.proto.Frame;
import org.tactusrti.wire.proto.LinkMode;
import org.tactusrti.wire.proto.Refusal;

class DirectoryLinksTest {
  @ParameterizedTest
  @CsvSource({"LINKS_HUB, LINKS_DIRECT", "LINKS_AUTO, LINKS_HUB", "LINKS_DIRECT, LINKS_AUTO"})
  void theDaemonChoosesTheLinksWhateverTheCreatorSent(LinkMode daemon, LinkMode creator) {
    List<LinkMode> started = new ArrayList<>();
    Execution.Starter starter =
        create -> {
          started.add(create.getLinks());
          return CompletableFuture.failedFuture(new Refused(Refusal.Reason.OTHER, "not now"));
        };
    Link deaf =
        (Link)
            Proxy.newProxyInstance(
                Link.class.getClassLoader(),
                new Class<?>[] {Link.class},
                (link, method, arguments) -> null);

    new Directory(Runnable::run, starter, "mattern", daemon, 1)
        .accept(deaf)
        .receive(Packet.of(Frame.newBuilder().setCreate(Create.newBuilder().setLinks(creator))));

    assertThat(started).containsExactly(daemon);
  }
}
