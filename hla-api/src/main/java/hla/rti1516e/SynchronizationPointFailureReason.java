package hla.rti1516e;

public enum SynchronizationPointFailureReason {
  SYNCHRONIZATION_POINT_LABEL_NOT_UNIQUE,
  SYNCHRONIZATION_SET_MEMBER_NOT_JOINED
}
