package org.tactusrti.federationtests.program;

import hla.rti1516e.CallbackModel;
import java.net.URL;
import java.nio.file.Path;
import org.tactusrti.federationtests.fixture.Federate;

/** Creates a federation on all its modules but the last, and joins it with that one. */
public final class ModuleBringer {
  private ModuleBringer() {}

  /** Takes the RTI's address, and then the files. */
  public static void main(String[] arguments) throws Exception {
    URL[] modules = new URL[arguments.length - 2];
    for (int i = 0; i < modules.length; i++) {
      modules[i] = Path.of(arguments[i + 1]).toUri().toURL();
    }
    URL last = Path.of(arguments[arguments.length - 1]).toUri().toURL();
    try (Federate federate = new Federate(arguments[0], CallbackModel.HLA_EVOKED)) {
      federate.create("coast", modules);
      System.out.println("created");
      federate.rti.joinFederationExecution("gauge", "sensor", "coast", new URL[] {last});
    }
  }
}
