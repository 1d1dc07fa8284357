package org.tactusrti.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.tactusrti.objectmodel.Attribute;
import org.tactusrti.objectmodel.FomModule;
import org.tactusrti.objectmodel.ObjectClass;
import org.tactusrti.objectmodel.ObjectModel;
import org.tactusrti.objectmodel.text.FomException;

/** What must hold of any module that is accepted, whatever it was read from. */
final class Models {
  private static final ObjectModel MIM = mim();

  private Models() {}

  static byte[] fixture(String name) throws IOException {
    return Files.readAllBytes(
        Path.of(
            System.getProperty("tactus.root", ".."),
            "object-model/src/test/resources/org/tactusrti/objectmodel",
            name));
  }

  private static ObjectModel mim() {
    try {
      return ObjectModel.of(FomModule.standardMim());
    } catch (FomException e) {
      throw new IllegalStateException(e);
    }
  }

  static void check(FomModule module) throws FomException {
    FomModule received = FomModule.decode(module.encode());
    assertArrayEquals(module.encode(), received.encode());
    requireWellFormed(received.text());
    try {
      ObjectModel.of(module).warnings().forEach(warning -> assertFalse(warning.isEmpty()));
    } catch (FomException noMim) {
      assertNotNull(noMim.getMessage());
    }
    ObjectModel model;
    try {
      model = MIM.merge(List.of(module));
    } catch (FomException conflict) {
      assertFalse(MIM.covers(received));
      return;
    }
    assertTrue(model.covers(received));
    model.warnings().forEach(warning -> assertFalse(warning.isEmpty()));
    for (ObjectClass known : MIM.objectClasses()) {
      assertEquals(known.name(), model.objectClass(known.handle()).name());
    }
    for (ObjectClass found : model.objectClasses()) {
      assertSame(found, model.objectClass(found.name()));
      assertTrue(found.isA(1));
      for (Attribute attribute : found.attributes()) {
        assertSame(attribute, found.attribute(attribute.handle()));
        assertSame(attribute, found.attribute(attribute.name()));
      }
    }
  }

  /** Names that XML cannot hold may come back empty or alike, but never as markup. */
  private static void requireWellFormed(String xml) {
    try {
      var unused = FomModule.parse("written", xml.getBytes(UTF_8));
    } catch (FomException refusal) {
      assertFalse(
          refusal.getMessage().matches("(?s)written, line \\d+: (not well-formed|nested).*"),
          refusal.getMessage());
    }
  }
}
