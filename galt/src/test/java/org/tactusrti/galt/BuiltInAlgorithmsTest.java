package org.tactusrti.galt;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import org.junit.jupiter.api.Test;
import org.tactusrti.time.Plugins;
import org.tactusrti.time.galt.GaltAlgorithm;

class BuiltInAlgorithmsTest {
  @Test
  void eachIsFoundByTheNameThatItGives() {
    List<GaltAlgorithm> listed = new ArrayList<>();
    ServiceLoader.load(GaltAlgorithm.class).forEach(listed::add);

    assertThat(listed)
        .hasSize(3)
        .allSatisfy(
            algorithm ->
                assertThat(Plugins.algorithm(algorithm.name(), getClass().getClassLoader()))
                    .hasSameClassAs(algorithm));
  }
}
