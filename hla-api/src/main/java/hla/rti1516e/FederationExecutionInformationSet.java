package hla.rti1516e;

import java.io.Serializable;
import java.util.Set;

/** The federations that an RTI hosts. */
public interface FederationExecutionInformationSet
    extends Set<FederationExecutionInformation>, Serializable, Cloneable {}
