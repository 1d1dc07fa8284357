package org.tactusrti.devsfederate.mapping;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ParameterHandle;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.encoding.EncoderFactory;
import hla.rti1516e.exceptions.NameNotFound;
import hla.rti1516e.exceptions.RTIexception;
import org.jspecify.annotations.Nullable;
import org.tactusrti.devs.Port;

/**
 * One port tied to one class of the FOM, by name.
 *
 * @param object the one object that an output updates, unless its values name theirs
 */
record Mapping(Port<?> port, Kind kind, String className, Fields fields, @Nullable String object) {
  enum Kind {
    INTERACTION("interaction class", "parameter"),
    OBJECT("object class", "attribute");

    final String classWord;
    final String fieldWord;

    Kind(String classWord, String fieldWord) {
      this.classWord = classWord;
      this.fieldWord = fieldWord;
    }
  }

  /**
   * A mapping with its names looked up in a federation.
   *
   * @param fullName the class's name as the RTI gives it, with those of its superclasses
   */
  record Bound<C, H>(Mapping mapping, C handle, String fullName, Translation<H> translation) {
    /** Whether the class of this full name is the mapped one or a subclass of it. */
    boolean covers(String other) {
      return other.equals(fullName) || other.startsWith(fullName + ".");
    }
  }

  Bound<InteractionClassHandle, ParameterHandle> toInteraction(
      RTIambassador rti, EncoderFactory encoders) throws RTIexception {
    try {
      InteractionClassHandle handle = rti.getInteractionClassHandle(className);
      return new Bound<>(
          this,
          handle,
          rti.getInteractionClassName(handle),
          new Translation<>(this, name -> rti.getParameterHandle(handle, name), encoders));
    } catch (NameNotFound e) {
      throw noSuchClass(e);
    }
  }

  Bound<ObjectClassHandle, AttributeHandle> toObjectClass(
      RTIambassador rti, EncoderFactory encoders) throws RTIexception {
    try {
      ObjectClassHandle handle = rti.getObjectClassHandle(className);
      return new Bound<>(
          this,
          handle,
          rti.getObjectClassName(handle),
          new Translation<>(this, name -> rti.getAttributeHandle(handle, name), encoders));
    } catch (NameNotFound e) {
      throw noSuchClass(e);
    }
  }

  private MappingException noSuchClass(NameNotFound cause) {
    return fault("the FOM has no such class; a subclass is written Parent.Child", cause);
  }

  MappingException fault(String fault) {
    return fault(fault, null);
  }

  MappingException fault(String fault, @Nullable Throwable cause) {
    return new MappingException(
        "port " + port + ", " + kind.classWord + " " + className + ": " + fault, cause);
  }
}
