package org.tactusrti.lrc;

import hla.rti1516e.RTIambassador;
import hla.rti1516e.RtiFactory;
import hla.rti1516e.encoding.EncoderFactory;
import java.lang.module.ModuleDescriptor;
import java.util.Optional;
import java.util.function.Predicate;
import org.tactusrti.lrc.connection.Settings;
import org.tactusrti.lrc.encoding.StandardEncoders;
import org.tactusrti.lrccore.service.Leniency;
import org.tactusrti.lrccore.service.LenientCase;
import org.tactusrti.wire.Text;
import org.tactusrti.wire.net.Client;

/** What {@code RtiFactoryFactory} finds. */
public final class TactusRtiFactory implements RtiFactory, Predicate<String> {
  /** Each look-up makes a new factory, and only the first that needs lenient mode warns. */
  private static final Leniency WARNINGS = new Leniency(true);

  /** Whether Tactus stands in for the RTI of this name, which is not on the class path. */
  @Override
  public boolean test(String name) {
    boolean lenient = Settings.isLenient(System.getenv());
    if (lenient) {
      synchronized (WARNINGS) {
        WARNINGS.warn(LenientCase.RTI_NAME, "no RTI is named " + Text.quote(name));
      }
    }
    return lenient;
  }

  @Override
  public RTIambassador getRtiAmbassador() {
    return Lrc.ambassador(Client::start);
  }

  @Override
  public EncoderFactory getEncoderFactory() {
    return new StandardEncoders();
  }

  @Override
  public String rtiName() {
    return "Tactus";
  }

  @Override
  public String rtiVersion() {
    // The packages of a named module do not have the manifest's version.
    return Optional.ofNullable(getClass().getPackage().getImplementationVersion())
        .or(
            () ->
                Optional.ofNullable(getClass().getModule().getDescriptor())
                    .flatMap(ModuleDescriptor::rawVersion))
        .orElse("unpackaged");
  }
}
