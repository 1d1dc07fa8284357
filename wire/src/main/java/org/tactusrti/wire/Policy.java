package org.tactusrti.wire;

import com.google.protobuf.ByteString;
import java.security.GeneralSecurityException;
import org.jspecify.annotations.Nullable;
import org.tactusrti.wire.proto.ProcessSettings;

/**
 * Whom a port lets in, and on what terms.
 *
 * @param identity null without TLS
 */
public record Policy(Limits limits, Token token, @Nullable Identity identity) {

  public static Policy of(ProcessSettings settings) throws GeneralSecurityException {
    return new Policy(
        Limits.of(settings.getLimits()),
        Token.decode(settings.getToken()),
        settings.getKey().isEmpty()
            ? null
            : Identity.decode(settings.getCertificates(), settings.getKey()));
  }

  /** This policy, secrets and all, for a FedExec process. */
  public ProcessSettings.Builder toSettings() {
    ProcessSettings.Builder settings =
        ProcessSettings.newBuilder().setLimits(limits.toBounds()).setToken(token.encode());
    return identity == null
        ? settings
        : settings
            .setCertificates(identity.encodedChain())
            .setKey(ByteString.copyFrom(identity.key().getEncoded()));
  }
}
