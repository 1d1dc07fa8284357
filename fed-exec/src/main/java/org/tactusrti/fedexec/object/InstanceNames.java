package org.tactusrti.fedexec.object;

import java.util.HashMap;
import java.util.Map;
import org.tactusrti.fedexec.federation.Member;
import org.tactusrti.wire.proto.Frame;
import org.tactusrti.wire.proto.Names;

/** Who has reserved which object instance name, and which names objects bear. */
public final class InstanceNames {
  private final Map<String, Member> reserved = new HashMap<>();
  private final Map<String, ObjectInstance> borne = new HashMap<>();

  /**
   * Refuses a name that another federate's object bears as well as one that is reserved, so that an
   * LRC can register under a reserved name without asking.
   */
  public void reserve(Member member, Names request) {
    Names.Builder answer = Names.newBuilder().setMultiple(request.getMultiple());
    for (String name : request.getNamesList()) {
      ObjectInstance bearer = borne.get(name);
      if ((bearer == null || bearer.isRegisteredBy(member))
          && reserved.putIfAbsent(name, member) == null) {
        answer.addNames(name);
      } else {
        answer.addRefused(name);
      }
    }
    member.link().send(Frame.newBuilder().setNamesReserved(answer));
  }

  public void release(Member member, Names request) {
    request.getNamesList().forEach(name -> reserved.remove(name, member));
  }

  public void left(Member member) {
    reserved.values().removeIf(member::equals);
  }

  void borneBy(ObjectInstance instance) {
    borne.put(instance.name, instance);
  }

  void freedBy(ObjectInstance instance) {
    borne.remove(instance.name, instance);
  }
}
