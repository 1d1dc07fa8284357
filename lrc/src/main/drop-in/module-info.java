/** The drop-in jar, under the module name that a federate expects of the standard's API. */
module hla.rti1516e {
  requires java.logging;
  requires java.xml;

  // The libraries use these where a runtime has them.
  requires static java.management;
  requires static java.naming;
  requires static jdk.unsupported;

  exports hla.rti1516e;
  exports hla.rti1516e.encoding;
  exports hla.rti1516e.exceptions;
  exports hla.rti1516e.time;
  exports org.tactusrti.time.galt;

  // These are internal. The module hides the class path's copies of them, which rti-exec needs.
  exports org.tactusrti.objectmodel;
  exports org.tactusrti.objectmodel.handle;
  exports org.tactusrti.objectmodel.mom;
  exports org.tactusrti.objectmodel.text;
  exports org.tactusrti.routing;
  exports org.tactusrti.routing.credit;
  exports org.tactusrti.routing.declaration;
  exports org.tactusrti.routing.region;
  exports org.tactusrti.routing.scope;
  exports org.tactusrti.time;
  exports org.tactusrti.time.types;

  uses hla.rti1516e.LogicalTimeFactory;
  uses hla.rti1516e.RtiFactory;
  uses org.tactusrti.shaded.org.apache.logging.log4j.spi.Provider;
  uses org.tactusrti.shaded.org.apache.logging.log4j.util.PropertySource;
  uses org.tactusrti.time.galt.GaltAlgorithm;

  provides hla.rti1516e.LogicalTimeFactory with
      org.tactusrti.time.types.Float64TimeFactory,
      org.tactusrti.time.types.Integer64TimeFactory;
  provides hla.rti1516e.RtiFactory with
      org.tactusrti.lrc.TactusRtiFactory;
  provides org.tactusrti.shaded.org.apache.logging.log4j.spi.Provider with
      org.tactusrti.shaded.org.apache.logging.log4j.tojul.JULProvider;
  provides org.tactusrti.time.galt.GaltAlgorithm with
      org.tactusrti.galt.Mattern,
      org.tactusrti.galt.PeriodicMattern,
      org.tactusrti.galt.NullMessage;
}
