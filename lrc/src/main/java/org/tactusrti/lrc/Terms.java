package org.tactusrti.lrc;

import java.util.List;
import org.tactusrti.lrc.callback.Overloads;
import org.tactusrti.lrc.connection.Leniency;
import org.tactusrti.lrc.support.Catalog;
import org.tactusrti.objectmodel.FomModule;
import org.tactusrti.time.Timeline;
import org.tactusrti.time.galt.GaltAlgorithm;
import org.tactusrti.wire.Transport;

/** What is settled when a federate joins, and outlasts any restore. */
record Terms(
    Catalog catalog,
    Timeline<?> timeline,
    GaltAlgorithm galt,
    Overloads overloads,
    Transport transport,
    Leniency leniency,
    String type,
    List<FomModule> modules) {}
