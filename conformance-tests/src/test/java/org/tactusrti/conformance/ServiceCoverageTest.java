package org.tactusrti.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.RTIambassador;
import java.util.stream.Stream;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.platform.engine.FilterResult;
import org.junit.platform.engine.discovery.ClassNameFilter;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.PostDiscoveryFilter;
import org.junit.platform.launcher.TagFilter;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;

/**
 * Looks at what the stories of this module used; overloads count apart. It comes last, and first
 * runs any story that this JVM has not, so that it also works alone.
 */
@Order(Integer.MAX_VALUE)
class ServiceCoverageTest {
  @Test
  void everyServiceSucceedsAndEveryCallbackOccursInSomeStory() {
    assertThat(RTIambassador.class.getMethods()).hasSize(172);
    PostDiscoveryFilter yetToRun =
        test -> FilterResult.includedIf(StoryRecorder.isStoryYetToRun(test.getSource()));
    var summary = new SummaryGeneratingListener();

    LauncherFactory.create()
        .execute(
            LauncherDiscoveryRequestBuilder.request()
                .selectors(DiscoverySelectors.selectPackage(getClass().getPackageName()))
                .filters(
                    ClassNameFilter.includeClassNamePatterns(".*Test"),
                    TagFilter.excludeTags("thorough"),
                    yetToRun)
                .build(),
            summary);

    assertThat(summary.getSummary().getFailures())
        .extracting(failure -> failure.getTestIdentifier().getDisplayName())
        .isEmpty();
    assertThat(
            Stream.of(RTIambassador.class, FederateAmbassador.class)
                .flatMap(ambassador -> Stream.of(ambassador.getMethods()))
                .filter(method -> !StoryRecorder.wasUsed(method)))
        .extracting(
            method ->
                method.getName()
                    + Stream.of(method.getParameterTypes()).map(Class::getSimpleName).toList())
        .as("exercised by no story")
        .isEmpty();
  }
}
