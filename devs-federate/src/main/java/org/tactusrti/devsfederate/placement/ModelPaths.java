package org.tactusrti.devsfederate.placement;

import static java.util.function.Function.identity;
import static java.util.stream.Collectors.toMap;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import org.tactusrti.devs.Coupled;
import org.tactusrti.devs.Model;

/** Finds the models of one hierarchy by their paths. */
final class ModelPaths {
  private static final int MOST_NAMES_SHOWN = 12;

  private final Model root;
  private final Map<Model, Map<String, Model>> components = new HashMap<>();

  ModelPaths(Model root) {
    this.root = root;
  }

  /** Finds the model at this path. If there is none, the error starts with {@code origin}. */
  Model find(String path, String origin) {
    if (path.equals(root.name()) && !componentsOf(root).containsKey(root.name())) {
      return root;
    }
    Model model = root;
    for (String name : path.split("\\.", -1)) {
      Model inside = componentsOf(model).get(name);
      if (inside == null) {
        throw new IllegalArgumentException(
            origin + "no model has the path " + path + "; " + contents(model));
      }
      model = inside;
    }
    return model;
  }

  private Map<String, Model> componentsOf(Model model) {
    return model instanceof Coupled coupled
        ? components.computeIfAbsent(
            model, first -> coupled.components().stream().collect(toMap(Model::name, identity())))
        : Map.of();
  }

  private String contents(Model model) {
    Collection<String> names = componentsOf(model).keySet();
    if (names.isEmpty()) {
      return model.path() + " has no components";
    }
    return model.path()
        + " has "
        + String.join(", ", names.stream().sorted().limit(MOST_NAMES_SHOWN).toList())
        + (names.size() > MOST_NAMES_SHOWN ? " and more" : "");
  }
}
