package hla.rti1516e;

import java.io.Serializable;
import java.util.Set;

public interface DimensionHandleSet extends Serializable, Cloneable, Set<DimensionHandle> {}
