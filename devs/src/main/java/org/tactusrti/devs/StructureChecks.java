package org.tactusrti.devs;

import java.lang.reflect.ParameterizedType;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The checks on one model's names and couplings. Each fault is a {@link ModelException}. */
final class StructureChecks {
  private StructureChecks() {}

  static void check(Model model) {
    Set<String> names = new HashSet<>();
    for (Port<?> port : model.ports) {
      requireName(model, "port", port.name(), names);
      if (port.rawType().isPrimitive()) {
        throw new ModelException(
            model,
            "port "
                + port.name()
                + " is of the primitive type "
                + port.type()
                + "; use its wrapper class");
      }
      if (port instanceof Output<?> output) {
        checkDelay(output);
      }
    }
    if (model instanceof Coupled coupled) {
      checkComponents(coupled);
      Set<Coupled.Coupling> seen = new HashSet<>();
      for (Coupled.Coupling coupling : coupled.couplings) {
        checkCoupling(coupled, coupling.from(), coupling.to());
        if (!seen.add(coupling)) {
          throw new ModelException(
              coupled, coupling.from() + " is coupled to " + coupling.to() + " twice");
        }
      }
    }
  }

  private static void checkDelay(Output<?> output) {
    double delay = output.leastDelay();
    if (!(delay >= 0 && delay < Double.POSITIVE_INFINITY)) {
      throw new ModelException(
          output.model,
          "the least delay of port "
              + output.name()
              + " is "
              + delay
              + "; it must be finite, and zero or more");
    }
    if (delay > 0 && output.model instanceof Coupled) {
      throw new ModelException(
          output.model,
          "port " + output.name() + " has a least delay, which only an atomic model's can");
    }
  }

  private static void checkComponents(Coupled coupled) {
    Set<String> names = new HashSet<>();
    for (Coupled.Component component : coupled.components) {
      requireName(coupled, "component", component.name(), names);
      Model model = component.model();
      if (!coupled.equals(model.parent) || !component.name().equals(model.name)) {
        throw new ModelException(
            coupled,
            "component "
                + component.name()
                + " is the same object as "
                + model.path()
                + "; make one for each place");
      }
    }
  }

  private static void requireName(
      Model model, String kind, @Nullable String name, Set<String> taken) {
    if (name == null
        || name.isEmpty()
        || !name.equals(name.strip())
        || name.chars().anyMatch(c -> c == '.' || Character.isISOControl(c))) {
      throw new ModelException(
          model,
          "\""
              + name
              + "\" cannot name a "
              + kind
              + ": a name is not empty, and has no dot, no control character and no space around it");
    }
    if (!taken.add(name)) {
      throw new ModelException(model, "two " + kind + "s are named " + name);
    }
  }

  private static void checkCoupling(Coupled in, @Nullable Port<?> from, @Nullable Port<?> to) {
    if (from == null || to == null) {
      throw new ModelException(
          in,
          "the coupling from "
              + from
              + " to "
              + to
              + " lacks a port; is it coupled before its field is set?");
    }
    String fault = fault(in, from, to);
    if (fault != null) {
      throw new ModelException(in, "cannot couple " + from + " to " + to + ": " + fault);
    }
  }

  private static @Nullable String fault(Coupled in, Port<?> from, Port<?> to) {
    for (Port<?> port : List.of(from, to)) {
      if (!in.equals(port.model) && !in.equals(port.model.parent)) {
        return port.model.path() + " is not one of its components";
      }
    }
    boolean fromOwn = in.equals(from.model);
    boolean toOwn = in.equals(to.model);
    if (fromOwn != from instanceof Input) {
      return "a coupling starts at a component's output or at the model's own input";
    } else if (toOwn != to instanceof Output) {
      return "a coupling ends at a component's input or at the model's own output";
    } else if (fromOwn && toOwn) {
      return "an input cannot lead straight to an output";
    } else if (!accepts(to, from)) {
      return "a " + from.type().getTypeName() + " is not a " + to.type().getTypeName();
    }
    return null;
  }

  private static boolean accepts(Port<?> to, Port<?> from) {
    if (to.type() instanceof ParameterizedType wanted
        && from.type() instanceof ParameterizedType given
        && to.rawType() == from.rawType()
        && Stream.of(wanted.getActualTypeArguments()).allMatch(Class.class::isInstance)) {
      return wanted.equals(given);
    }
    return to.rawType().isAssignableFrom(from.rawType());
  }

  /** A coupling to or from a coupled component must go on inside it. */
  static void checkContinued(Coupled coupled, Set<Port<?>> fed) {
    for (Coupled.Coupling coupling : coupled.couplings) {
      Port<?> from = coupling.from();
      Port<?> to = coupling.to();
      if (to instanceof Input && to.model instanceof Coupled && to.onward == null) {
        throw new ModelException(
            coupled,
            "the coupling from "
                + from
                + " dangles: inside "
                + to.model.path()
                + ", port "
                + to.name()
                + " leads nowhere");
      }
      if (from instanceof Output && from.model instanceof Coupled && !fed.contains(from)) {
        throw new ModelException(
            coupled,
            "the coupling to "
                + to
                + " dangles: inside "
                + from.model.path()
                + ", nothing leads to port "
                + from.name());
      }
    }
  }
}
