package org.tactusrti.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import hla.rti1516e.CallbackModel;
import hla.rti1516e.NullFederateAmbassador;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.ResignAction;
import hla.rti1516e.RtiFactoryFactory;
import hla.rti1516e.exceptions.RTIexception;
import java.io.PrintStream;
import java.net.MalformedURLException;
import java.net.URL;
import java.nio.file.Path;

/** The process that {@link StartUp} times. */
final class StartUpFederate {
  /** Followed by the nanoseconds that connecting, creating and joining took. */
  static final String JOINED = "joined ";

  /** Followed by the reason. */
  static final String FAILED = "failed ";

  private static final String FEDERATION = "StartUp";

  private StartUpFederate() {}

  /** The arguments are the daemon's address and the paths of the modules. */
  public static void main(String[] args) throws MalformedURLException {
    long started = System.nanoTime();
    PrintStream out = new PrintStream(System.out, true, UTF_8);
    URL[] modules = new URL[args.length - 1];
    for (int i = 0; i < modules.length; i++) {
      modules[i] = Path.of(args[i + 1]).toUri().toURL();
    }
    try {
      RTIambassador rti = RtiFactoryFactory.getRtiFactory().getRtiAmbassador();
      rti.connect(new NullFederateAmbassador(), CallbackModel.HLA_EVOKED, args[0]);
      long connected = System.nanoTime();
      rti.createFederationExecution(FEDERATION, modules);
      long created = System.nanoTime();
      rti.joinFederationExecution("benchmark", FEDERATION);
      long joined = System.nanoTime();
      out.println(
          JOINED + (connected - started) + " " + (created - connected) + " " + (joined - created));

      rti.resignFederationExecution(ResignAction.NO_ACTION);
      rti.destroyFederationExecution(FEDERATION);
      rti.disconnect();
    } catch (RTIexception e) {
      out.println(FAILED + e.getMessage());
      System.exit(1);
    }
  }
}
