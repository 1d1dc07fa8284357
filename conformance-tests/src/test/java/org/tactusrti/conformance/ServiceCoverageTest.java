package org.tactusrti.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.RTIambassador;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.platform.engine.discovery.ClassNameFilter;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.MethodFilter;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.tactusrti.testkit.ServiceUsage;

/** Runs the stories of this module again, and looks at what they used. Overloads count apart. */
class ServiceCoverageTest {
  /** This test, and the long runs, whose many calls assert little about any one. */
  private static final String NOT_STORIES =
      ".*(ServiceCoverage|Simulation|Garbage|Periodic|NullMessage|LongRun|SavedRun|Thousand).*";

  @Test
  void everyServiceSucceedsAndEveryCallbackOccursInSomeStory() {
    ServiceUsage.clear();
    assertThat(ServiceUsage.missing(RTIambassador.class)).hasSize(172);
    var summary = new SummaryGeneratingListener();

    LauncherFactory.create()
        .execute(
            LauncherDiscoveryRequestBuilder.request()
                .selectors(DiscoverySelectors.selectPackage(getClass().getPackageName()))
                .filters(
                    ClassNameFilter.includeClassNamePatterns(".*Test"),
                    ClassNameFilter.excludeClassNamePatterns(NOT_STORIES),
                    MethodFilter.excludeMethodNamePatterns(".*#random.*"))
                .build(),
            summary);

    assertThat(summary.getSummary().getFailures())
        .extracting(failure -> failure.getTestIdentifier().getDisplayName())
        .isEmpty();
    assertThat(
            Stream.of(RTIambassador.class, FederateAmbassador.class)
                .flatMap(ambassador -> ServiceUsage.missing(ambassador).stream()))
        .extracting(
            method ->
                method.getName()
                    + Stream.of(method.getParameterTypes()).map(Class::getSimpleName).toList())
        .as("exercised by no story")
        .isEmpty();
  }
}
