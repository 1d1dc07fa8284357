package org.tactusrti.rtiexec.monitor;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.tactusrti.wire.proto.Catalogue;
import org.tactusrti.wire.proto.LinkKind;
import org.tactusrti.wire.proto.Situation;
import org.tactusrti.wire.proto.Situations;

/** The JSON that {@code tactus status} prints, and that the page reads. */
public final class StatusJson {
  private static final Pattern NUMBER =
      Pattern.compile("-?(0|[1-9]\\d{0,40})(\\.\\d{1,40})?([eE][-+]?\\d{1,3})?");

  /** A larger federation lists only its direct links, since the pairs grow with the square. */
  private static final int MOST_MEMBERS_WITH_ALL_LINKS = 100;

  private StatusJson() {}

  public static JsonObject of(Situations situations) {
    JsonObject json = new JsonObject();
    json.add("federations", array(situations.getFederationsList(), StatusJson::federation));
    return json;
  }

  private static JsonObject federation(Situation situation) {
    JsonObject json = new JsonObject();
    json.addProperty("name", situation.getName());
    json.addProperty("time_type", situation.getTimeType());
    json.addProperty("galt_algorithm", situation.getGalt());
    json.addProperty("answering", situation.getAnswering());
    json.add("message_bytes", messageBytes(situation));
    json.addProperty(
        "transient_grants",
        situation.getAnswering() ? situation.getDirect().getTransientGrants() : null);
    json.add("federates", array(situation.getMembersList(), member -> federate(member, situation)));
    json.add("synchronization_points", barriers(situation, Situation.Barrier.Kind.POINT));
    json.add("saves", barriers(situation, Situation.Barrier.Kind.SAVE));
    json.add("restores", barriers(situation, Situation.Barrier.Kind.RESTORE));
    return json;
  }

  private static JsonElement messageBytes(Situation situation) {
    if (!situation.getAnswering()) {
      return JsonNull.INSTANCE;
    }
    JsonObject json = new JsonObject();
    json.addProperty("hub", situation.getHubBytes());
    json.addProperty("shared_memory", situation.getDirect().getSharedMemoryBytes());
    json.addProperty("tcp", situation.getDirect().getTcpBytes());
    return json;
  }

  private static JsonObject federate(Situation.Member member, Situation federation) {
    JsonObject json = new JsonObject();
    json.addProperty("name", member.getName());
    json.addProperty("type", member.getType());
    json.addProperty("answering", member.getAnswering());
    json.addProperty("regulating", member.getRegulating());
    json.addProperty("constrained", member.getConstrained());
    json.add("time", time(member.getTime()));
    json.add("lookahead", time(member.getLookahead()));
    json.add("galt", time(member.getGalt()));
    json.addProperty("request", member.getRequest().isEmpty() ? null : member.getRequest());
    json.add("requested_time", time(member.getRequested()));
    json.add("numbers", numbers(member));
    json.addProperty("queue_depth", member.getQueued());
    json.addProperty("sent", member.getSent());
    json.addProperty("received", member.getReceived());
    json.addProperty("sent_per_second", member.getSentPerSecond());
    json.addProperty("received_per_second", member.getReceivedPerSecond());
    json.addProperty("blocking", member.getBlocking());
    json.add(
        "waiting_for",
        texts(
            member.getWaitsList().stream()
                .flatMap(wait -> wait.getHoldersList().stream())
                .distinct()
                .toList()));
    json.add(
        "why", texts(member.getWaitsList().stream().map(Situation.Wait::getSentence).toList()));
    json.add("links", links(member, federation.getMembersList()));
    return json;
  }

  private static JsonArray links(Situation.Member member, List<Situation.Member> members) {
    Map<Integer, LinkKind> kinds = new TreeMap<>();
    if (members.size() <= MOST_MEMBERS_WITH_ALL_LINKS) {
      for (int to = 0; to < members.size(); to++) {
        if (!members.get(to).getName().equals(member.getName())) {
          kinds.put(to, LinkKind.HUB);
        }
      }
    }
    member.getLinksList().forEach(link -> kinds.put(link.getTo(), link.getKind()));
    return array(
        List.copyOf(kinds.entrySet()),
        link -> {
          JsonObject json = new JsonObject();
          json.addProperty("to", members.get(link.getKey()).getName());
          json.addProperty("kind", name(link.getValue()));
          return json;
        });
  }

  /** What a kind of link is called in the status and in the metrics. */
  public static String name(LinkKind kind) {
    return kind.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static JsonObject numbers(Situation.Member member) {
    JsonObject json = new JsonObject();
    TimeText.number(member.getTime()).ifPresent(time -> json.addProperty("time", time));
    TimeText.number(member.getLookahead()).ifPresent(time -> json.addProperty("lookahead", time));
    TimeText.number(member.getGalt()).ifPresent(time -> json.addProperty("galt", time));
    TimeText.number(member.getRequested())
        .ifPresent(time -> json.addProperty("requested_time", time));
    return json;
  }

  private static JsonArray barriers(Situation situation, Situation.Barrier.Kind kind) {
    return array(
        situation.getBarriersList().stream().filter(barrier -> barrier.getKind() == kind).toList(),
        barrier -> {
          JsonObject json = new JsonObject();
          json.addProperty("label", barrier.getLabel());
          json.add("answered", texts(barrier.getAnsweredList()));
          json.add("waiting_for", texts(barrier.getAwaitedList()));
          json.addProperty("scheduled", barrier.getScheduled());
          return json;
        });
  }

  /** A number if the time's type prints one, and otherwise its text. */
  private static JsonElement time(String text) {
    return text.isEmpty()
        ? JsonNull.INSTANCE
        : NUMBER.matcher(text).matches()
            ? new JsonPrimitive(new BigDecimal(text))
            : new JsonPrimitive(text);
  }

  static JsonObject of(Catalogue catalogue) {
    JsonObject json = new JsonObject();
    json.add("object_classes", array(catalogue.getObjectClassesList(), StatusJson::entry));
    json.add(
        "interaction_classes", array(catalogue.getInteractionClassesList(), StatusJson::entry));
    json.add(
        "objects",
        array(
            catalogue.getObjectsList(),
            item -> {
              JsonObject object = new JsonObject();
              object.addProperty("name", item.getName());
              object.add("owners", texts(item.getOwnersList()));
              object.add("known_by", texts(item.getKnownByList()));
              return object;
            }));
    return json;
  }

  private static JsonObject entry(Catalogue.Entry entry) {
    JsonObject json = new JsonObject();
    json.addProperty("name", entry.getName());
    json.addProperty("objects", entry.getObjects());
    json.add(
        "fields",
        array(
            entry.getFieldsList(),
            field -> {
              JsonObject object = new JsonObject();
              object.addProperty("name", field.getName());
              object.addProperty("order", field.getOrder());
              object.addProperty("transportation", field.getTransportation());
              return object;
            }));
    return json;
  }

  private static JsonArray texts(List<String> texts) {
    return array(texts, JsonPrimitive::new);
  }

  private static <V> JsonArray array(List<V> values, Function<V, JsonElement> each) {
    JsonArray array = new JsonArray();
    values.stream().map(each).forEach(array::add);
    return array;
  }
}
