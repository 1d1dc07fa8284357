package hla.rti1516e;

import java.io.Serializable;
import java.util.Set;

public interface FederateHandleSet extends Serializable, Cloneable, Set<FederateHandle> {}
