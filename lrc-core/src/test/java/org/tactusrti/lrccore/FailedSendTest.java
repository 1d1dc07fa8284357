package org.tactusrti.lrccore;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.tactusrti.lrccore.ScriptedRti.failure;
import static org.tactusrti.lrccore.ScriptedRti.result;

import hla.rti1516e.LogicalTime;
import hla.rti1516e.exceptions.CouldNotEncode;
import hla.rti1516e.time.HLAfloat64Time;
import java.lang.reflect.Proxy;
import org.junit.jupiter.api.Test;
import org.tactusrti.lrccore.command.DeclarationCommands;
import org.tactusrti.lrccore.command.ObjectCommands;
import org.tactusrti.lrccore.service.EncodedValueList;
import org.tactusrti.objectmodel.text.FomException;
import org.tactusrti.wire.DataMessage;
import org.tactusrti.wire.DataMessages;
import org.tactusrti.wire.proto.Message;

class FailedSendTest {
  @Test
  void aTimeThatCannotBeEncodedLeavesNothingInTheNextMessage() throws FomException {
    ScriptedRti rti = new ScriptedRti();
    int call = requireNonNull(rti.model.interactionClass("Call")).handle();
    result(rti.submit(new DeclarationCommands.PublishInteraction(call, true)));
    LogicalTime<?, ?> time = unencodable(rti.core.timeFactory().makeInitial());
    assertThat(
            failure(
                rti.submit(
                    new ObjectCommands.SendInteraction(
                        call, EncodedValueList.EMPTY, new byte[] {7}, true, time))))
        .hasMessageContaining("cannot encode time");

    result(
        rti.submit(
            new ObjectCommands.SendInteraction(call, EncodedValueList.EMPTY, null, false, null)));
    Message sent = DataMessages.toProto((DataMessage) rti.link.sent.get(rti.link.sent.size() - 1));
    assertThat(sent.getTag()).isEmpty();
  }

  private LogicalTime<?, ?> unencodable(LogicalTime<?, ?> time) {
    return (LogicalTime<?, ?>)
        Proxy.newProxyInstance(
            getClass().getClassLoader(),
            new Class<?>[] {HLAfloat64Time.class},
            (proxy, method, arguments) -> {
              if (method.getName().equals("encode")) {
                throw new CouldNotEncode("too precise");
              }
              return method.invoke(time, arguments);
            });
  }
}
