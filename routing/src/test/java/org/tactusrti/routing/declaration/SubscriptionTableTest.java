package org.tactusrti.routing.declaration;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.tactusrti.routing.Bits;
import org.tactusrti.routing.region.RegionUse;

class SubscriptionTableTest {
  private static final int VEHICLE = 5;
  private final SubscriptionTable table = new SubscriptionTable();

  private static SubscriptionChange change(
      int attribute, int region, boolean remove, boolean passive) {
    return new SubscriptionChange(
        true,
        VEHICLE,
        List.of(new RegionUse(List.of(attribute), List.of(region))),
        remove,
        passive,
        "");
  }

  @Test
  void anotherRegionOnTheSameTermsMattersOnlyWithinThatRegion() {
    assertThat(table.apply(change(1, 7, false, false))).isTrue();
    assertThat(table.apply(change(1, 8, false, false))).isFalse();
    assertThat(table.apply(change(1, 9, false, true))).isTrue();
    assertThat(table.apply(change(1, SubscriptionTable.DEFAULT_REGION, false, false))).isTrue();
  }

  @Test
  void anAttributeIsSubscribedUntilItsLastRegionIsRemoved() {
    table.apply(change(1, 7, false, false));
    table.apply(change(1, 8, false, true));

    table.apply(change(1, 7, true, false));
    assertThat(Bits.list(table.attributes(VEHICLE))).containsExactly(1);
    assertThat(table.isActive(VEHICLE, 1)).isFalse();
    assertThat(table.uses(7)).isFalse();

    table.apply(change(1, 8, true, false));
    assertThat(table.classes()).isEmpty();
    assertThat(table.weight()).isZero();
  }

  @Test
  void itsDescriptionBuildsTheSameTable() {
    table.apply(change(1, 7, false, false));
    table.apply(change(1, 8, false, true));
    table.apply(change(2, 7, false, false));

    SubscriptionTable copy = new SubscriptionTable();
    table.describe(true).forEach(copy::apply);

    assertThat(copy.regions(VEHICLE, 1)).hasSize(2).isEqualTo(table.regions(VEHICLE, 1));
    assertThat(copy.regions(VEHICLE, 2)).hasSize(1).isEqualTo(table.regions(VEHICLE, 2));
  }
}
