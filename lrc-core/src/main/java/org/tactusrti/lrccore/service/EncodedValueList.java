package org.tactusrti.lrccore.service;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tactusrti.objectmodel.mom.HandleKind;

/**
 * The attribute or parameter values of one message, as a federate has given them. The core copies
 * them before the call ends.
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
public record EncodedValueList(int[] handles, byte[][] values) {
  public static final EncodedValueList EMPTY = new EncodedValueList(new int[0], new byte[0][]);

  /** For a service report. */
  public Map<@Nullable Handle, byte[]> toMap(HandleKind kind) {
    Map<@Nullable Handle, byte[]> map = new LinkedHashMap<>();
    for (int i = 0; i < handles.length; i++) {
      map.put(Handle.of(kind, handles[i]), values[i]);
    }
    return map;
  }
}
