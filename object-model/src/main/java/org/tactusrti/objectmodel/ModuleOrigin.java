package org.tactusrti.objectmodel;

import org.jspecify.annotations.Nullable;
import org.tactusrti.objectmodel.text.FomText;

/**
 * Where a module came from. Only the name crosses the network.
 *
 * @param location the file, as messages show it
 * @param text null if this process read no file
 */
record ModuleOrigin(String name, String designator, String location, @Nullable FomText text) {
  static ModuleOrigin named(String name) {
    return new ModuleOrigin(name, name, name, null);
  }
}
