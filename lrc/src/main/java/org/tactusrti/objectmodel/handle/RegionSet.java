package org.tactusrti.objectmodel.handle;

import hla.rti1516e.RegionHandle;
import hla.rti1516e.RegionHandleSet;
import java.util.LinkedHashSet;

/** Region handles, in insertion order. */
public final class RegionSet extends LinkedHashSet<RegionHandle> implements RegionHandleSet {}
