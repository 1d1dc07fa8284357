package org.tactusrti.wire;

import com.google.protobuf.ByteString;
import java.security.GeneralSecurityException;
import org.jspecify.annotations.Nullable;
import org.tactusrti.wire.proto.Commission;

/**
 * Whom a port lets in, and on what terms.
 *
 * @param identity null without TLS
 */
public record Policy(Limits limits, Token token, @Nullable Identity identity) {

  public static Policy of(Commission commission) throws GeneralSecurityException {
    return new Policy(
        Limits.of(commission.getLimits()),
        Token.decode(commission.getToken()),
        commission.getKey().isEmpty()
            ? null
            : Identity.decode(commission.getCertificates(), commission.getKey()));
  }

  /** This policy, secrets and all, for a FedExec process. */
  public Commission.Builder toCommission() {
    Commission.Builder commission =
        Commission.newBuilder().setLimits(limits.toBounds()).setToken(token.encode());
    return identity == null
        ? commission
        : commission
            .setCertificates(identity.encodedChain())
            .setKey(ByteString.copyFrom(identity.key().getEncoded()));
  }
}
