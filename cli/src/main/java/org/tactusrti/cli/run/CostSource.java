package org.tactusrti.cli.run;

import java.io.IOException;
import java.nio.file.Path;
import org.tactusrti.devs.Network;
import org.tactusrti.devs.partition.Costs;
import org.tactusrti.devs.partition.Profile;
import org.tactusrti.devsfederate.placement.CostsFile;

/** Where the costs of a scenario's models come from. */
sealed interface CostSource {

  /**
   * Finds them, for a new instance of the model.
   *
   * @throws IOException if a file cannot be read
   */
  Costs costs(Scenario scenario) throws IOException;

  /** The start of the scenario itself, run in this process. */
  record Profiled(Profile profile) implements CostSource {
    @Override
    public Costs costs(Scenario scenario) {
      try {
        return profile.run(scenario.model().load().get(), scenario.seed(), scenario.until());
      } catch (LinkageError | OutOfMemoryError e) {
        throw scenario.failure(e);
      }
    }
  }

  /** The user's file. The model is made, and not run. */
  record Given(Path file) implements CostSource {
    @Override
    public Costs costs(Scenario scenario) throws IOException {
      try {
        return CostsFile.read(file, new Network(scenario.model().load().get()));
      } catch (IllegalArgumentException faulty) {
        throw new UnusableModel(String.valueOf(faulty.getMessage()));
      } catch (LinkageError | OutOfMemoryError e) {
        throw scenario.failure(e);
      }
    }
  }
}
