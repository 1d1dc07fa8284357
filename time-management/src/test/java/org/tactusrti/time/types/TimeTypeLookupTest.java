package org.tactusrti.time.types;

import static hla.rti1516e.LogicalTimeFactoryFactory.getAvailableLogicalTimeFactories;
import static hla.rti1516e.LogicalTimeFactoryFactory.getLogicalTimeFactory;
import static org.assertj.core.api.Assertions.assertThat;

import hla.rti1516e.TimeQueryReturn;
import hla.rti1516e.time.HLAfloat64TimeFactory;
import org.junit.jupiter.api.Test;

class TimeTypeLookupTest {
  @Test
  void findsATypeByNameOrInterface() {
    assertThat(getLogicalTimeFactory("HLAinteger64Time")).isInstanceOf(Integer64TimeFactory.class);
    assertThat(getLogicalTimeFactory(HLAfloat64TimeFactory.class))
        .isInstanceOf(Float64TimeFactory.class);
    assertThat(getLogicalTimeFactory("Sundial")).isNull();
  }

  @Test
  void noNameMeansFloatTime() {
    assertThat(getLogicalTimeFactory("")).isInstanceOf(Float64TimeFactory.class);
    assertThat(getLogicalTimeFactory((String) null)).isInstanceOf(Float64TimeFactory.class);
  }

  @Test
  void aTypeThatBothLoadersSeeIsListedOnce() {
    assertThat(getAvailableLogicalTimeFactories())
        .filteredOn(Float64TimeFactory.class::isInstance)
        .hasSize(1);
  }

  @Test
  void findsTypesFromAThreadWhoseLoaderHasNone() {
    Thread thread = Thread.currentThread();
    ClassLoader original = thread.getContextClassLoader();
    thread.setContextClassLoader(ClassLoader.getPlatformClassLoader());
    try {
      assertThat(getLogicalTimeFactory("HLAfloat64Time")).isInstanceOf(Float64TimeFactory.class);
    } finally {
      thread.setContextClassLoader(original);
    }
  }

  @Test
  void undefinedAnswersToAQueryAreAllEqual() {
    var undefined = new TimeQueryReturn(false, null);
    var stale = new TimeQueryReturn(false, new Float64Time(3));

    assertThat(undefined).isEqualTo(stale).hasSameHashCodeAs(stale).hasToString("undefined");
    assertThat(new TimeQueryReturn(true, new Float64Time(3)))
        .isEqualTo(new TimeQueryReturn(true, new Float64Time(3)))
        .isNotEqualTo(stale)
        .hasToString("3.0");
  }
}
