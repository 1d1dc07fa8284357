package org.tactusrti.lrc.mom;

import org.tactusrti.lrc.callback.Inbox;
import org.tactusrti.lrc.declaration.Publications;
import org.tactusrti.lrc.declaration.Subscriptions;
import org.tactusrti.lrc.federation.Roster;
import org.tactusrti.lrc.object.KnownInstances;
import org.tactusrti.lrc.ownership.Transfers;
import org.tactusrti.lrc.support.Catalog;
import org.tactusrti.lrc.support.FederateSwitches;
import org.tactusrti.lrc.support.Tally;
import org.tactusrti.lrc.time.TimeServices;

/** The parts of a federate's state that its agent reports on. */
public record Subject(
    int handle,
    Catalog catalog,
    Roster roster,
    FederateSwitches switches,
    Publications publications,
    Subscriptions subscriptions,
    KnownInstances instances,
    Transfers transfers,
    TimeServices<?> time,
    Inbox inbox,
    Tally tally) {}
