package org.tactusrti.objectmodel;

import java.lang.ref.WeakReference;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tactusrti.objectmodel.text.FomException;

/**
 * An object model as it crosses the network.
 *
 * @param mim an {@linkplain FomModule#encode encoded} MIM; empty for the standard one
 */
public record EncodedModel(ByteBuffer mim, List<ByteBuffer> modules) {
  /** Federates in one JVM mostly join one federation, and so can share one model. */
  private static volatile WeakReference<@Nullable Loaded> last = new WeakReference<>(null);

  private record Loaded(EncodedModel source, ObjectModel model) {}

  public ObjectModel load() throws FomException {
    Loaded loaded = last.get();
    if (loaded == null
        || !loaded.source.mim.equals(mim)
        || !loaded.source.modules.equals(modules)) {
      FomModule base = mim.hasRemaining() ? decode(mim) : FomModule.standardMim();
      loaded = new Loaded(this, ObjectModel.of(base, decode(modules)));
      last = new WeakReference<>(loaded);
    }
    return loaded.model;
  }

  /** Holds the modules to the limits together, since each alone may come near them. */
  public static List<FomModule> decode(List<ByteBuffer> modules) throws FomException {
    List<FomModule> decoded = new ArrayList<>();
    LimitCounter counter = new LimitCounter();
    for (ByteBuffer bytes : modules) {
      FomModule module = decode(bytes);
      try {
        counter.addModule(module.size());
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
