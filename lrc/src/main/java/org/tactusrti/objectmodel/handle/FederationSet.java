package org.tactusrti.objectmodel.handle;

import hla.rti1516e.FederationExecutionInformation;
import hla.rti1516e.FederationExecutionInformationSet;
import java.util.LinkedHashSet;

/** Descriptions of federations, in insertion order. */
public final class FederationSet extends LinkedHashSet<FederationExecutionInformation>
    implements FederationExecutionInformationSet {}
