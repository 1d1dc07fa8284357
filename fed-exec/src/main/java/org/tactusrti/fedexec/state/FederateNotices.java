package org.tactusrti.fedexec.state;

import org.tactusrti.fedexec.federation.SyncPoints;
import org.tactusrti.fedexec.mom.AgentOrders;
import org.tactusrti.fedexec.ownership.OwnershipNotice;
import org.tactusrti.routing.declaration.Declarations;
import org.tactusrti.routing.scope.ScopeListener;

/**
 * Takes all that the services tell federates, apart from the messages and time signals that they
 * send as they are.
 */
public interface FederateNotices
    extends Declarations.Listener,
        ScopeListener,
        SyncPoints.Listener,
        OwnershipNotice.Listener,
        AgentOrders {}
