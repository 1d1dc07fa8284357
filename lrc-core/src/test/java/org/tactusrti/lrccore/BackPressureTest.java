package org.tactusrti.lrccore;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.tactusrti.lrccore.ScriptedRti.failure;
import static org.tactusrti.lrccore.ScriptedRti.isOver;
import static org.tactusrti.lrccore.ScriptedRti.result;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tactusrti.lrccore.command.Command;
import org.tactusrti.lrccore.command.DeclarationCommands;
import org.tactusrti.lrccore.command.Invocation;
import org.tactusrti.lrccore.command.ObjectCommands;
import org.tactusrti.lrccore.service.EncodedValueList;
import org.tactusrti.lrccore.service.ServiceError;
import org.tactusrti.objectmodel.text.FomException;
import org.tactusrti.wire.DataMessage;
import org.tactusrti.wire.DataMessageWriter;
import org.tactusrti.wire.Limits;

/** Each test starts with a federate that has spent all its credit on one interaction. */
class BackPressureTest {
  private final ScriptedRti rti = new ScriptedRti();
  private final int call = requireNonNull(rti.model.interactionClass("Call")).handle();

  BackPressureTest() throws FomException {}

  @BeforeEach
  void spendTheCredit() {
    result(rti.submit(new DeclarationCommands.PublishInteraction(call, true)));
    result(rti.submit(interaction(Limits.CREDIT_BYTES)));
  }

  private Command<?> interaction(int tagBytes) {
    return new ObjectCommands.SendInteraction(
        call, EncodedValueList.EMPTY, new byte[tagBytes], false, null);
  }

  private long messagesSent() {
    return rti.link.sent.stream().filter(DataMessage.class::isInstance).count();
  }

  private Invocation<?> waitingSend() {
    Invocation<?> send = rti.submit(interaction(1));
    // The first wait only asks whether the thread is interrupted.
    send.resume(false);
    assertThat(isOver(send)).isFalse();
    assertThat(messagesSent()).isEqualTo(1);
    return send;
  }

  @Test
  void aSendWaitsForCredit() {
    Invocation<?> send = waitingSend();
    rti.tell("credit { up_to: " + 2L * Limits.CREDIT_BYTES + " }");
    assertThat(isOver(send)).isTrue();
    send.resume(false);
    result(send);
    assertThat(messagesSent()).isEqualTo(2);
  }

  @Test
  void aSendIsCheckedAgainAfterItsWait() {
    Invocation<?> send = waitingSend();
    result(rti.submit(new DeclarationCommands.PublishInteraction(call, false)));
    rti.tell("credit { up_to: " + 2L * Limits.CREDIT_BYTES + " }");
    send.resume(false);
    assertThat(failure(send).error()).isEqualTo(ServiceError.INTERACTION_CLASS_NOT_PUBLISHED);
    assertThat(messagesSent()).isEqualTo(1);
  }

  @Test
  void aRefusalOfCreditFailsOnlyTheSend() {
    Invocation<?> send = waitingSend();
    rti.tell("credit { up_to: 1 refusal: 'the tower is full' }");
    send.resume(false);
    assertThat(failure(send)).hasMessage("nothing was sent: the tower is full");
    assertThat(messagesSent()).isEqualTo(1);
    assertThat(rti.core.isJoined()).isTrue();
  }

  @Test
  void anInterruptEndsTheWait() {
    Invocation<?> send = waitingSend();
    send.resume(true);
    assertThat(failure(send))
        .hasMessageStartingWith("nothing was sent: the thread was interrupted");
    assertThat(messagesSent()).isEqualTo(1);
  }

  @Test
  void aLossEndsTheWait() {
    Invocation<?> send = waitingSend();
    rti.receiver.lost("the cable was cut");
    assertThat(isOver(send)).isTrue();
    send.resume(false);
    assertThat(failure(send).error()).isEqualTo(ServiceError.NOT_CONNECTED);
  }

  @Test
  void callbacksTakenBeforeAWaitDoNotCountAsTakenDuringIt() {
    rti.tell("announce_point { label: 'start' tag: '" + "t".repeat(Limits.MIB / 2) + "' }");
    assertThat(rti.core.nextEvent()).isNotNull();
    Invocation<?> send = waitingSend();
    // Its only thread is in the send, so it may use the credit of a stalled federate.
    rti.tell("credit { up_to: 1 stalled_up_to: " + 2L * Limits.CREDIT_BYTES + " }");
    assertThat(isOver(send)).isTrue();
    send.resume(false);
    result(send);
  }

  @Test
  void anAbortedSendNoLongerCountsAsWaiting() {
    Invocation<?> send = waitingSend();
    rti.tell("inquiry: 1");
    assertThat(rti.link.last().getStanding().getSlowed()).isTrue();
    send.abort(new IllegalStateException("the selector is closed"));
    assertThat(failure(send)).hasMessageEndingWith("the selector is closed");
    rti.tell("inquiry: 2");
    assertThat(rti.link.last().getStanding().getSlowed()).isFalse();
  }

  @Test
  void aCallbackMaySendBeyondTheCredit() {
    result(rti.core.submit(interaction(1), true));
    assertThat(messagesSent()).isEqualTo(2);
  }

  @Test
  void aReceiverReportsWhatHasArrived() {
    DataMessageWriter writer = new DataMessageWriter().start(DataMessage.Kind.INTERACTION, 2, call);
    writer.tag = new byte[Limits.MIB];
    DataMessage message = writer.finish();
    rti.receiver.receive(message);
    rti.receiver.settle();
    assertThat(rti.link.last().getBacklog().getReceived()).isGreaterThanOrEqualTo(message.weight());
  }
}
