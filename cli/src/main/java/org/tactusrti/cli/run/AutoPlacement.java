package org.tactusrti.cli.run;

import hla.rti1516e.RtiFactoryFactory;
import hla.rti1516e.encoding.EncoderFactory;
import hla.rti1516e.exceptions.RTIinternalError;
import java.lang.reflect.Type;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tactusrti.devs.partition.Costs;
import org.tactusrti.devs.partition.Hipart;
import org.tactusrti.devs.partition.ModelCut;
import org.tactusrti.devs.partition.ModelTree;
import org.tactusrti.devs.partition.Partitioner;
import org.tactusrti.devs.partition.Profile;
import org.tactusrti.devsfederate.codec.ValueCodec;
import org.tactusrti.devsfederate.placement.Placement;

/** A placement that Tactus finds by itself, and how good it is. */
public final class AutoPlacement {
  private final ModelTree tree;
  private final ModelCut cut;
  private final List<String> federates;

  private AutoPlacement(ModelTree tree, ModelCut cut) {
    this.tree = tree;
    this.cut = cut;
    int count = cut.partitioning().loads().size();
    // Padded, so that they sort as numbers do.
    String name = "part%0" + Integer.toString(count).length() + "d";
    federates =
        IntStream.rangeClosed(1, count).mapToObj(i -> String.format(Locale.ROOT, name, i)).toList();
  }

  /**
   * By HIPART, from the event counts of a short sequential run, so that it repeats.
   *
   * @param federates the most that it may use, at least 1
   * @throws ModelException if the model is at fault, or cannot be cut into so many parts
   */
  public static AutoPlacement of(Scenario scenario, int federates) {
    return of(new CostSource.Profiled(new Profile()).costs(scenario), new Hipart(), federates);
  }

  /** Finds a placement from any costs. It cuts no coupling whose type cannot cross federates. */
  static AutoPlacement of(Costs costs, Partitioner partitioner, int federates) {
    EncoderFactory encoders = encoders();
    Map<Type, Boolean> known = new HashMap<>();
    ModelTree tree;
    try {
      tree =
          new ModelTree(
              costs, port -> known.computeIfAbsent(port.type(), type -> canCross(type, encoders)));
    } catch (IllegalArgumentException tooLarge) {
      throw new UnusableModel(String.valueOf(tooLarge.getMessage()));
    }
    return new AutoPlacement(tree, tree.cut(partitioner, federates));
  }

  private static EncoderFactory encoders() {
    try {
      return RtiFactoryFactory.getRtiFactory().getEncoderFactory();
    } catch (RTIinternalError e) {
      throw new IllegalStateException(e.getMessage(), e);
    }
  }

  private static boolean canCross(Type type, EncoderFactory encoders) {
    try {
      var unused = ValueCodec.of(type, encoders);
      return true;
    } catch (IllegalArgumentException noEncoding) {
      return false;
    }
  }

  public Placement placement() {
    List<List<String>> paths = cut.paths();
    Map<String, List<String>> byFederate = new HashMap<>();
    for (int i = 0; i < paths.size(); i++) {
      byFederate.put(federates.get(i), paths.get(i));
    }
    return Placement.of(byFederate);
  }

  /** The name of each partition of {@link #cut}. There may be fewer than were asked for. */
  List<String> federates() {
    return federates;
  }

  /** The most computation on a federate, over an equal share among as many as were asked for. */
  public double maxLoadOverMean() {
    return cut.partitioning().maxLoadOverMean();
  }

  /** The share of the messages between atomic models that cross federates. */
  public double cutShare() {
    return cut.cutShare();
  }

  ModelCut cut() {
    return cut;
  }

  /** Why some models had to stay together, if any had to. */
  Optional<String> bonds() {
    return tree.whyInseparable();
  }
}
