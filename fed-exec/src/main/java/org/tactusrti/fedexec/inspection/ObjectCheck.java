package org.tactusrti.fedexec.inspection;

import static org.tactusrti.fedexec.inspection.Rules.require;

import java.util.function.IntPredicate;
import org.tactusrti.fedexec.declaration.Interests;
import org.tactusrti.fedexec.federation.Fdd;
import org.tactusrti.fedexec.federation.Member;
import org.tactusrti.fedexec.mom.MomInteractions;
import org.tactusrti.fedexec.object.InstanceNames;
import org.tactusrti.fedexec.object.Instances;
import org.tactusrti.fedexec.object.Stake;
import org.tactusrti.objectmodel.ObjectClass;
import org.tactusrti.wire.proto.Association;
import org.tactusrti.wire.proto.Instance;
import org.tactusrti.wire.proto.Names;
import org.tactusrti.wire.proto.Ownership;
import org.tactusrti.wire.proto.Transportation;
import org.tactusrti.wire.proto.ValueRequest;

/** Checks what members say about objects: names, registration, regions, requests and ownership. */
record ObjectCheck(
    Vocabulary vocabulary, Instances instances, InstanceNames names, MomInteractions orders) {

  void reservation(Names request) {
    for (String name : request.getNamesList()) {
      Rules.requireShort("an object's name", name);
      require(
          !name.isEmpty() && !Fdd.isStandard(name),
          "an object's name is empty, or starts with HLA");
    }
  }

  /** A handle is never used twice, or others' late frames would be about the wrong object. */
  void registration(Interests from, Instance registration) {
    Member member = from.member();
    long number = Integer.toUnsignedLong((int) registration.getHandle());
    require(
        registration.getHandle() >>> Integer.SIZE == member.handle() && number > from.lastObject(),
        "an object's handle is not its registrar's to give");
    ObjectClass objectClass = vocabulary.objectClass(registration.getObjectClass());
    require(
        !from.published(objectClass.handle()).isEmpty(),
        "an object is of a class that its registrar does not publish");
    require(
        names.isReservedBy(registration.getName(), member)
            || registration.getName().equals("HLAobject" + member.handle() + "." + number),
        "an object's name is not reserved by its registrar");
    vocabulary.pairs(objectClass, registration.getPairsList(), committed(from));
  }

  void association(Interests from, Association association) {
    vocabulary.pairs(null, association.getPairsList(), committed(from));
  }

  void request(Interests from, ValueRequest request) {
    if (request.hasObjectClass()) {
      vocabulary.objectClass(request.getObjectClass());
    }
    vocabulary.attributes(request.getAttributesList());
    vocabulary.pairs(null, request.getPairsList(), committed(from));
    Rules.requireFit(request.getTag().size(), from.member());
  }

  void transportation(Transportation request) {
    Rules.requireKnownFields(request);
    if (!request.hasInstance()) {
      vocabulary.interactionClass(request.getInteractionClass());
      require(request.getAttributesCount() == 0, "an interaction class has no attributes");
    } else if (request.getQuery()) {
      vocabulary.oneAttribute(request.getAttributesList());
    } else {
      vocabulary.attributes(request.getAttributesList());
    }
  }

  void ownership(Member member, Ownership call) {
    vocabulary.attributes(call.getAttributesList());
    Rules.requireFit(call.getTag().size(), member);
    switch (call.getKind()) {
      case DIVEST,
          OFFER,
          CANCEL_OFFER,
          CONFIRM,
          DIVEST_IF_WANTED,
          CANCEL_ACQUISITION,
          DENY,
          WITHDRAW,
          SUSPEND,
          RESUME -> {}
      case QUERY -> vocabulary.oneAttribute(call.getAttributesList());
      case ACQUIRE -> requirePublished(member, call);
      case SEIZE -> seizure(member, call);
      default -> throw new IllegalArgumentException("a member does not send " + call.getKind());
    }
  }

  private void seizure(Member member, Ownership call) {
    require(
        call.getAttributesCount() == 1 && orders.takeSeizure(member),
        "an attribute is seized only by order of HLAmodifyAttributeState");
    requirePublished(member, call);
    Stake rti = instances.stake(call.getInstance(), Member.RTI);
    require(
        rti == null || !rti.owned().get(call.getAttributes(0)), "nothing is seized from the RTI");
  }

  private void requirePublished(Member member, Ownership call) {
    Stake stake = instances.stake(call.getInstance(), member.handle());
    require(
        stake == null || call.getAttributesList().stream().allMatch(stake.published()::get),
        "a federate can own only what it publishes");
  }

  static IntPredicate committed(Interests member) {
    return region -> member.regions().find(region) != null;
  }
}
