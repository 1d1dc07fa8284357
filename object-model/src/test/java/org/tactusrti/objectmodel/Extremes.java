package org.tactusrti.objectmodel;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Collections.nCopies;
import static org.tactusrti.objectmodel.text.FomLimits.ENTRIES;
import static org.tactusrti.objectmodel.text.FomLimits.FILE_BYTES;
import static org.tactusrti.objectmodel.text.FomLimits.ITEMS;

import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tactusrti.objectmodel.ClassDefinition.Detail;
import org.tactusrti.objectmodel.ClassDefinition.Member;
import org.tactusrti.objectmodel.text.FomException;

/**
 * The costliest modules on either side of each limit. Its main method prints what became of each.
 */
final class Extremes {
  static final String LOADS = "loads";

  private static final String LONG = "한".repeat(2000);
  private static final String MANY = "more than 50000 classes, members";
  private static final String WORDY = "more than 4000000 characters of qualified names";

  /** {@code outcome} is {@link #LOADS}, or a part of the refusal. */
  record Case(String name, String outcome, Callable<Input> input) {}

  /** Holds only bytes. The strings that they were made from take no memory while they load. */
  interface Input {
    ObjectModel load() throws FomException;
  }

  private Extremes() {}

  static List<Case> all() {
    return Stream.of(files(), doctypes(), models(), encoded()).flatMap(List::stream).toList();
  }

  private static List<Case> files() {
    int text = FILE_BYTES - 100;
    return List.of(
        new Case("the most prose", LOADS, () -> xml("<notes>한" + "x".repeat(text) + "</notes>")),
        new Case("the longest attribute", LOADS, () -> xml("<a b=' 한" + "x".repeat(text) + "'/>")),
        new Case("the longest comment", LOADS, () -> xml("<!--한" + "x".repeat(text) + "-->")),
        new Case(
            "the most bytes that are not UTF-8",
            LOADS,
            () -> load(("(FED);" + "\u0080".repeat(text) + "x").getBytes(ISO_8859_1))),
        new Case("a byte too many", "larger than 16 MiB", () -> load(new byte[FILE_BYTES + 1])),
        new Case(
            "the most elements",
            LOADS,
            () -> xml(each(ITEMS - 1, i -> "<e" + i + ">한 words " + i % 9 + "</e" + i + ">"))),
        new Case(
            "an element too many",
            "more than 500000 XML elements",
            () -> xml("<a/>".repeat(ITEMS))),
        new Case("the most clauses", LOADS, () -> fed(each(ITEMS, i -> "(한vendor" + i + ")"))),
        new Case(
            "a word too many",
            "more than 500000 clauses and words",
            () -> fed("a ".repeat(ITEMS + 1))),
        new Case("the deepest elements", LOADS, () -> xml("<a>".repeat(63) + "</a>".repeat(63))),
        new Case(
            "a level too many",
            "more than 64 levels",
            () -> xml("<a>".repeat(64) + "</a>".repeat(64))),
        new Case(
            "a long number",
            "more than 2048 characters",
            () ->
                xml(
                    "<updateRates><updateRate name='a' rate='"
                        + "7".repeat(text)
                        + "'/></updateRates>")),
        new Case(
            "a vast exponent",
            "below 2^63",
            () -> xml("<dimensions><dimension name='a' upperBound='1e999999999'/></dimensions>")),
        new Case(
            "the most values of one enumerator",
            LOADS,
            () ->
                datatype(
                    "enumeratedData",
                    "a",
                    "<enumerator>"
                        + "<value>한234567890123456</value>".repeat(ITEMS - 9)
                        + "</enumerator>")),
        new Case(
            "the most values that all differ",
            LOADS,
            () ->
                datatype(
                    "enumeratedData",
                    "a",
                    "<enumerator>"
                        + each(ITEMS - 9, i -> "<value>한" + (100_000_000_000_000L + i) + "</value>")
                        + "</enumerator>")),
        new Case(
            "too many values in the 2000 syntax",
            "more than 500000 items that describe datatypes",
            () ->
                datatype(
                    "enumeratedData",
                    "a",
                    "<enumerator values='" + "1,".repeat(8_000_000) + "'/>")),
        new Case(
            "the most datatypes",
            LOADS,
            () ->
                xml(
                    "<dataTypes><t>"
                        + each(ITEMS / 2 - 2, i -> "<simpleData name='한" + i + "'/>")
                        + "</t></dataTypes>")),
        new Case(
            "too much text in datatypes",
            "more than 8000000 characters that describe datatypes",
            () -> datatype("simpleData", "a", "<units>" + "m".repeat(8_000_000) + "</units>")),
        new Case(
            "the most undefined datatypes",
            LOADS,
            () ->
                datatype(
                    "arrayData", LONG, each(ITEMS - 9, i -> "<dataType>" + i + "</dataType>"))),
        new Case(
            "a long datatype name",
            "more than 2048 characters",
            () -> datatype("simpleData", "a".repeat(2049), "")));
  }

  /** A file with a DOCTYPE is read by the JDK's parser, which has other costs. */
  private static List<Case> doctypes() {
    return List.of(
        new Case(
            "the longest comment after a DOCTYPE",
            LOADS,
            () -> doctype("", "<!--한" + "x".repeat(FILE_BYTES - 100) + "-->")),
        new Case(
            "the most elements after a DOCTYPE",
            LOADS,
            () ->
                doctype(
                    "", each(ITEMS - 1, i -> "<e" + i + ">한 words " + i % 9 + "</e" + i + ">"))),
        new Case(
            "the longest chain of entities",
            LOADS,
            () -> doctype(entityChain(256), "<a b='&e255;'>&e255;</a>")),
        new Case(
            "an entity too many",
            "more than 256 XML entities",
            () -> doctype(entityChain(257), "")),
        new Case(
            "a large entity used often",
            "JAXP0001",
            () -> doctype("<!ENTITY e '" + "x".repeat(50_000) + "'>", "&e;".repeat(50_000))),
        new Case(
            "the deepest content model",
            LOADS,
            () ->
                doctype(
                    "<!ELEMENT a " + "(".repeat(30_000) + "b" + ")".repeat(30_000) + ">", "<a/>")),
        new Case(
            "the longest content model",
            LOADS,
            () -> doctype("<!ELEMENT a (" + "b,".repeat(30_000) + "b)>", "<a/>")),
        new Case(
            "a long DOCTYPE",
            "more than 65536 characters in the DOCTYPE",
            () -> doctype("<!ELEMENT a " + "(".repeat(8_000_000), "")),
        new Case(
            "a long default used often",
            "with their defaults",
            () ->
                doctype(
                    "<!ATTLIST a b CDATA ' " + "x".repeat(50_000) + "'>", "<a/>".repeat(200_000))),
        new Case(
            "many declared attributes",
            "more than 500000 XML elements",
            () ->
                doctype(
                    "<!ATTLIST a" + each(2000, i -> " b" + i + " CDATA #IMPLIED") + ">",
                    "<a/>".repeat(400_000))));
  }

  private static List<Case> models() {
    int most = ENTRIES - 4;
    return List.of(
        new Case("the most classes", LOADS, () -> objects(subclasses(ENTRIES))),
        new Case("too many classes", MANY, () -> objects(subclasses(ENTRIES + 1))),
        new Case(
            "the most attributes",
            LOADS,
            () ->
                xmlClass(
                    "한",
                    each(
                        most,
                        i ->
                            "<attribute name='"
                                + "a".repeat(45)
                                + i
                                + "' dataType='t"
                                + i
                                + "'/>"))),
        new Case(
            "the most update rates",
            LOADS,
            () ->
                xml(
                    "<updateRates>"
                        + each(
                            most,
                            i -> "<updateRate name='" + "한".repeat(70) + i + "' rate='5e-324'/>")
                        + "</updateRates>")),
        new Case(
            "the deepest classes",
            LOADS,
            () -> objects("(class a ".repeat(49) + attributes(29_000) + ")".repeat(49))),
        new Case(
            "a class too deep",
            "more than 50 levels of classes",
            () -> objects("(class a ".repeat(50) + ")".repeat(50))),
        new Case(
            "the most inheritance",
            LOADS,
            () -> objects("(class a " + attributes(996) + subclasses(1000) + ")")),
        new Case(
            "too much inheritance",
            "more than 1000000 attributes",
            () -> objects("(class a " + attributes(24_000) + subclasses(24_000) + ")")),
        new Case(
            "many heirs of a high handle",
            LOADS,
            () ->
                objects(
                    "(class a "
                        + attributes(most / 2)
                        + ")(class b "
                        + attributes(1)
                        + subclasses(most / 2)
                        + ")")),
        new Case(
            "the longest name",
            LOADS,
            () -> xmlClass("a", "<attribute name='" + "b".repeat(2048) + "'/>")),
        new Case(
            "a name too long",
            "more than 2048 characters",
            () -> xmlClass("a", "<attribute name='" + "b".repeat(2049) + "'/>")),
        new Case(
            "a qualified name too long",
            "more than 2048 characters",
            () -> objects("(class " + LONG + "(class " + LONG + "))")),
        new Case(
            "the most long names", LOADS, () -> objects("(class " + LONG + subclasses(1950) + ")")),
        new Case(
            "a long name over many classes",
            WORDY,
            () -> objects("(class " + LONG + subclasses(200_000) + ")")),
        new Case(
            "a long name over many attributes",
            WORDY,
            () -> xmlClass(LONG, each(160_000, i -> "<attribute name='" + i + "' dataType='t'/>"))),
        new Case(
            "the most that XML escapes",
            LOADS,
            () -> objects(each(most, i -> "(class " + "&".repeat(9) + "한" + i + ")"))),
        new Case(
            "names that XML escapes",
            WORDY,
            () -> objects(each(1000, i -> "(class " + "&".repeat(2000) + i + ")"))),
        new Case(
            "a space over many attributes",
            MANY,
            () ->
                fed(
                    "(spaces (space s"
                        + each(20_000, i -> "(dimension d" + i + ")")
                        + "))(objects (class a"
                        + each(20_000, i -> "(attribute a" + i + " reliable receive s)")
                        + "))")),
        new Case(
            "one dimension named often",
            LOADS,
            () ->
                xmlClass(
                    "a",
                    "<dimensions>"
                        + "d ".repeat(4_000_000)
                        + "</dimensions>"
                        + "<x/>".repeat(400_000)
                        + each(20_000, i -> "<attribute name='" + i + "'/>"))),
        new Case(
            "a long list of dimensions",
            MANY,
            () ->
                xmlClass(
                    "a",
                    "<attribute name='b' dimensions='" + each(2_000_000, i -> i + " ") + "'/>")));
  }

  private static List<Case> encoded() {
    String root = ClassKind.OBJECTS.root;
    return List.of(
        new Case("the most modules", LOADS, () -> decode(1000, List.of())),
        new Case("a module too many", "more than 1000 modules", () -> decode(1001, List.of())),
        new Case("a million modules", "more than 1000 modules", () -> decode(1_000_000, List.of())),
        new Case(
            "many large modules",
            MANY,
            () -> decode(900, nCopies(40_000, ClassDefinition.scaffolding(root + ".a")))),
        new Case(
            "encoded, too many classes",
            MANY,
            () -> decode(1, nCopies(1_000_000, ClassDefinition.scaffolding(root + ".a")))),
        new Case(
            "encoded, a long name used often",
            WORDY,
            () -> decode(1, nCopies(40_000, ClassDefinition.scaffolding(root + "." + LONG)))),
        new Case(
            "encoded, a class too deep",
            "more than 50 levels of classes",
            () ->
                decode(
                    1,
                    IntStream.rangeClosed(1, 50)
                        .mapToObj(i -> ClassDefinition.scaffolding(root + ".a".repeat(i)))
                        .toList())),
        new Case(
            "encoded, a name too long",
            "more than 2048 characters",
            () -> decode(1, withMember("a".repeat(20_000_000), List.of()))),
        new Case(
            "encoded, too many dimensions",
            MANY,
            () ->
                decode(
                    1,
                    withMember("a", IntStream.range(0, 100_000).mapToObj(i -> "d" + i).toList()))));
  }

  private static List<ClassDefinition> withMember(String name, List<String> dimensions) {
    var member =
        new Member(
            name,
            new DeliverySettings(DeliveryOrder.RECEIVE, DeliverySettings.RELIABLE, dimensions));
    return List.of(
        new ClassDefinition(
            "HLAobjectRoot.a", Detail.DEFINED, DeliverySettings.DEFAULT, List.of(member)));
  }

  /** So many copies of a module with these object classes, as another process could send them. */
  private static Input decode(int copies, List<ClassDefinition> classes) {
    var objects = new ArrayList<>(classes);
    objects.add(0, ClassDefinition.scaffolding(ClassKind.OBJECTS.root));
    var interactions = List.of(ClassDefinition.scaffolding(ClassKind.INTERACTIONS.root));
    var tables =
        new ModuleTables(objects, interactions, List.of(), List.of(), List.of(), null, false);
    byte[] module =
        new FomModule(ModuleOrigin.named("m"), tables, List.of(), List.of(), new LimitCounter())
            .encode();
    return new EncodedModel(ByteBuffer.allocate(0), nCopies(copies, ByteBuffer.wrap(module)))::load;
  }

  private static String each(int count, IntFunction<String> part) {
    var text = new StringBuilder();
    IntStream.range(0, count).mapToObj(part).forEach(text::append);
    return text.toString();
  }

  private static String entityChain(int count) {
    return "<!ENTITY e0 'x'>" + each(count - 1, i -> "<!ENTITY e" + (i + 1) + " '&e" + i + ";'>");
  }

  private static String subclasses(int count) {
    return each(count, i -> "(class c" + i + ")");
  }

  private static String attributes(int count) {
    return each(count, i -> "(attribute 한" + i + " reliable receive)");
  }

  private static Input objects(String classes) throws Exception {
    return fed("(objects " + classes + ")");
  }

  private static Input fed(String clauses) throws Exception {
    return load(utf8("(FED ", clauses, ")"));
  }

  private static Input datatype(String kind, String name, String content) throws Exception {
    return xml(
        "<dataTypes><t><"
            + kind
            + " name='"
            + name
            + "'>"
            + content
            + "</"
            + kind
            + "></t></dataTypes>");
  }

  private static Input xmlClass(String name, String content) throws Exception {
    return xml("<objects><objectClass name='" + name + "'>" + content + "</objectClass></objects>");
  }

  private static Input xml(String tables) throws Exception {
    return load(utf8("<objectModel>", tables, "</objectModel>"));
  }

  private static Input doctype(String declarations, String tables) throws Exception {
    return load(
        utf8("<!DOCTYPE objectModel [", declarations, "]><objectModel>", tables, "</objectModel>"));
  }

  /** Encodes a little at a time, so that making a file takes less memory than loading it. */
  private static byte[] utf8(String... parts) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var out = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8))) {
      for (String part : parts) {
        out.write(part);
      }
    }
    return bytes.toByteArray();
  }

  /** As the creator does, and then as the FedExec does. */
  private static Input load(byte[] file) {
    return () -> {
      FomModule module = FomModule.parse("extreme", file);
      var unused = ObjectModel.of(FomModule.standardMim()).merge(List.of(module)).warnings();
      return new EncodedModel(ByteBuffer.allocate(0), List.of(ByteBuffer.wrap(module.encode())))
          .load();
    };
  }

  public static void main(String[] arguments) {
    for (Case extreme : all()) {
      String outcome = LOADS;
      long start = System.nanoTime();
      try {
        var unused = extreme.input.call().load().toXml();
      } catch (FomException refusal) {
        outcome = refusal.getMessage();
      } catch (Exception | VirtualMachineError fault) {
        outcome = "fails with " + fault.getClass();
      }
      System.out.printf(
          "%s\t%s\t%d ms%n", extreme.name, outcome, (System.nanoTime() - start) / 1_000_000);
    }
  }
}
