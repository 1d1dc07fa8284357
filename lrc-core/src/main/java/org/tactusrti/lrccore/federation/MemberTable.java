package org.tactusrti.lrccore.federation;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tactusrti.lrccore.channel.FedExecChannel;
import org.tactusrti.lrccore.service.Handle;
import org.tactusrti.lrccore.service.ServiceError;
import org.tactusrti.wire.Text;

/** The federation's members by handle and name. A look-up asks the FedExec only before it fails. */
public final class MemberTable {
  private final FedExecChannel fedExec;
  private final Map<String, Integer> handles = new HashMap<>();

  /** By handle; null for a federate that has left. */
  private @Nullable String[] names = new String[8];

  public int lastHandle;

  public MemberTable(FedExecChannel fedExec) {
    this.fedExec = fedExec;
  }

  public void joined(int handle, String name) {
    if (handle >= names.length) {
      names = Arrays.copyOf(names, 2 * handle);
    }
    names[handle] = name;
    handles.put(name, handle);
    lastHandle = Math.max(lastHandle, handle);
  }

  public void left(int handle) {
    if (find(handle) != null) {
      handles.remove(names[handle]);
      names[handle] = null;
    }
  }

  /** A member's name, or null if it has left. */
  public @Nullable String find(int handle) {
    return handle >= 0 && handle < names.length ? names[handle] : null;
  }

  public int handle(String name) {
    Integer handle = handles.get(name);
    if (handle == null) {
      fedExec.catchUpAndRetry();
      throw ServiceError.NAME_NOT_FOUND.because(
          "no federate named " + Text.quote(name) + " has joined");
    }
    return handle;
  }

  public String name(int handle) {
    String name = find(requireIssued(handle));
    if (name == null) {
      throw ServiceError.FEDERATE_HANDLE_NOT_KNOWN.because(
          "federate " + handle + " has left the federation");
    }
    return name;
  }

  /** Checks that this federation has given a handle out, if perhaps to one who has left. */
  public int requireIssued(int handle) {
    if (handle > lastHandle) {
      fedExec.catchUpAndRetry();
    }
    if (handle <= 0 || handle > lastHandle) {
      throw ServiceError.INVALID_FEDERATE_HANDLE.because(
          Handle.federate(handle) + " is not the handle of a federate of this federation");
    }
    return handle;
  }
}
