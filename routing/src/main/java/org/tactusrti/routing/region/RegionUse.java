package org.tactusrti.routing.region;

import java.util.List;

/** Each of these attributes with each of these regions. Region 0 is the default region. */
public record RegionUse(List<Integer> attributes, List<Integer> regions) {}
