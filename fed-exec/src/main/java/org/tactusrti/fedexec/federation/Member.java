package org.tactusrti.fedexec.federation;

import org.tactusrti.wire.Link;

/** A joined federate. */
public record Member(int handle, String name, Link link) {}
