package org.tactusrti.lrccore.channel;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.tactusrti.lrccore.service.ServiceCall;
import org.tactusrti.lrccore.service.Wait;
import org.tactusrti.wire.Address;
import org.tactusrti.wire.Link;
import org.tactusrti.wire.Receiver;

/** A wait that the adapter ends by opening a link, or by failing to. */
public abstract class Connect extends Wait {
  public final Address address;
  public final long service;
  private @Nullable Link link;
  private @Nullable IOException failure;

  protected Connect(Address address, long service) {
    super(Interrupt.IGNORED);
    this.address = address;
    this.service = service;
  }

  /** What takes the frames of the new link. */
  public abstract Receiver receiver();

  public final void opened(Link opened) {
    link = opened;
  }

  public final void failed(IOException cause) {
    failure = cause;
  }

  @Override
  public final boolean getAsBoolean() {
    return link != null || failure != null;
  }

  @Override
  public final void resume(ServiceCall call) {
    if (link != null) {
      connected(link);
    } else {
      notConnected(requireNonNull(failure));
    }
  }

  protected abstract void connected(Link link);

  protected abstract void notConnected(IOException cause);
}
