package org.tactusrti.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tactusrti.cli.command.Subcommand;
import org.tactusrti.cli.command.Terminal;
import org.tactusrti.objectmodel.Counts;
import org.tactusrti.objectmodel.FomModule;
import org.tactusrti.objectmodel.ObjectModel;
import org.tactusrti.objectmodel.text.FomException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "check",
    description = "Merge FOM modules as the RTI would, and count the result.",
    footerHeading = Subcommand.EXAMPLES,
    footer = {"  tactus fom check Base.xml Radar.xml", "  tactus fom check --json Legacy.fed"})
final class FomCheckCommand implements Subcommand {
  @Option(names = "--mim", paramLabel = "FILE", description = "A MIM in place of the standard one.")
  @Nullable Path mim;

  @Parameters(paramLabel = "FILE", arity = "1..*", description = "The modules, in order.")
  List<Path> files = new ArrayList<>();

  @Override
  public void run(Terminal terminal) throws FomException {
    ObjectModel base = ObjectModel.of(mim == null ? FomModule.standardMim() : FomModule.read(mim));
    List<FomModule> modules = new ArrayList<>();
    for (Path file : files) {
      modules.add(FomModule.read(file));
    }
    ObjectModel model = base.merge(modules);
    Counts counts = model.counts();
    List<String> warnings = model.warnings();

    List<String> lines = new ArrayList<>();
    warnings.forEach(warning -> lines.add("warning: " + warning));
    lines.add("object classes       " + counts.objectClasses());
    lines.add("attributes           " + counts.attributes());
    lines.add("interaction classes  " + counts.interactionClasses());
    lines.add("parameters           " + counts.parameters());
    terminal.result(lines, counts, Map.of("warnings", warnings));
  }
}
