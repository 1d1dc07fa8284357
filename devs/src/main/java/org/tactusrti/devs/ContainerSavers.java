package org.tactusrti.devs;

import java.lang.reflect.Array;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.SortedMap;
import java.util.Stack;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.Vector;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Saves arrays and the platform's containers, whose fields are hidden, through their methods. */
@SuppressWarnings("unchecked") // What is put back is what was taken out.
final class ContainerSavers {
  /** Refilling these in their own order leaves that order, and a heap's ties, as they were. */
  private static final Set<Class<?>> COLLECTIONS =
      Set.of(
          ArrayList.class,
          LinkedList.class,
          ArrayDeque.class,
          PriorityQueue.class,
          LinkedHashSet.class,
          TreeSet.class,
          Vector.class,
          Stack.class);

  private static final Set<Class<?>> MAPS = Set.of(LinkedHashMap.class, EnumMap.class);
  private static final Pattern READ_ONLY =
      Pattern.compile(
          "java\\.util\\.(ImmutableCollections\\$|Collections\\$(Unmodifiable|Empty|Singleton|Copies)).*");

  private static final Map<Class<?>, Saver> HOLDERS =
      Map.of(
          Optional.class,
          (object, snapshot) -> ((Optional<?>) object).ifPresent(snapshot::reach),
          AtomicInteger.class,
          holder(AtomicInteger.class, AtomicInteger::get, AtomicInteger::set),
          AtomicLong.class,
          holder(AtomicLong.class, AtomicLong::get, AtomicLong::set),
          AtomicBoolean.class,
          holder(AtomicBoolean.class, AtomicBoolean::get, AtomicBoolean::set),
          StringBuilder.class,
          holder(
              StringBuilder.class,
              StringBuilder::toString,
              (text, old) -> text.replace(0, text.length(), old)),
          BitSet.class,
          holder(
              BitSet.class,
              BitSet::toLongArray,
              (bits, old) -> {
                bits.clear();
                bits.or(BitSet.valueOf(old));
              }),
          Map.entry(0, 0).getClass(),
          (object, snapshot) -> {
            snapshot.reach(((Map.Entry<?, ?>) object).getKey());
            snapshot.reach(((Map.Entry<?, ?>) object).getValue());
          },
          Arrays.asList(0, 1).getClass(),
          (object, snapshot) -> {
            List<Object> list = (List<Object>) object;
            List<Object> old = elements(list, snapshot);
            snapshot.restoreValue(() -> Collections.copy(list, old));
          });

  private ContainerSavers() {}

  static @Nullable Saver saverOf(Class<?> type) {
    boolean readOnly = READ_ONLY.matcher(type.getName()).matches();
    if (type == HashMap.class || type == HashSet.class) {
      return new Saver.Refusal(
          type, "whose order would show what has been undone; use a Linked" + type.getSimpleName());
    } else if (COLLECTIONS.contains(type) || EnumSet.class.isAssignableFrom(type)) {
      return (object, snapshot) -> {
        Collection<Object> all = (Collection<Object>) object;
        List<Object> old = elements(all, snapshot);
        if (all instanceof PriorityQueue<Object> heap && !isHeap(old, heap.comparator())) {
          throw snapshot.cannotSave(
              new Saver.Refusal(
                  type,
                  "whose elements have changed their order while in it; remove one before changing it, and add it again"));
        }
        Runnable refill =
            () -> {
              all.clear();
              all.addAll(old);
            };
        if (type == TreeSet.class || type == PriorityQueue.class) {
          snapshot.restoreSorted(refill);
        } else if (type == LinkedHashSet.class) {
          snapshot.restoreTable(refill);
        } else {
          snapshot.restoreValue(refill);
        }
      };
    } else if (type == TreeMap.class) {
      return ContainerSavers::saveTreeMap;
    } else if (MAPS.contains(type)) {
      return (object, snapshot) -> {
        Map<Object, Object> map = (Map<Object, Object>) object;
        List<Object> old = entries(map, snapshot);
        snapshot.restoreTable(() -> refill(map, old));
      };
    } else if (readOnly && Collection.class.isAssignableFrom(type)) {
      return (object, snapshot) -> ((Collection<?>) object).forEach(snapshot::reach);
    } else if (readOnly && Map.class.isAssignableFrom(type)) {
      return (object, snapshot) -> entries((Map<?, ?>) object, snapshot);
    }
    return HOLDERS.get(type);
  }

  static void saveArray(Object array, Snapshot snapshot) {
    int length = Array.getLength(array);
    Object old = Array.newInstance(array.getClass().getComponentType(), length);
    System.arraycopy(array, 0, old, 0, length);
    snapshot.restoreValue(() -> System.arraycopy(old, 0, array, 0, length));
    if (array instanceof Object[] elements) {
      for (Object element : elements) {
        snapshot.reach(element);
      }
    }
  }

  private static boolean isHeap(List<Object> elements, @Nullable Comparator<Object> order) {
    for (int i = 1; i < elements.size(); i++) {
      Object child = elements.get(i);
      Object parent = elements.get((i - 1) / 2);
      if ((order == null
              ? ((Comparable<Object>) child).compareTo(parent)
              : order.compare(child, parent))
          < 0) {
        return false;
      }
    }
    return true;
  }

  /** One tree is copied to another without comparing, so its comparator may read anything. */
  private static void saveTreeMap(Object object, Snapshot snapshot) {
    SortedMap<Object, Object> map = (SortedMap<Object, Object>) object;
    SortedMap<Object, Object> old = new TreeMap<>(map);
    old.forEach(
        (key, value) -> {
          snapshot.reach(key);
          snapshot.reach(value);
        });
    snapshot.restoreValue(
        () -> {
          map.clear();
          map.putAll(old);
        });
  }

  private static <H, V> Saver holder(Class<H> type, Function<H, V> get, BiConsumer<H, V> set) {
    return (object, snapshot) -> {
      H holder = type.cast(object);
      V old = get.apply(holder);
      snapshot.restoreValue(() -> set.accept(holder, old));
    };
  }

  private static List<Object> elements(Collection<?> all, Snapshot snapshot) {
    List<Object> elements = Arrays.asList(all.toArray());
    elements.forEach(snapshot::reach);
    return elements;
  }

  /** A map's keys and values, alternating. */
  private static List<Object> entries(Map<?, ?> map, Snapshot snapshot) {
    List<Object> entries = new ArrayList<>(2 * map.size());
    map.forEach(
        (key, value) -> {
          entries.add(key);
          entries.add(value);
        });
    entries.forEach(snapshot::reach);
    return entries;
  }

  private static void refill(Map<Object, Object> map, List<Object> entries) {
    map.clear();
    for (int i = 0; i < entries.size(); i += 2) {
      map.put(entries.get(i), entries.get(i + 1));
    }
  }
}
