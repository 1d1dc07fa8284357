package org.tactusrti.objectmodel;

import static java.util.Objects.requireNonNull;

import java.lang.ref.WeakReference;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.tactusrti.objectmodel.text.FomException;

/**
 * An object model as it crosses the network.
 *
 * @param mim an {@linkplain FomModule#encode encoded} MIM; empty for the standard one
 */
public record EncodedModel(ByteBuffer mim, List<ByteBuffer> modules) {
  private record Loaded(EncodedModel source, ObjectModel model) {}

  /** Federates in one JVM mostly join one federation, and so can share one model. */
  private static final AtomicReference<WeakReference<Loaded>> LAST =
      new AtomicReference<>(new WeakReference<>(null));

  public ObjectModel load() throws FomException {
    Loaded last = requireNonNull(LAST.get()).get();
    if (last == null || !last.source().equals(this)) {
      last =
          new Loaded(
              this,
              ObjectModel.of(mim.hasRemaining() ? decode(mim) : FomModule.standardMim())
                  .merge(decode(modules)));
      LAST.set(new WeakReference<>(last));
    }
    return last.model();
  }

  /** Holds the modules to the limits together, since each alone may come near them. */
  public static List<FomModule> decode(List<ByteBuffer> modules) throws FomException {
    List<FomModule> decoded = new ArrayList<>();
    LimitCounter counter = new LimitCounter();
    for (ByteBuffer bytes : modules) {
      FomModule module = decode(bytes);
      try {
        counter.addModule(module);
      } catch (LimitCounter.Excess e) {
        throw FomException.couldNotRead(
            "with " + module.name() + " there are " + e.getMessage(), e);
      }
      decoded.add(module);
    }
    return decoded;
  }

  private static FomModule decode(ByteBuffer module) throws FomException {
    byte[] bytes = new byte[module.remaining()];
    module.duplicate().get(bytes);
    return FomModule.decode(bytes);
  }
}
