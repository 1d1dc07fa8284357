package org.tactusrti.lrccore.service;

import hla.rti1516e.LogicalTime;
import org.jspecify.annotations.Nullable;

/** The answer to a query of GALT or LITS; the time is null if it is undefined. */
public record TimeQuery(@Nullable LogicalTime<?, ?> time) {}
