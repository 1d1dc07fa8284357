package org.tactusrti.objectmodel.handle;

import hla.rti1516e.FederateHandle;
import hla.rti1516e.FederateHandleSet;
import java.util.LinkedHashSet;

/** Federate handles, in insertion order. */
public final class FederateSet extends LinkedHashSet<FederateHandle> implements FederateHandleSet {}
