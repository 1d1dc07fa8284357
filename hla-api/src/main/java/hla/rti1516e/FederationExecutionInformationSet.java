package hla.rti1516e;

import java.io.Serializable;
import java.util.Set;

public interface FederationExecutionInformationSet
    extends Serializable, Cloneable, Set<FederationExecutionInformation> {}
