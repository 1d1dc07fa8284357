package org.tactusrti.lrccore.channel;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tactusrti.lrccore.callback.Notice;
import org.tactusrti.objectmodel.Switch;
import org.tactusrti.wire.DataMessages;
import org.tactusrti.wire.proto.Advisory;
import org.tactusrti.wire.proto.Frame;
import org.tactusrti.wire.proto.Instance;
import org.tactusrti.wire.proto.Names;
import org.tactusrti.wire.proto.Ownership;
import org.tactusrti.wire.proto.SavedCallback;
import org.tactusrti.wire.proto.Transportation;
import org.tactusrti.wire.proto.ValueRequest;

/** Decodes the FedExec's notices, and encodes them again for a save. */
public final class NoticeCodec {
  /** By the number of the outcome of a registration, the standard's reason for its failure. */
  private static final List<@Nullable String> REASONS =
      Arrays.asList(
          null, "SYNCHRONIZATION_POINT_LABEL_NOT_UNIQUE", "SYNCHRONIZATION_SET_MEMBER_NOT_JOINED");

  /** By the number of an advisory's kind, its switch. */
  private static final List<Switch> ADVISORIES =
      List.of(
          Switch.OBJECT_CLASS_RELEVANCE_ADVISORY,
          Switch.INTERACTION_RELEVANCE_ADVISORY,
          Switch.ATTRIBUTE_SCOPE_ADVISORY,
          Switch.ATTRIBUTE_RELEVANCE_ADVISORY);

  private NoticeCodec() {}

  /**
   * Decodes a frame.
   *
   * @throws IllegalArgumentException if it is no notice
   */
  public static Notice decode(Frame frame) {
    return switch (frame.getKindCase()) {
      case POINT_REGISTRATION ->
          new Notice.PointAnswer(
              frame.getPointRegistration().getLabel(),
              REASONS.get(frame.getPointRegistration().getOutcome().getNumber()));
      case ANNOUNCE_POINT ->
          new Notice.PointAnnouncement(
              frame.getAnnouncePoint().getLabel(), frame.getAnnouncePoint().getTag().toByteArray());
      case POINT_REACHED ->
          new Notice.PointOutcome(
              frame.getPointReached().getLabel(), frame.getPointReached().getMembersList());
      case NAMES_RESERVED -> {
        Names names = frame.getNamesReserved();
        yield new Notice.NamesAnswer(
            names.getNamesList(),
            names.getRefusedList(),
            names.getBorneList(),
            names.getMultiple());
      }
      case DISCOVER -> discovery(frame.getDiscover());
      case PROVIDE_VALUES -> {
        ValueRequest request = frame.getProvideValues();
        yield new Notice.ValuesWanted(
            request.getInstance(), request.getAttributesList(), request.getTag().toByteArray());
      }
      case ADVISORY -> {
        Advisory advice = frame.getAdvisory();
        yield new Notice.Advice(
            ADVISORIES.get(advice.getKind().getNumber()),
            advice.getOn(),
            advice.hasObjectClass() ? advice.getObjectClass() : advice.getInteractionClass(),
            advice.getInstance(),
            advice.getAttributesList(),
            advice.getRate());
      }
      case TRANSPORTATION -> {
        Transportation type = frame.getTransportation();
        yield new Notice.TransportationType(
            type.getQuery(),
            type.getInstance(),
            type.getAttributesList(),
            type.getInteractionClass(),
            type.getFederate(),
            type.getBestEffort());
      }
      case OWNERSHIP -> {
        Ownership news = frame.getOwnership();
        yield new Notice.OwnershipNews(
            Notice.OwnershipNews.Kind.valueOf(news.getKind().name()),
            news.getInstance(),
            news.getAttributesList(),
            news.getTag().toByteArray(),
            news.getIfAvailable(),
            news.hasOwner() ? news.getOwner() : Notice.OwnershipNews.NOBODY);
      }
      default ->
          throw new IllegalArgumentException("a FedExec does not send " + frame.getKindCase());
    };
  }

  public static Notice.Discovery discovery(Instance object) {
    return new Notice.Discovery(
        object.getHandle(), object.getName(), object.getObjectClass(), object.getRegisteredClass());
  }

  /** The form of a notice in a save. */
  public static SavedCallback.Builder encode(Notice notice) {
    SavedCallback.Builder saved = SavedCallback.newBuilder();
    if (notice instanceof Notice.PointAnswer answer) {
      saved
          .getPointRegistrationBuilder()
          .setLabel(answer.label())
          .setOutcomeValue(REASONS.indexOf(answer.reason()));
    } else if (notice instanceof Notice.PointAnnouncement point) {
      saved.getAnnouncePointBuilder().setLabel(point.label()).setTag(UserInput.of(point.tag()));
    } else if (notice instanceof Notice.PointOutcome point) {
      saved.getPointReachedBuilder().setLabel(point.label()).addAllMembers(point.failed());
    } else if (notice instanceof Notice.NamesAnswer names) {
      saved
          .getNamesReservedBuilder()
          .addAllNames(names.reserved())
          .addAllRefused(names.refused())
          .addAllBorne(names.inUse())
          .setMultiple(names.multiple());
    } else if (notice instanceof Notice.Discovery object) {
      saved.setDiscover(
          ProtobufValues.instance(
              object.subject(), object.name(), object.knownClass(), object.registeredClass()));
    } else if (notice instanceof Notice.ValuesWanted request) {
      saved
          .getProvideValuesBuilder()
          .setInstance(request.object())
          .addAllAttributes(request.attributes())
          .setTag(UserInput.of(request.tag()));
    } else if (notice instanceof Notice.Advice advice) {
      saved.setAdvisory(advisory(advice));
    } else if (notice instanceof Notice.TransportationType type) {
      saved.setTransportation(transportation(type));
    } else if (notice instanceof Notice.OwnershipNews news) {
      saved.setOwnership(ownership(news));
    } else if (notice instanceof Notice.Retraction retraction) {
      saved.getRetractedBuilder().setRetraction(DataMessages.toProto(retraction.message()));
    } else {
      saved.setFailure(((Notice.Failure) notice).reason());
    }
    return saved;
  }

  private static Advisory.Builder advisory(Notice.Advice advice) {
    Advisory.Builder encoded =
        Advisory.newBuilder()
            .setKindValue(ADVISORIES.indexOf(advice.kind()))
            .setOn(advice.on())
            .addAllAttributes(advice.attributes())
            .setRate(advice.rate());
    return switch (advice.kind()) {
      case OBJECT_CLASS_RELEVANCE_ADVISORY -> encoded.setObjectClass(advice.classHandle());
      case INTERACTION_RELEVANCE_ADVISORY -> encoded.setInteractionClass(advice.classHandle());
      default -> encoded.setInstance(advice.subject());
    };
  }

  static Transportation.Builder transportation(Notice.TransportationType type) {
    Transportation.Builder encoded =
        Transportation.newBuilder()
            .setQuery(type.query())
            .addAllAttributes(type.attributes())
            .setFederate(type.federate())
            .setBestEffort(type.bestEffort());
    return type.interactionClass() == 0
        ? encoded.setInstance(type.object())
        : encoded.setInteractionClass(type.interactionClass());
  }

  private static Ownership.Builder ownership(Notice.OwnershipNews news) {
    Ownership.Builder encoded =
        Ownership.newBuilder()
            .setKind(Ownership.Kind.valueOf(news.kind().name()))
            .setInstance(news.subject())
            .addAllAttributes(news.attributes())
            .setTag(UserInput.of(news.tag()))
            .setIfAvailable(news.ifAvailable());
    return news.owner() == Notice.OwnershipNews.NOBODY ? encoded : encoded.setOwner(news.owner());
  }
}
