package org.tactusrti.fedexec.inspection;

import static org.tactusrti.fedexec.inspection.Rules.require;

import com.google.protobuf.ByteString;
import hla.rti1516e.ServiceGroup;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.tactusrti.fedexec.declaration.Interests;
import org.tactusrti.fedexec.federation.Fdd;
import org.tactusrti.fedexec.mom.MomInteractions;
import org.tactusrti.fedexec.object.InstanceNames;
import org.tactusrti.fedexec.object.Instances;
import org.tactusrti.time.TimeType;
import org.tactusrti.wire.proto.Frame;
import org.tactusrti.wire.proto.Management;
import org.tactusrti.wire.proto.Message;

/** What each kind of frame must be, for one state of a federation. */
public final class Inspection {
  /** Only the FedExec knows who is lost. */
  private static final Pattern AGENTS_REPORT =
      Pattern.compile("HLAreport(?!FederateLost)[A-Za-z]{1,64}");

  private static final int SERVICE_GROUPS = ServiceGroup.values().length;

  private final Fdd fdd;
  private final Vocabulary vocabulary;
  private final MessageCheck messages;
  private final ObjectCheck objects;
  private final Supplier<StateCheck> states;
  private final TimeCheck times;

  public Inspection(
      Fdd fdd,
      TimeType<?> timeline,
      Instances instances,
      InstanceNames names,
      MomInteractions orders) {
    this.fdd = fdd;
    vocabulary = new Vocabulary(fdd);
    messages = new MessageCheck(vocabulary, instances, timeline);
    objects = new ObjectCheck(vocabulary, instances, names, orders);
    states = () -> new StateCheck(vocabulary, instances, timeline);
    times = new TimeCheck(timeline);
  }

  /** TIME checks its own messages, and saves and restores their steps. */
  public void inspect(Interests from, Frame frame) {
    switch (frame.getKindCase()) {
      case MESSAGE -> messages.check(from, frame);
      case CONTROL, TIME -> times.checkIfGiven(frame.getGranted());
      case REGISTER_POINT -> {
        Rules.requireKnownFields(frame.getRegisterPoint());
        Rules.requireShort("the label", frame.getRegisterPoint().getLabel());
        Rules.requireFit(frame.getRegisterPoint().getTag().size(), from.member());
      }
      case PUBLISHED_ATTRIBUTES ->
          vocabulary.attributes(
              vocabulary.objectClass(frame.getPublishedAttributes().getObjectClass()),
              frame.getPublishedAttributes().getAttributesList());
      case PUBLISHED_INTERACTION ->
          vocabulary.interactionClass(frame.getPublishedInteraction().getInteractionClass());
      case SUBSCRIPTION ->
          vocabulary.subscription(frame.getSubscription(), ObjectCheck.committed(from));
      case SWITCHES -> vocabulary.switches(frame.getSwitches());
      case RESERVE_NAMES -> objects.reservation(frame.getReserveNames());
      case REGISTER -> objects.registration(from, frame.getRegister());
      case REQUEST_VALUES -> objects.request(from, frame.getRequestValues());
      case TRANSPORTATION -> objects.transportation(frame.getTransportation());
      case UPDATE_RATE -> vocabulary.oneAttribute(frame.getUpdateRate().getAttributesList());
      case OWNERSHIP -> objects.ownership(from.member(), frame.getOwnership());
      case COMMIT ->
          frame
              .getCommit()
              .getEntriesList()
              .forEach(entry -> vocabulary.region(entry.getRegion(), entry.getRanges()));
      case ASSOCIATION -> objects.association(from, frame.getAssociation());
      case MANAGEMENT -> inspect(frame.getManagement());
      default -> {}
    }
  }

  private static void inspect(Management news) {
    if (news.getKind() == Management.Kind.REPORT) {
      require(
          AGENTS_REPORT.matcher(news.getInteraction()).matches(),
          "a report is not one that a federate makes");
      require(
          news.getServiceGroup() >= 0 && news.getServiceGroup() < SERVICE_GROUPS,
          "a report is in no service group");
    }
  }

  /** For a frame of a restored state that is not yet running, and that others may not yet have. */
  public void inspectWhileRestoring(Frame frame) {
    Message message = frame.getMessage();
    require(
        switch (frame.getKindCase()) {
          case AUTOMATIC_RESIGN, SWITCHES, UPDATE_RATE, MANAGEMENT -> true;
          case MESSAGE ->
              message.getKind() == Message.Kind.INTERACTION
                  && message.getSerial() == 0
                  && fdd.command(vocabulary.interactionClass(message.getSubject()).handle())
                      != null;
          default -> false;
        },
        "a federate that is restoring calls no such service");
  }

  /** No bytes means no time. */
  public void inspectTime(ByteString time) {
    times.checkIfGiven(time);
  }

  /** Starts the check of one LRC's state, on its way into a save or out of one. */
  public StateCheck checkState() {
    return states.get();
  }
}
