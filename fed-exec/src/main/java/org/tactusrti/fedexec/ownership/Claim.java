package org.tactusrti.fedexec.ownership;

import com.google.protobuf.ByteString;

/**
 * A federate's offer of attributes, or its request for them.
 *
 * @param request the number of the call, which all of that call's attributes share
 */
public record Claim(int federate, boolean ifAvailable, ByteString tag, long request) {}
