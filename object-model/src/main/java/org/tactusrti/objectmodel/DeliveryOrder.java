package org.tactusrti.objectmodel;

/** The standard's order types: as messages arrive, or by their timestamps. */
public enum DeliveryOrder {
  RECEIVE,
  TIMESTAMP
}
