package org.tactusrti.fedexec.mom;

import com.google.protobuf.ByteString;
import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.tactusrti.fedexec.federation.Fdd;
import org.tactusrti.fedexec.federation.Member;
import org.tactusrti.fedexec.federation.Members;
import org.tactusrti.fedexec.federation.SyncPoints;
import org.tactusrti.fedexec.object.Scope;
import org.tactusrti.objectmodel.InteractionClass;
import org.tactusrti.objectmodel.Parameter;
import org.tactusrti.objectmodel.mom.HandleKind;
import org.tactusrti.objectmodel.mom.MomParameters;
import org.tactusrti.objectmodel.mom.MomParameters.Malformed;
import org.tactusrti.objectmodel.mom.MomValues;
import org.tactusrti.wire.Limits;
import org.tactusrti.wire.proto.Frame;
import org.tactusrti.wire.proto.Management;
import org.tactusrti.wire.proto.Message;
import org.tactusrti.wire.proto.SavedPoint;

/**
 * Acts on the management interactions that federates send, or passes them to the agent concerned.
 */
public final class MomInteractions {
  private static final int NO_ACTIVITY = 0;
  private static final int MOVING_TO_POINT = 2;
  private static final int WAITING_FOR_THE_REST = 3;

  private final Fdd fdd;
  private final Members members;
  private final SyncPoints points;
  private final Scope scope;
  private final MomObjects objects;
  private final Voice voice;
  private final BiConsumer<Duration, Runnable> timer;
  private final Map<Integer, Schedule> schedules = new HashMap<>();

  /** Each regulator's logical time, as its last control message gave it. */
  private final Map<Integer, ByteString> granted = new HashMap<>();

  /** How many seizures each member's agent has been ordered to make, and has not. */
  private final Map<Integer, Long> seizures = new HashMap<>();

  public MomInteractions(
      Fdd fdd,
      Members members,
      SyncPoints points,
      Scope scope,
      MomObjects objects,
      BiConsumer<Duration, Runnable> timer) {
    this.fdd = fdd;
    this.members = members;
    this.points = points;
    this.scope = scope;
    this.objects = objects;
    this.voice = objects.voice;
    this.timer = timer;
  }

  /** Takes any interaction, and ignores those that the RTI does not subscribe to. */
  public void receive(Member sender, Message interaction) {
    InteractionClass command = fdd.command((int) interaction.getSubject());
    if (command == null) {
      return;
    }
    Management.Builder order =
        Management.newBuilder().setKind(Management.Kind.ACT).setInteraction(command.name());
    for (int i = 0; i < interaction.getHandlesCount(); i++) {
      Parameter parameter = command.parameter(interaction.getHandles(i));
      if (parameter != null) {
        order.putValues(parameter.name(), interaction.getValues(i));
      }
    }
    MomParameters parameters =
        new MomParameters(
            name -> order.containsValues(name) ? order.getValuesOrThrow(name).toByteArray() : null);
    String leaf = command.name().substring(command.name().lastIndexOf('.') + 1);
    Member subject = sender;
    try {
      if (command.parameter("HLAfederate") == null) {
        actOnFederation(leaf, parameters);
        return;
      }
      subject = addressee(parameters);
      if (leaf.equals("HLAsetTiming")) {
        setPeriod(subject, parameters.number("HLAreportPeriod", 0, Integer.MAX_VALUE));
      } else {
        requireShortTexts(order);
        if (leaf.equals("HLAmodifyAttributeState")) {
          seizures.merge(subject.handle(), 1L, Long::sum);
        }
        subject.send(Frame.newBuilder().setManagement(order));
      }
    } catch (Malformed e) {
      voice.report(
          subject.handle(),
          report("HLAreportMOMexception")
              .putValues("HLAservice", text(command.name()))
              .putValues("HLAexception", text(String.valueOf(e.getMessage())))
              .putValues("HLAparameterError", Voice.bytes(MomValues.flag(true))));
    }
  }

  /** An agent's complaint would repeat them, in a frame too large for its link. */
  private static void requireShortTexts(Management.Builder order) throws Malformed {
    for (String name : List.of("HLAlabel", "HLAtransportation")) {
      if (order.getValuesOrDefault(name, ByteString.EMPTY).size()
          > Integer.BYTES + Character.BYTES * Limits.NAME_CHARACTERS) {
        throw new Malformed(
            name, "is longer than the limit of " + Limits.NAME_CHARACTERS + " characters");
      }
    }
  }

  /** Uses up one order to seize an attribute, and says whether the member had any. */
  public boolean takeSeizure(Member member) {
    long orders = seizures.getOrDefault(member.handle(), 0L);
    seizures.put(member.handle(), Math.max(0, orders - 1));
    return orders > 0;
  }

  private Member addressee(MomParameters parameters) throws Malformed {
    Member member = members.find(parameters.handle("HLAfederate", HandleKind.FEDERATE));
    if (member == null) {
      throw new Malformed("HLAfederate", "is not the handle of a joined federate");
    }
    return member;
  }

  private void actOnFederation(String command, MomParameters parameters) throws Malformed {
    switch (command) {
      case "HLAsetSwitches" -> {
        boolean wasOn = scope.autoProvide();
        scope.setAutoProvide(parameters.flag("HLAautoProvide"));
        // Turning it on has every value provided, this one among them.
        if (wasOn && !scope.autoProvide()) {
          objects.changed("HLAautoProvide");
        }
      }
      case "HLArequestSynchronizationPoints" ->
          voice.report(
              report("HLAreportSynchronizationPoints")
                  .putValues(
                      "HLAsyncPoints",
                      Voice.bytes(
                          MomValues.texts(
                              points.describe().stream()
                                  .map(point -> point.getAnnouncement().getLabel())))));
      case "HLArequestSynchronizationPointStatus" -> reportStatus();
      case "HLArequestFOMmoduleData" -> {
        int index = parameters.number("HLAFOMmoduleIndicator", 0, fdd.sources().size() - 1);
        voice.report(
            report("HLAreportFOMmoduleData")
                .putValues("HLAFOMmoduleIndicator", Voice.bytes(MomValues.number(index)))
                .putValues(
                    "HLAFOMmoduleData", text(fdd.sources().get(index).getText().toStringUtf8())));
      }
      case "HLArequestMIMdata" ->
          voice.report(report("HLAreportMIMdata").putValues("HLAMIMdata", text(fdd.mimText())));
      default -> {}
    }
  }

  /** The request names no point, so each has its report; if there is none, an empty one says so. */
  private void reportStatus() {
    Collection<SavedPoint> all = points.describe();
    all.forEach(this::reportStatus);
    if (all.isEmpty()) {
      voice.report(
          report("HLAreportSynchronizationPointStatus")
              .putValues("HLAsyncPointName", text(""))
              .putValues("HLAsyncPointFederates", Voice.bytes(MomValues.list(Stream.empty()))));
    }
  }

  private void reportStatus(SavedPoint point) {
    voice.report(
        report("HLAreportSynchronizationPointStatus")
            .putValues("HLAsyncPointName", text(point.getAnnouncement().getLabel()))
            .putValues(
                "HLAsyncPointFederates",
                Voice.bytes(
                    MomValues.list(
                        members.all().stream()
                            .map(Member::handle)
                            .map(
                                member ->
                                    MomValues.entry(
                                        HandleKind.FEDERATE,
                                        member,
                                        point.getAwaitedList().contains(member)
                                            ? MOVING_TO_POINT
                                            : point.getParticipantsList().contains(member)
                                                ? WAITING_FOR_THE_REST
                                                : NO_ACTIVITY))))));
  }

  /** Takes what a member's agent has to say. */
  public void hear(Member member, Management news) {
    switch (news.getKind()) {
      case REPORT -> voice.report(member.handle(), news.toBuilder());
      case STATUS -> objects.update(member, news.getValuesMap());
      default -> throw new IllegalArgumentException("a member does not send " + news.getKind());
    }
  }

  /** Seconds between the updates of a member's object; 0 for none. */
  public int period(Member member) {
    Schedule schedule = schedules.get(member.handle());
    return schedule == null ? 0 : schedule.seconds;
  }

  public void setPeriod(Member member, int seconds) {
    schedules.remove(member.handle());
    if (seconds > 0) {
      Schedule schedule = new Schedule(member, seconds);
      schedules.put(member.handle(), schedule);
      timer.accept(Duration.ofSeconds(seconds), schedule);
    }
  }

  public void granted(Member member, ByteString time) {
    granted.put(member.handle(), time);
  }

  public void lost(Member member, String fault) {
    voice.report(
        member.handle(),
        report("HLAreportFederateLost")
            .putValues("HLAfederateName", text(member.name()))
            .putValues(
                "HLAtimeStamp",
                Voice.bytes(
                    MomValues.opaque(
                        granted.getOrDefault(member.handle(), ByteString.EMPTY).toByteArray())))
            .putValues("HLAfaultDescription", text(fault)));
  }

  public void left(Member member) {
    schedules.remove(member.handle());
    granted.remove(member.handle());
    seizures.remove(member.handle());
  }

  private static Management.Builder report(String name) {
    return Management.newBuilder().setInteraction(name);
  }

  private static ByteString text(String value) {
    return Voice.bytes(MomValues.text(value));
  }

  /** Asks an agent for its periodic attributes, until another schedule has taken its place. */
  private final class Schedule implements Runnable {
    private final Member member;
    final int seconds;

    Schedule(Member member, int seconds) {
      this.member = member;
      this.seconds = seconds;
    }

    @Override
    public void run() {
      if (equals(schedules.get(member.handle()))) {
        member.send(
            Frame.newBuilder().setManagement(Management.newBuilder().setKind(Management.Kind.ASK)));
        timer.accept(Duration.ofSeconds(seconds), this);
      }
    }
  }
}
