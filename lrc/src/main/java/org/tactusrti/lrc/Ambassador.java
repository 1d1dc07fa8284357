package org.tactusrti.lrc;

/** The standard's 172 services, put together from their groups. */
final class Ambassador
    implements FederationCalls,
        DeclarationCalls,
        ObjectCalls,
        OwnershipCalls,
        TimeCalls,
        RegionCalls,
        SupportCalls,
        SwitchCalls,
        CallbackCalls,
        FactoryCalls {
  private final Lrc lrc;

  Ambassador(Lrc lrc) {
    this.lrc = lrc;
  }

  @Override
  public Lrc lrc() {
    return lrc;
  }
}
