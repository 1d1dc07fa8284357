package org.tactusrti.lrc.object;

import java.util.BitSet;
import org.tactusrti.lrc.callback.Inbox;
import org.tactusrti.lrc.connection.Peer;
import org.tactusrti.lrc.time.Recipient;
import org.tactusrti.wire.proto.Frame;
import org.tactusrti.wire.proto.Instance;
import org.tactusrti.wire.proto.Message;
import org.tactusrti.wire.proto.Ownership;

/**
 * What a delete does at its receiver (6.15), and what its retraction undoes (8.21). An object that
 * a delete in timestamp order has removed is kept aside, with the attributes that this federate
 * owned, until that delete can no longer be retracted.
 */
public final class Removals implements Recipient.Deletes {
  private final KnownInstances instances;
  private final Inbox inbox;
  private final Peer fedExec;

  public Removals(KnownInstances instances, Inbox inbox, Peer fedExec) {
    this.instances = instances;
    this.inbox = inbox;
    this.fedExec = fedExec;
  }

  /**
   * The federate is about to be told of a delete.
   *
   * @param flushed whether a flush delivers it, so that it takes effect only at its time
   */
  void told(KnownInstance instance, Message delete, boolean flushed) {
    if (delete.getSerial() == 0) {
      instances.remove(instance);
      return;
    }
    instance.removal().told.add(delete);
    if (!flushed) {
      remove(instance);
    }
  }

  @Override
  public void takeEffect(Message flushed) {
    KnownInstance instance = instances.find(flushed.getSubject());
    if (instance != null && instance.wasTold(flushed)) {
      remove(instance);
    }
  }

  private void remove(KnownInstance instance) {
    instances.remove(instance);
    if (!instance.owned().isEmpty() || !instance.touched(state -> true).isEmpty()) {
      Frame.Builder suspension = instance.ownershipFrame(Ownership.Kind.SUSPEND, instance.owned());
      for (Message delete : instance.removal().told) {
        suspension
            .getOwnershipBuilder()
            .addDeletesBuilder()
            .setSender(delete.getSender())
            .setSerial(delete.getSerial());
      }
      fedExec.send(suspension);
    }
    instance.forgetSettings();
    if (!instance.removal().isFinal) {
      instances.keepRemoved(instance);
    }
  }

  /** The privilege to delete can change hands, so a removed object may be deleted again. */
  @Override
  public void discarded(Message delete) {
    KnownInstance removed = instances.findRemoved(delete.getSubject());
    if (removed != null && !removed.wasTold(delete)) {
      removed.removal().withheld.add(delete);
    }
  }

  @Override
  public void isFinal(Message delete) {
    KnownInstance instance = instances.findKnownOrRemoved(delete.getSubject());
    if (instance != null && instance.wasTold(delete)) {
      instance.removal().isFinal = true;
      instances.dropRemoved(instance.id.value());
    }
  }

  @Override
  public void retractionArrived(Message retraction) {
    KnownInstance removed = instances.findRemoved(retraction.getSubject());
    if (removed != null) {
      removed.removal().withheld.removeIf(Removal.sameAs(retraction));
    }
  }

  @Override
  public void retracted(Message retraction) {
    KnownInstance instance = instances.findKnownOrRemoved(retraction.getSubject());
    if (instance == null || !instance.wasTold(retraction)) {
      return;
    }
    Removal removal = instance.removal();
    removal.told.removeIf(Removal.sameAs(retraction));
    if (removal.told.isEmpty() && instances.dropRemoved(instance.id.value())) {
      instances.add(instance);
      removal.resumptions++;
      fedExec.send(instance.ownershipFrame(Ownership.Kind.RESUME, instance.owned()));
      removal.withheld.forEach(delete -> inbox.post(Frame.newBuilder().setMessage(delete).build()));
      removal.withheld.clear();
      inbox.renewCutOff();
    }
  }

  @Override
  public void restoreRemoved(Instance removed, Message delete) {
    KnownInstance instance = new KnownInstance(removed, new BitSet());
    instance.removal().told.add(delete);
    instances.keepRemoved(instance);
  }

  @Override
  public void ownDeleteTookEffect(long object) {
    KnownInstance instance = instances.find(object);
    if (instance != null) {
      instances.remove(instance);
    }
    instances.dropRemoved(object);
    fedExec.send(Frame.newBuilder().setForget(object));
  }
}
