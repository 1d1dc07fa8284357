package org.tactusrti.devsfederate.mapping;

import java.util.ArrayList;
import java.util.List;
import org.tactusrti.devs.Atomic;
import org.tactusrti.devs.Input;
import org.tactusrti.devs.Output;

/** Answers each order and ship after a fixed delay, and logs every bag. */
final class Crane extends Atomic {
  record Order(int id, double tons) {}

  record Ship(int berth, String name, double depth) {}

  final Input<Order> orders = input("orders", Order.class);
  final Input<Ship> ships = input("ships", Ship.class);
  final Input<String> notes = input("notes", String.class);
  final Output<Order> done = output("done", Order.class);
  final Output<Integer> lifts = output("lifts", Integer.class);
  final Output<Ship> tugs = output("tugs", Ship.class);

  final List<String> log = new ArrayList<>();
  private final double delay;
  private List<Order> taken = List.of();
  private List<Ship> met = List.of();
  private int count;

  Crane(double delay) {
    this.delay = delay;
    done.withLeastDelay(delay);
    lifts.withLeastDelay(delay);
    tugs.withLeastDelay(delay);
  }

  /** Has an order of its own to report at this time. */
  Crane busyUntil(double time) {
    taken = List.of(new Order(0, 0));
    holdUntil(time);
    return this;
  }

  @Override
  protected void external(double elapsed) {
    for (Input<?> port : List.of(orders, ships, notes)) {
      if (!port.isEmpty()) {
        log.add(now() + " " + port.values());
      }
    }
    taken = orders.values();
    met = ships.values();
    count += taken.size();
    holdFor(0);
  }

  @Override
  protected void confluent() {
    log.add(now() + " confluent");
    super.confluent();
  }

  @Override
  protected void output() {
    taken.forEach(order -> done.sendAfter(delay, order));
    met.forEach(ship -> tugs.sendAfter(delay, new Ship(ship.berth(), "tug of " + ship.name(), 1)));
    if (!taken.isEmpty()) {
      lifts.sendAfter(delay, count);
    }
  }
}
