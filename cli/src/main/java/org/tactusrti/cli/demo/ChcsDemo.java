package org.tactusrti.cli.demo;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.tactusrti.cli.run.AutoPlacement;
import org.tactusrti.devs.Outcome;
import org.tactusrti.devsfederate.Rollbacks;

/** The results of the health-care demo: the keys of its JSON object. */
record ChcsDemo(
    long treated,
    long rollbacks,
    long roundsUndone,
    long retractions,
    int federates,
    double maxLoadOverMean,
    double cutShare,
    double time) {
  static ChcsDemo of(Outcome outcome, AutoPlacement cut, Rollbacks undone) {
    long treated =
        outcome.results().entrySet().stream()
            .filter(result -> result.getKey().endsWith(".treated"))
            .mapToLong(result -> result.getValue().longValue())
            .sum();
    return new ChcsDemo(
        treated,
        undone.count(),
        undone.rounds(),
        undone.retractions(),
        cut.placement().federates().size(),
        cut.maxLoadOverMean(),
        cut.cutShare(),
        outcome.time());
  }

  List<String> account(double referral, boolean optimistic) {
    List<String> lines = new ArrayList<>();
    lines.add("75 health centres in four tiers each have a village and a hospital.");
    lines.add(
        String.format(
            Locale.ROOT,
            "Hospitals send %.0f %% of their patients up a tier, at once. In %.1f hours they treated %,d.",
            100 * referral,
            time,
            treated));
    lines.add(
        String.format(
            Locale.ROOT,
            "HIPART cuts the model in %d: the largest load is %.2f times the mean, and %.2f %% of the messages cross.",
            federates,
            maxLoadOverMean,
            100 * cutShare));
    if (optimistic) {
      lines.add(
          String.format(
              Locale.ROOT,
              "Running ahead cost %,d rollbacks, which undid %,d rounds and retracted %,d messages.",
              rollbacks,
              roundsUndone,
              retractions));
    }
    return lines;
  }
}
