package org.tactusrti.lrc;

import hla.rti1516e.RTIambassador;
import hla.rti1516e.RtiFactory;
import hla.rti1516e.encoding.EncoderFactory;
import java.util.Objects;
import org.tactusrti.objectmodel.encoding.StandardEncoders;
import org.tactusrti.wire.net.Client;

/** What {@code RtiFactoryFactory} finds. */
public final class TactusRtiFactory implements RtiFactory {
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
    return Objects.requireNonNullElse(
        getClass().getPackage().getImplementationVersion(), "unpackaged");
  }
}
