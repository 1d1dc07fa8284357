package org.tactusrti.lrc;

import java.util.List;
import java.util.function.Consumer;
import org.tactusrti.lrc.callback.Overloads;
import org.tactusrti.lrc.connection.Leniency;
import org.tactusrti.lrc.support.Catalog;
import org.tactusrti.objectmodel.FomModule;
import org.tactusrti.time.PluginFailure;
import org.tactusrti.time.TimeType;
import org.tactusrti.time.galt.GaltAlgorithm;
import org.tactusrti.wire.Transport;

/** What is settled when a federate joins, and outlasts any restore. */
record Terms(
    Catalog catalog,
    TimeType<?> timeline,
    GaltAlgorithm galt,
    Consumer<PluginFailure> whenGaltFails,
    Overloads overloads,
    Transport transport,
    Leniency leniency,
    String type,
    List<FomModule> modules) {}
