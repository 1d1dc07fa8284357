package org.tactusrti.objectmodel;

/**
 * What becomes of a resigning federate's instances, attributes and requests for attributes. The
 * constants have the names and the order of the standard's {@code ResignAction}. Encoded modules
 * hold their names.
 */
public enum ResignDirective {
  UNCONDITIONALLY_DIVEST_ATTRIBUTES,
  DELETE_OBJECTS,
  CANCEL_PENDING_OWNERSHIP_ACQUISITIONS,
  DELETE_OBJECTS_THEN_DIVEST,
  CANCEL_THEN_DELETE_THEN_DIVEST,
  NO_ACTION
}
