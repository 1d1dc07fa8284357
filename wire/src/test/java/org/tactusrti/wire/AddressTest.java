package org.tactusrti.wire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AddressTest {
  @ParameterizedTest
  @CsvSource({
    "tower, tower:8989",
    "tower.example:7, tower.example:7",
    "' tower : 7 ', tower:7",
    ":7, localhost:7",
    "[::1]:7, [::1]:7"
  })
  void readsWhatUsersWrite(String text, String address) {
    assertThat(Address.parse(text)).hasToString(address).isEqualTo(Address.parse(address));
  }

  @ParameterizedTest
  @CsvSource({"tower:x, HOST:PORT", "two words, HOST:PORT", "tower:65536, 65535"})
  void refusesTheRestWithTheRule(String text, String rule) {
    assertThatThrownBy(() -> Address.parse(text))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(rule);
  }
}
