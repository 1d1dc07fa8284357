package org.tactusrti.fedexec.federation;

import com.google.protobuf.ByteString;

/** A module as its author wrote it, in UTF-8. The management object model reports these. */
public record ModuleSource(String designator, ByteString text) {}
