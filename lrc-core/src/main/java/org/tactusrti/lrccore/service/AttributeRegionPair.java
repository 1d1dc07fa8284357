package org.tactusrti.lrccore.service;

import java.util.List;

/** Each of these attributes with each of these regions, as a federate has given them. */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
public record AttributeRegionPair(int[] attributes, List<RegionKey> regions) {}
