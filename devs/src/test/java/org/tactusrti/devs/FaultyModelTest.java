package org.tactusrti.devs;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each fault names the model's path. */
class FaultyModelTest {
  private static final class Shop extends Coupled {
    final Input<String> in = input("in", String.class);
    final Input<Integer> count = input("count", Integer.class);
    final Output<String> out = output("out", String.class);
  }

  private final Coupled top = new Coupled();
  private final Shop shop = top.add("shop", new Shop());
  private final Probe till = shop.add("till", new Probe(2));

  private void assertFails(String message) {
    assertThatThrownBy(() -> Simulator.of(top).run())
        .isInstanceOf(ModelException.class)
        .hasMessageStartingWith(message);
  }

  @Test
  @SuppressWarnings("unchecked")
  void mismatchedTypes() {
    shop.couple((Port<String>) (Port<?>) shop.count, till.in);
    assertFails(
        "model shop: cannot couple shop.count to shop.till.in: a java.lang.Integer is not a java.lang.String");
  }

  @Test
  void aCouplingAgainstTheFlow() {
    shop.couple(till.in, till.out);
    assertFails("model shop: cannot couple shop.till.in to shop.till.out: a coupling starts at");
  }

  @Test
  void aCouplingToAModelThatWasNeverAdded() {
    shop.couple(till.out, new Probe().in);
    assertFails(
        "model shop: cannot couple shop.till.out to Probe.in: Probe is not one of its components");
  }

  @Test
  void aCouplingAcrossLevels() {
    top.couple(top.add("street", new Probe()).out, till.in);
    assertFails("model Coupled: cannot couple street.out to shop.till.in: shop.till is not one");
  }

  @Test
  void aCouplingThatLeadsNowhere() {
    top.couple(top.add("street", new Probe()).out, shop.in);
    assertFails(
        "model Coupled: the coupling from street.out dangles: inside shop, port in leads nowhere");
  }

  @Test
  void aCouplingThatNothingFeeds() {
    top.couple(shop.out, top.add("street", new Probe()).in);
    assertFails(
        "model Coupled: the coupling to street.in dangles: inside shop, nothing leads to port out");
  }

  @Test
  void aCouplingMadeTwice() {
    shop.couple(shop.in, till.in);
    shop.couple(shop.in, till.in);
    assertFails("model shop: shop.in is coupled to shop.till.in twice");
  }

  @Test
  void aNameUsedTwice() {
    shop.add("till", new Probe());
    assertFails("model shop: two components are named till");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "a.b", " a", "a\nb"})
  void aNameThatCannotStandInAPath(String name) {
    shop.add(name, new Probe());
    assertFails("model shop: \"" + name + "\" cannot name a component");
  }

  @Test
  void oneObjectInTwoPlaces() {
    top.add("again", till);
    assertFails("model Coupled: component again is the same object as shop.till");
  }

  @Test
  void aModelInsideItself() {
    shop.add("all", top);
    assertFails("model shop: component all is the same object as Coupled");
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1, Double.NaN})
  void anImpossibleTimeAdvance(double duration) {
    till.onInternal = self -> self.hold(duration);
    assertFails("model shop.till at time 2.0: the time advance is " + duration);
  }

  @Test
  void anImpossibleTimeAdvanceInAConstructor() {
    shop.add("early", new Probe()).hold(-1);
    assertFails("model shop.early at time 0.0: its constructor set a negative or NaN time advance");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-30})
  void anEndlessLoopInNoTime(double duration) {
    till.onInternal = self -> self.hold(duration);
    assertFails("model shop.till at time 2.0: time has stood still for 100000 rounds");
  }

  @Test
  void aDelayBelowThePortsLeast() {
    till.out.withLeastDelay(1);
    assertFails(
        "model shop.till at time 2.0: port out takes a finite delay of at least 1.0, not 0.0");
  }

  @Test
  void outputFromATransition() {
    till.onInternal = self -> self.out.send("now");
    assertFails(
        "model shop.till at time 2.0: port shop.till.out can be sent on only in its own model's output()");
  }

  @Test
  void aTimeAdvanceFromTheOutputFunction() {
    till.onOutput = self -> self.hold(1);
    assertFails(
        "model shop.till at time 2.0: the time advance of shop.till can be set only in its own transitions");
  }

  @Test
  void anExceptionOfTheModelsOwn() {
    till.onInternal =
        self -> {
          throw new ArithmeticException("/ by zero");
        };
    assertFails("model shop.till at time 2.0: java.lang.ArithmeticException: / by zero");
  }

  @Test
  void aClassThatIsMissing() {
    till.onInternal =
        self -> {
          throw new NoClassDefFoundError("com/example/Rates");
        };
    assertFails("model shop.till at time 2.0: java.lang.NoClassDefFoundError: com/example/Rates");
  }

  @Test
  void aSelectThatPicksWhatIsNotDue() {
    shop.add("other", new Probe(2));
    shop.select(due -> top);
    assertFails(
        "model shop at time 2.0: SELECT picked Coupled, which is not among [shop.till, shop.other]");
  }

  @Test
  void aModelRunTwice() {
    Simulator.of(top).run();
    assertFails("model Coupled: it has already been used in a run");
  }
}
