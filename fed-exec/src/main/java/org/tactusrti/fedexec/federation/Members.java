package org.tactusrti.fedexec.federation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tactusrti.routing.LongMap;
import org.tactusrti.wire.Packet;
import org.tactusrti.wire.Text;

/** The joined federates. A handle is never used twice. */
public final class Members {
  private final LongMap<Member> byHandle = new LongMap<>();
  private final List<Member> inOrder = new ArrayList<>();
  private final List<Member> all = Collections.unmodifiableList(inOrder);
  private final Set<String> names = new HashSet<>();
  private int lastHandle;

  public void requireFree(String name) throws RequestRefused {
    if (names.contains(name)) {
      throw new RequestRefused(
          RequestRefused.Reason.NAME_IN_USE,
          "a federate named " + Text.quote(name) + " has already joined");
    }
  }

  /** A free name for a federate that has asked for none. */
  public String nameFor(int handle) {
    String name = "HLAfederate" + handle;
    while (names.contains(name)) {
      name += "'";
    }
    return name;
  }

  public void add(Member member) {
    byHandle.put(member.handle, member);
    inOrder.add(member);
    names.add(member.name);
  }

  public int nextHandle() {
    return ++lastHandle;
  }

  public int lastHandle() {
    return lastHandle;
  }

  /** Gives out no handle up to this one. */
  public void skipTo(int handle) {
    lastHandle = Math.max(lastHandle, handle);
  }

  public void remove(Member member) {
    byHandle.remove(member.handle);
    inOrder.remove(member);
    names.remove(member.name);
  }

  public @Nullable Member find(int handle) {
    return byHandle.get(handle);
  }

  public Member get(int handle) {
    return requireNonNull(byHandle.get(handle), "no such federate");
  }

  /** In the order of their joining. */
  public List<Member> all() {
    return all;
  }

  /** The most users' data in a message to a member. All their links have the same limits. */
  public int messageBytes() {
    return inOrder.isEmpty() ? 0 : inOrder.get(0).link.limits().messageBytes();
  }

  public void broadcast(Packet packet) {
    for (Member member : inOrder) {
      member.link.send(packet);
    }
  }
}
