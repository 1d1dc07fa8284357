package org.tactusrti.fedexec.mom;

import org.jspecify.annotations.Nullable;
import org.tactusrti.fedexec.federation.Fdd;
import org.tactusrti.fedexec.federation.Member;
import org.tactusrti.fedexec.federation.Members;
import org.tactusrti.fedexec.object.Scope;
import org.tactusrti.objectmodel.mom.HandleKind;
import org.tactusrti.objectmodel.mom.MomValues;
import org.tactusrti.wire.proto.Federation;
import org.tactusrti.wire.proto.SaveStep;
import org.tactusrti.wire.proto.Source;

/** The attributes of the {@code HLAfederation} object. */
public final class FederationStatus {
  private final Federation federation;
  private final Fdd fdd;
  private final Members members;
  private final Scope scope;
  private SaveStep lastSave = SaveStep.getDefaultInstance();
  private SaveStep nextSave = SaveStep.getDefaultInstance();

  public FederationStatus(Federation federation, Fdd fdd, Members members, Scope scope) {
    this.federation = federation;
    this.fdd = fdd;
    this.members = members;
    this.scope = scope;
  }

  void setLastSave(SaveStep save) {
    lastSave = save;
  }

  void setNextSave(SaveStep save) {
    nextSave = save;
  }

  /** Null for an attribute that has no value to give. */
  byte @Nullable [] value(String attribute) {
    return switch (attribute) {
      case "HLAfederationName" -> MomValues.text(federation.getName());
      case "HLAfederatesInFederation" ->
          MomValues.handles(HandleKind.FEDERATE, members.all().stream().mapToInt(Member::handle));
      case "HLARTIversion" -> MomValues.rtiVersion();
      case "HLAMIMdesignator" -> MomValues.text(fdd.mimSource().getDesignator());
      case "HLAFOMmoduleDesignatorList" ->
          MomValues.texts(fdd.sources().stream().map(Source::getDesignator));
      case "HLAcurrentFDD" -> MomValues.text(fdd.model().toXml());
      case "HLAtimeImplementationName" -> MomValues.text(federation.getTimeType());
      case "HLAlastSaveName" -> MomValues.text(lastSave.getLabel());
      case "HLAlastSaveTime" -> MomValues.opaque(lastSave.getTime().toByteArray());
      case "HLAnextSaveName" -> MomValues.text(nextSave.getLabel());
      case "HLAnextSaveTime" -> MomValues.opaque(nextSave.getTime().toByteArray());
      case "HLAautoProvide" -> MomValues.flag(scope.autoProvide());
      default -> null;
    };
  }
}
