package org.tactusrti.lrccore.member;

import org.jspecify.annotations.Nullable;
import org.tactusrti.lrccore.federation.FomModules;

/**
 * What a federate joins with.
 *
 * @param name null to have the RTI choose one
 * @param plugins where to look for the federation's time type and GALT algorithm
 */
public record JoinRequest(
    @Nullable String name,
    String type,
    String federation,
    FomModules modules,
    ClassLoader plugins) {}
