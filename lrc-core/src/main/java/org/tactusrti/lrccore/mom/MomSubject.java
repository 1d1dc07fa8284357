package org.tactusrti.lrccore.mom;

import org.tactusrti.lrccore.callback.CallbackQueue;
import org.tactusrti.lrccore.declaration.Publications;
import org.tactusrti.lrccore.declaration.Subscriptions;
import org.tactusrti.lrccore.federation.MemberTable;
import org.tactusrti.lrccore.object.KnownInstances;
import org.tactusrti.lrccore.support.Catalog;
import org.tactusrti.lrccore.support.FederateSwitches;
import org.tactusrti.lrccore.support.ServiceCounters;
import org.tactusrti.lrccore.time.TimeServices;

/** The parts of a federate's state that its agent reports on. */
public record MomSubject(
    int handle,
    Catalog catalog,
    MemberTable members,
    FederateSwitches switches,
    Publications publications,
    Subscriptions subscriptions,
    KnownInstances instances,
    TimeServices<?> time,
    CallbackQueue callbacks,
    ServiceCounters counters) {}
