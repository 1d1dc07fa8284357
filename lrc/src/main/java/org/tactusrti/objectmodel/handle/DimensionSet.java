package org.tactusrti.objectmodel.handle;

import hla.rti1516e.DimensionHandle;
import hla.rti1516e.DimensionHandleSet;
import java.util.LinkedHashSet;

/** Dimension handles, in insertion order. */
public final class DimensionSet extends LinkedHashSet<DimensionHandle>
    implements DimensionHandleSet {}
