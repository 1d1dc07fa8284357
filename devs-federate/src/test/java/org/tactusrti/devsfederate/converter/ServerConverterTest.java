package org.tactusrti.devsfederate.converter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tactusrti.devs.ModelException;
import org.tactusrti.devs.Simulator;
import org.tactusrti.devs.TypeOf;
import org.tactusrti.devsfederate.converter.Server.Reply;

class ServerConverterTest {
  private static final Server<String, String> TAKES_ITS_LENGTH =
      (word, now, random) -> new Reply<>(word + " of " + now, word.length());

  private static ServerConverter<String, String> converter(Server<String, String> server) {
    return new ServerConverter<>(String.class, String.class, server);
  }

  /** Asks at times 1, 2, 3 and so on. */
  private static List<String> ask(ServerConverter<String, String> model, String... requests) {
    List<String> results = new ArrayList<>();
    try (Simulator simulator = Simulator.of(model).start()) {
      simulator.listen(model.out, (value, arrival) -> results.add(value + " at " + arrival.time()));
      for (int i = 0; i < requests.length; i++) {
        simulator.inject(model.in, requests[i], i + 1);
      }
      simulator.runUntil(Double.POSITIVE_INFINITY);
    }
    return results;
  }

  @Test
  void overlappingRequestsEndEachAtItsOwnTimeAndTiesInOrder() {
    assertThat(ask(converter(TAKES_ITS_LENGTH), "long", "a", "ab", ""))
        .containsExactly(
            "a of 2.0 at 3.0", " of 4.0 at 4.0", "long of 1.0 at 5.0", "ab of 3.0 at 5.0");
  }

  @Test
  void theNextEventIsTheTimeThatTheServerGave() {
    var model =
        new ServerConverter<>(
            new TypeOf<List<String>>() {},
            new TypeOf<Integer>() {},
            (words, now, random) -> new Reply<>(words.size(), 2.5));
    try (Simulator simulator = Simulator.of(model).start()) {
      simulator.inject(model.in, List.of("a"), 1);
      simulator.step();
      assertThat(simulator.next().time()).isEqualTo(3.5);
    }
  }

  @Test
  void aLeastDelayKeepsArrivalTimesAndIsChecked() {
    var model = converter(TAKES_ITS_LENGTH);
    model.out.withLeastDelay(1);
    assertThat(ask(model, "long", "a")).containsExactly("long of 1.0 at 5.0", "a of 2.0 at 3.0");

    var hasty = converter(TAKES_ITS_LENGTH);
    hasty.out.withLeastDelay(2);
    assertThatThrownBy(() -> ask(hasty, "a")).hasMessageContaining("at least 2.0");
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1, Double.NaN, Double.POSITIVE_INFINITY})
  void aBadServiceTimeNamesTheModel(double time) {
    assertThatThrownBy(() -> ask(converter((job, now, random) -> new Reply<>(job, time)), "job"))
        .isInstanceOf(ModelException.class)
        .hasMessageStartingWith("model ServerConverter at time 1.0: the server gave " + time);
  }

  @Test
  void aFailingServerNamesTheModelAndTheRequest() {
    IOException failure = new IOException("no licence");
    assertThatThrownBy(
            () ->
                ask(
                    converter(
                        (job, now, random) -> {
                          throw failure;
                        }),
                    "job"))
        .hasMessageStartingWith("model ServerConverter at time 1.0: the server failed on job")
        .hasRootCause(failure);
    assertThatThrownBy(() -> ask(converter((job, now, random) -> null), "job"))
        .hasMessageContaining("its reply was null");
  }
}
