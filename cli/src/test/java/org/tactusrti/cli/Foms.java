package org.tactusrti.cli;

import hla.rti1516e.CallbackModel;
import hla.rti1516e.NullFederateAmbassador;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.RtiFactoryFactory;
import hla.rti1516e.exceptions.RTIexception;
import java.io.IOException;
import java.nio.file.Path;
import org.tactusrti.testsupport.Prerequisites;

/** The modules that these tests read: the example's, and published ones. */
final class Foms {
  static final Path CHECKOUT = Path.of(System.getProperty("tactus.root", "..")).toAbsolutePath();
  static final Path APPROACH =
      CHECKOUT.resolve(
          "examples/src/main/resources/org/tactusrti/examples/e01approach/Approach.xml");

  private Foms() {}

  /** The folder of published FOMs, which are not ours to ship and so lie beside the checkout. */
  static Path published() {
    return Prerequisites.shared("foms");
  }

  /** Creates a federation on the example's module, and joins it. */
  static RTIambassador joinApproach(String address) throws RTIexception, IOException {
    RTIambassador rti = RtiFactoryFactory.getRtiFactory().getRtiAmbassador();
    rti.connect(new NullFederateAmbassador(), CallbackModel.HLA_EVOKED, address);
    rti.createFederationExecution("Approach", APPROACH.toUri().toURL());
    rti.joinFederationExecution("visitor", "test", "Approach");
    return rti;
  }
}
