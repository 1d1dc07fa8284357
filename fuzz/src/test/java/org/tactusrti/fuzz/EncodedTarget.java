package org.tactusrti.fuzz;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.tactusrti.objectmodel.FomModule;
import org.tactusrti.objectmodel.text.FomException;

/** The form in which modules cross the network, and their merge. */
public final class EncodedTarget {
  private EncodedTarget() {}

  static List<byte[]> seeds() throws IOException, FomException {
    List<byte[]> seeds = new ArrayList<>();
    for (List<byte[]> files : List.of(FileTarget.xmlSeeds(), FileTarget.fedSeeds())) {
      for (byte[] file : files) {
        seeds.add(FomModule.parse("seed", file).encode());
      }
    }
    return seeds;
  }

  public static void fuzzerTestOneInput(byte[] input) throws FomException {
    FomModule module;
    try {
      module = FomModule.decode(input);
    } catch (FomException refusal) {
      return;
    }
    Models.check(module);
  }
}
