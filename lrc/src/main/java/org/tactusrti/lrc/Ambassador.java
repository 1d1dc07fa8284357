package org.tactusrti.lrc;

import hla.rti1516e.RTIambassador;
import hla.rti1516e.ServiceGroup;
import java.lang.reflect.Method;
import java.util.Map;
import org.jspecify.annotations.Nullable;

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
  private static final Map<Class<?>, ServiceGroup> GROUPS =
      Map.of(
          FederationCalls.class,
          ServiceGroup.FEDERATION_MANAGEMENT,
          DeclarationCalls.class,
          ServiceGroup.DECLARATION_MANAGEMENT,
          ObjectCalls.class,
          ServiceGroup.OBJECT_MANAGEMENT,
          OwnershipCalls.class,
          ServiceGroup.OWNERSHIP_MANAGEMENT,
          TimeCalls.class,
          ServiceGroup.TIME_MANAGEMENT,
          RegionCalls.class,
          ServiceGroup.DATA_DISTRIBUTION_MANAGEMENT,
          SupportCalls.class,
          ServiceGroup.SUPPORT_SERVICES,
          SwitchCalls.class,
          ServiceGroup.SUPPORT_SERVICES,
          CallbackCalls.class,
          ServiceGroup.SUPPORT_SERVICES);

  private final Lrc lrc;

  Ambassador(Lrc lrc) {
    this.lrc = lrc;
  }

  /** The group of a method of {@link RTIambassador}; null for those that only Java has. */
  static @Nullable ServiceGroup group(Method service) {

    try {
      return GROUPS.get(
          Ambassador.class
              .getMethod(service.getName(), service.getParameterTypes())
              .getDeclaringClass());
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public Lrc lrc() {
    return lrc;
  }
}
