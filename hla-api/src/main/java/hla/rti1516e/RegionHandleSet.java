package hla.rti1516e;

import java.io.Serializable;
import java.util.Set;

public interface RegionHandleSet extends Serializable, Cloneable, Set<RegionHandle> {}
