package hla.rti1516e;

import java.io.Serializable;

public final class MessageRetractionReturn implements Serializable {
  public final MessageRetractionHandle handle;

  public final boolean retractionHandleIsValid;

  public MessageRetractionReturn(boolean p0, MessageRetractionHandle p1) {
    this.retractionHandleIsValid = p0;
    this.handle = p1;
  }
}
