package org.tactusrti.lrccore.support;

import java.util.Locale;
import org.tactusrti.lrccore.channel.FedExecChannel;
import org.tactusrti.lrccore.service.ServiceError;
import org.tactusrti.objectmodel.ObjectModel;
import org.tactusrti.objectmodel.Switch;
import org.tactusrti.wire.proto.Frame;
import org.tactusrti.wire.proto.SavedLrc;
import org.tactusrti.wire.proto.Switches;

/** A federate's own switches. They start as the object model sets them when it joins. */
@SuppressWarnings("EnumOrdinal") // The ordinals never leave this class.
public final class FederateSwitches {
  private final FedExecChannel fedExec;

  /** A bit for each switch, by its ordinal. */
  private int enabled;

  public FederateSwitches(FedExecChannel fedExec) {
    this.fedExec = fedExec;
  }

  public void start(ObjectModel model) {
    for (Switch option : Switch.values()) {
      enabled |= model.isEnabled(option) ? 1 << option.ordinal() : 0;
    }
    fedExec.send(Frame.newBuilder().setSwitches(describe()));
  }

  public boolean isOn(Switch option) {
    return (enabled & 1 << option.ordinal()) != 0;
  }

  public void set(Switch option, boolean on) {
    if (isOn(option) != on) {
      enabled ^= 1 << option.ordinal();
      fedExec.send(Frame.newBuilder().setSwitches(describe()));
    }
  }

  /** Sets a switch that the standard wants to be the other way first. */
  public void turn(Switch option, boolean on, ServiceError refusal) {
    if (isOn(option) == on) {
      throw refusal.because(
          "the "
              + option.name().toLowerCase(Locale.ROOT).replace('_', ' ')
              + " switch is already "
              + (on ? "on" : "off"));
    }
    set(option, on);
  }

  public Switches describe() {
    Switches.Builder switches = Switches.newBuilder();
    for (Switch option : Switch.values()) {
      if (isOn(option)) {
        switches.addEnabled(option.name());
      }
    }
    return switches.build();
  }

  public void restore(SavedLrc saved) {
    saved
        .getSwitches()
        .getEnabledList()
        .forEach(name -> enabled |= 1 << Switch.valueOf(name).ordinal());
  }
}
