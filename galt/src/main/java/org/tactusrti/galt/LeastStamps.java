package org.tactusrti.galt;

import hla.rti1516e.LogicalTime;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tactusrti.time.galt.Bound;
import org.tactusrti.time.galt.TimeAxis;

/** The least timestamp of each batch that a member has not acknowledged, and the least of all. */
final class LeastStamps<T extends LogicalTime<T, ?>> {
  private final Ranking<T, Batch> ranking;
  private final Map<Batch, Ranking<T, Batch>.Place> places = new HashMap<>();

  LeastStamps(TimeAxis<T> axis) {
    ranking = new Ranking<>(axis);
  }

  void add(Batch batch, Bound<T> stamp) {
    Ranking<T, Batch>.Place place = places.get(batch);
    if (place == null) {
      place = ranking.place(batch);
      places.put(batch, place);
    }
    place.rank(place.bound().min(stamp));
  }

  void remove(Batch batch) {
    Ranking<T, Batch>.Place place = places.remove(batch);
    if (place != null) {
      place.withdraw();
    }
  }

  @Nullable Bound<T> of(Batch batch) {
    Ranking<T, Batch>.Place place = places.get(batch);
    return place == null ? null : place.bound();
  }

  /** The end of time if there is no batch. */
  Bound<T> least() {
    return ranking.least();
  }
}
