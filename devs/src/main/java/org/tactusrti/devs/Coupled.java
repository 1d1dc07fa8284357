package org.tactusrti.devs;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A coupled model. Its constructor adds the components and couples their ports. */
public non-sealed class Coupled extends Model {
  record Component(String name, Model model) {}

  record Coupling(Port<?> from, Port<?> to) {
    // These two are written out because linking the generated ones slows the start of every run.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Coupling that && from.equals(that.from) && to.equals(that.to);
    }

    @Override
    public int hashCode() {
      return 31 * from.hashCode() + to.hashCode();
    }
  }

  // Kept as given and checked by flattening, when every model has the path that an error names.
  final List<Component> components = new ArrayList<>();
  final List<Coupling> couplings = new ArrayList<>();
  @Nullable Function<List<Model>, Model> select;

  public Coupled() {}

  /** Adds a component, and returns it. A name has no dots, and is unique in this model. */
  public final <M extends Model> M add(String componentName, M component) {
    requireUnflattened("components");
    components.add(new Component(componentName, component));
    if (component.parent == null && !isInside(component)) {
      component.parent = this;
      component.name = componentName;
    }
    return component;
  }

  private boolean isInside(Model model) {
    Model above = this;
    while (above != null && !above.equals(model)) {
      above = above.parent;
    }
    return above != null;
  }

  /**
   * Couples a component's output to a component's input or to this model's output, or this model's
   * input to a component's input.
   */
  public final <T> void couple(Port<? extends T> from, Port<T> to) {
    requireUnflattened("couplings");
    couplings.add(new Coupling(from, to));
  }

  /**
   * Makes this model, and all inside it, classic DEVS: of the components that are due at once only
   * one fires, and the others may get its output first. A coupled model inside that has no SELECT
   * of its own picks the component that was added first.
   *
   * @param choice picks from the components that are due, given in the order they were added
   */
  public final void select(Function<List<Model>, Model> choice) {
    requireUnflattened("SELECT");
    select = choice;
  }

  /**
   * Whether it has been given a {@link #select}.
   *
   * @hidden
   */
  public final boolean usesSelect() {
    return select != null;
  }

  /** In the order they were added. */
  public final List<Model> components() {
    return components.stream().map(Component::model).toList();
  }
}
