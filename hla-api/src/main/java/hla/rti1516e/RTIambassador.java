package hla.rti1516e;

import hla.rti1516e.exceptions.AlreadyConnected;
import hla.rti1516e.exceptions.AsynchronousDeliveryAlreadyDisabled;
import hla.rti1516e.exceptions.AsynchronousDeliveryAlreadyEnabled;
import hla.rti1516e.exceptions.AttributeAcquisitionWasNotRequested;
import hla.rti1516e.exceptions.AttributeAlreadyBeingAcquired;
import hla.rti1516e.exceptions.AttributeAlreadyBeingChanged;
import hla.rti1516e.exceptions.AttributeAlreadyBeingDivested;
import hla.rti1516e.exceptions.AttributeAlreadyOwned;
import hla.rti1516e.exceptions.AttributeDivestitureWasNotRequested;
import hla.rti1516e.exceptions.AttributeNotDefined;
import hla.rti1516e.exceptions.AttributeNotOwned;
import hla.rti1516e.exceptions.AttributeNotPublished;
import hla.rti1516e.exceptions.AttributeRelevanceAdvisorySwitchIsOff;
import hla.rti1516e.exceptions.AttributeRelevanceAdvisorySwitchIsOn;
import hla.rti1516e.exceptions.AttributeScopeAdvisorySwitchIsOff;
import hla.rti1516e.exceptions.AttributeScopeAdvisorySwitchIsOn;
import hla.rti1516e.exceptions.CallNotAllowedFromWithinCallback;
import hla.rti1516e.exceptions.ConnectionFailed;
import hla.rti1516e.exceptions.CouldNotCreateLogicalTimeFactory;
import hla.rti1516e.exceptions.CouldNotOpenFDD;
import hla.rti1516e.exceptions.CouldNotOpenMIM;
import hla.rti1516e.exceptions.DeletePrivilegeNotHeld;
import hla.rti1516e.exceptions.DesignatorIsHLAstandardMIM;
import hla.rti1516e.exceptions.ErrorReadingFDD;
import hla.rti1516e.exceptions.ErrorReadingMIM;
import hla.rti1516e.exceptions.FederateAlreadyExecutionMember;
import hla.rti1516e.exceptions.FederateHandleNotKnown;
import hla.rti1516e.exceptions.FederateHasNotBegunSave;
import hla.rti1516e.exceptions.FederateIsExecutionMember;
import hla.rti1516e.exceptions.FederateNameAlreadyInUse;
import hla.rti1516e.exceptions.FederateNotExecutionMember;
import hla.rti1516e.exceptions.FederateOwnsAttributes;
import hla.rti1516e.exceptions.FederateServiceInvocationsAreBeingReportedViaMOM;
import hla.rti1516e.exceptions.FederateUnableToUseTime;
import hla.rti1516e.exceptions.FederatesCurrentlyJoined;
import hla.rti1516e.exceptions.FederationExecutionAlreadyExists;
import hla.rti1516e.exceptions.FederationExecutionDoesNotExist;
import hla.rti1516e.exceptions.IllegalName;
import hla.rti1516e.exceptions.InTimeAdvancingState;
import hla.rti1516e.exceptions.InconsistentFDD;
import hla.rti1516e.exceptions.InteractionClassAlreadyBeingChanged;
import hla.rti1516e.exceptions.InteractionClassNotDefined;
import hla.rti1516e.exceptions.InteractionClassNotPublished;
import hla.rti1516e.exceptions.InteractionParameterNotDefined;
import hla.rti1516e.exceptions.InteractionRelevanceAdvisorySwitchIsOff;
import hla.rti1516e.exceptions.InteractionRelevanceAdvisorySwitchIsOn;
import hla.rti1516e.exceptions.InvalidAttributeHandle;
import hla.rti1516e.exceptions.InvalidDimensionHandle;
import hla.rti1516e.exceptions.InvalidFederateHandle;
import hla.rti1516e.exceptions.InvalidInteractionClassHandle;
import hla.rti1516e.exceptions.InvalidLocalSettingsDesignator;
import hla.rti1516e.exceptions.InvalidLogicalTime;
import hla.rti1516e.exceptions.InvalidLookahead;
import hla.rti1516e.exceptions.InvalidMessageRetractionHandle;
import hla.rti1516e.exceptions.InvalidObjectClassHandle;
import hla.rti1516e.exceptions.InvalidOrderName;
import hla.rti1516e.exceptions.InvalidOrderType;
import hla.rti1516e.exceptions.InvalidParameterHandle;
import hla.rti1516e.exceptions.InvalidRangeBound;
import hla.rti1516e.exceptions.InvalidRegion;
import hla.rti1516e.exceptions.InvalidRegionContext;
import hla.rti1516e.exceptions.InvalidResignAction;
import hla.rti1516e.exceptions.InvalidServiceGroup;
import hla.rti1516e.exceptions.InvalidTransportationName;
import hla.rti1516e.exceptions.InvalidTransportationType;
import hla.rti1516e.exceptions.InvalidUpdateRateDesignator;
import hla.rti1516e.exceptions.LogicalTimeAlreadyPassed;
import hla.rti1516e.exceptions.MessageCanNoLongerBeRetracted;
import hla.rti1516e.exceptions.NameNotFound;
import hla.rti1516e.exceptions.NameSetWasEmpty;
import hla.rti1516e.exceptions.NoAcquisitionPending;
import hla.rti1516e.exceptions.NotConnected;
import hla.rti1516e.exceptions.ObjectClassNotDefined;
import hla.rti1516e.exceptions.ObjectClassNotPublished;
import hla.rti1516e.exceptions.ObjectClassRelevanceAdvisorySwitchIsOff;
import hla.rti1516e.exceptions.ObjectClassRelevanceAdvisorySwitchIsOn;
import hla.rti1516e.exceptions.ObjectInstanceNameInUse;
import hla.rti1516e.exceptions.ObjectInstanceNameNotReserved;
import hla.rti1516e.exceptions.ObjectInstanceNotKnown;
import hla.rti1516e.exceptions.OwnershipAcquisitionPending;
import hla.rti1516e.exceptions.RTIinternalError;
import hla.rti1516e.exceptions.RegionDoesNotContainSpecifiedDimension;
import hla.rti1516e.exceptions.RegionInUseForUpdateOrSubscription;
import hla.rti1516e.exceptions.RegionNotCreatedByThisFederate;
import hla.rti1516e.exceptions.RequestForTimeConstrainedPending;
import hla.rti1516e.exceptions.RequestForTimeRegulationPending;
import hla.rti1516e.exceptions.RestoreInProgress;
import hla.rti1516e.exceptions.RestoreNotInProgress;
import hla.rti1516e.exceptions.RestoreNotRequested;
import hla.rti1516e.exceptions.SaveInProgress;
import hla.rti1516e.exceptions.SaveNotInProgress;
import hla.rti1516e.exceptions.SaveNotInitiated;
import hla.rti1516e.exceptions.SynchronizationPointLabelNotAnnounced;
import hla.rti1516e.exceptions.TimeConstrainedAlreadyEnabled;
import hla.rti1516e.exceptions.TimeConstrainedIsNotEnabled;
import hla.rti1516e.exceptions.TimeRegulationAlreadyEnabled;
import hla.rti1516e.exceptions.TimeRegulationIsNotEnabled;
import hla.rti1516e.exceptions.UnsupportedCallbackModel;
import java.net.URL;
import java.util.Set;

public interface RTIambassador {
  void abortFederationRestore()
      throws FederateNotExecutionMember, NotConnected, RTIinternalError, RestoreNotInProgress;

  void abortFederationSave()
      throws FederateNotExecutionMember, NotConnected, RTIinternalError, SaveNotInProgress;

  void associateRegionsForUpdates(ObjectInstanceHandle p0, AttributeSetRegionSetPairList p1)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          InvalidRegion,
          InvalidRegionContext,
          NotConnected,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RegionNotCreatedByThisFederate,
          RestoreInProgress,
          SaveInProgress;

  void attributeOwnershipAcquisition(ObjectInstanceHandle p0, AttributeHandleSet p1, byte[] p2)
      throws AttributeNotDefined,
          AttributeNotPublished,
          FederateNotExecutionMember,
          FederateOwnsAttributes,
          NotConnected,
          ObjectClassNotPublished,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void attributeOwnershipAcquisitionIfAvailable(ObjectInstanceHandle p0, AttributeHandleSet p1)
      throws AttributeAlreadyBeingAcquired,
          AttributeNotDefined,
          AttributeNotPublished,
          FederateNotExecutionMember,
          FederateOwnsAttributes,
          NotConnected,
          ObjectClassNotPublished,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  AttributeHandleSet attributeOwnershipDivestitureIfWanted(
      ObjectInstanceHandle p0, AttributeHandleSet p1)
      throws AttributeNotDefined,
          AttributeNotOwned,
          FederateNotExecutionMember,
          NotConnected,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void attributeOwnershipReleaseDenied(ObjectInstanceHandle p0, AttributeHandleSet p1)
      throws AttributeNotDefined,
          AttributeNotOwned,
          FederateNotExecutionMember,
          NotConnected,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void cancelAttributeOwnershipAcquisition(ObjectInstanceHandle p0, AttributeHandleSet p1)
      throws AttributeAcquisitionWasNotRequested,
          AttributeAlreadyOwned,
          AttributeNotDefined,
          FederateNotExecutionMember,
          NotConnected,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void cancelNegotiatedAttributeOwnershipDivestiture(ObjectInstanceHandle p0, AttributeHandleSet p1)
      throws AttributeDivestitureWasNotRequested,
          AttributeNotDefined,
          AttributeNotOwned,
          FederateNotExecutionMember,
          NotConnected,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void changeAttributeOrderType(ObjectInstanceHandle p0, AttributeHandleSet p1, OrderType p2)
      throws AttributeNotDefined,
          AttributeNotOwned,
          FederateNotExecutionMember,
          NotConnected,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void changeInteractionOrderType(InteractionClassHandle p0, OrderType p1)
      throws FederateNotExecutionMember,
          InteractionClassNotDefined,
          InteractionClassNotPublished,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void commitRegionModifications(RegionHandleSet p0)
      throws FederateNotExecutionMember,
          InvalidRegion,
          NotConnected,
          RTIinternalError,
          RegionNotCreatedByThisFederate,
          RestoreInProgress,
          SaveInProgress;

  void confirmDivestiture(ObjectInstanceHandle p0, AttributeHandleSet p1, byte[] p2)
      throws AttributeDivestitureWasNotRequested,
          AttributeNotDefined,
          AttributeNotOwned,
          FederateNotExecutionMember,
          NoAcquisitionPending,
          NotConnected,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void connect(FederateAmbassador p0, CallbackModel p1)
      throws AlreadyConnected,
          CallNotAllowedFromWithinCallback,
          ConnectionFailed,
          InvalidLocalSettingsDesignator,
          RTIinternalError,
          UnsupportedCallbackModel;

  void connect(FederateAmbassador p0, CallbackModel p1, String p2)
      throws AlreadyConnected,
          CallNotAllowedFromWithinCallback,
          ConnectionFailed,
          InvalidLocalSettingsDesignator,
          RTIinternalError,
          UnsupportedCallbackModel;

  void createFederationExecution(String p0, URL p1)
      throws CouldNotOpenFDD,
          ErrorReadingFDD,
          FederationExecutionAlreadyExists,
          InconsistentFDD,
          NotConnected,
          RTIinternalError;

  void createFederationExecution(String p0, URL[] p1)
      throws CouldNotOpenFDD,
          ErrorReadingFDD,
          FederationExecutionAlreadyExists,
          InconsistentFDD,
          NotConnected,
          RTIinternalError;

  void createFederationExecution(String p0, URL[] p1, String p2)
      throws CouldNotCreateLogicalTimeFactory,
          CouldNotOpenFDD,
          ErrorReadingFDD,
          FederationExecutionAlreadyExists,
          InconsistentFDD,
          NotConnected,
          RTIinternalError;

  void createFederationExecution(String p0, URL[] p1, URL p2)
      throws CouldNotOpenFDD,
          CouldNotOpenMIM,
          DesignatorIsHLAstandardMIM,
          ErrorReadingFDD,
          ErrorReadingMIM,
          FederationExecutionAlreadyExists,
          InconsistentFDD,
          NotConnected,
          RTIinternalError;

  void createFederationExecution(String p0, URL[] p1, URL p2, String p3)
      throws CouldNotCreateLogicalTimeFactory,
          CouldNotOpenFDD,
          CouldNotOpenMIM,
          DesignatorIsHLAstandardMIM,
          ErrorReadingFDD,
          ErrorReadingMIM,
          FederationExecutionAlreadyExists,
          InconsistentFDD,
          NotConnected,
          RTIinternalError;

  RegionHandle createRegion(DimensionHandleSet p0)
      throws FederateNotExecutionMember,
          InvalidDimensionHandle,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void deleteObjectInstance(ObjectInstanceHandle p0, byte[] p1)
      throws DeletePrivilegeNotHeld,
          FederateNotExecutionMember,
          NotConnected,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  MessageRetractionReturn deleteObjectInstance(ObjectInstanceHandle p0, byte[] p1, LogicalTime p2)
      throws DeletePrivilegeNotHeld,
          FederateNotExecutionMember,
          InvalidLogicalTime,
          NotConnected,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void deleteRegion(RegionHandle p0)
      throws FederateNotExecutionMember,
          InvalidRegion,
          NotConnected,
          RTIinternalError,
          RegionInUseForUpdateOrSubscription,
          RegionNotCreatedByThisFederate,
          RestoreInProgress,
          SaveInProgress;

  void destroyFederationExecution(String p0)
      throws FederatesCurrentlyJoined,
          FederationExecutionDoesNotExist,
          NotConnected,
          RTIinternalError;

  void disableAsynchronousDelivery()
      throws AsynchronousDeliveryAlreadyDisabled,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void disableAttributeRelevanceAdvisorySwitch()
      throws AttributeRelevanceAdvisorySwitchIsOff,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void disableAttributeScopeAdvisorySwitch()
      throws AttributeScopeAdvisorySwitchIsOff,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void disableCallbacks() throws RTIinternalError, RestoreInProgress, SaveInProgress;

  void disableInteractionRelevanceAdvisorySwitch()
      throws FederateNotExecutionMember,
          InteractionRelevanceAdvisorySwitchIsOff,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void disableObjectClassRelevanceAdvisorySwitch()
      throws FederateNotExecutionMember,
          NotConnected,
          ObjectClassRelevanceAdvisorySwitchIsOff,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void disableTimeConstrained()
      throws FederateNotExecutionMember,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress,
          TimeConstrainedIsNotEnabled;

  void disableTimeRegulation()
      throws FederateNotExecutionMember,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress,
          TimeRegulationIsNotEnabled;

  void disconnect()
      throws CallNotAllowedFromWithinCallback, FederateIsExecutionMember, RTIinternalError;

  void enableAsynchronousDelivery()
      throws AsynchronousDeliveryAlreadyEnabled,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void enableAttributeRelevanceAdvisorySwitch()
      throws AttributeRelevanceAdvisorySwitchIsOn,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void enableAttributeScopeAdvisorySwitch()
      throws AttributeScopeAdvisorySwitchIsOn,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void enableCallbacks() throws RTIinternalError, RestoreInProgress, SaveInProgress;

  void enableInteractionRelevanceAdvisorySwitch()
      throws FederateNotExecutionMember,
          InteractionRelevanceAdvisorySwitchIsOn,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void enableObjectClassRelevanceAdvisorySwitch()
      throws FederateNotExecutionMember,
          NotConnected,
          ObjectClassRelevanceAdvisorySwitchIsOn,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void enableTimeConstrained()
      throws FederateNotExecutionMember,
          InTimeAdvancingState,
          NotConnected,
          RTIinternalError,
          RequestForTimeConstrainedPending,
          RestoreInProgress,
          SaveInProgress,
          TimeConstrainedAlreadyEnabled;

  void enableTimeRegulation(LogicalTimeInterval p0)
      throws FederateNotExecutionMember,
          InTimeAdvancingState,
          InvalidLookahead,
          NotConnected,
          RTIinternalError,
          RequestForTimeRegulationPending,
          RestoreInProgress,
          SaveInProgress,
          TimeRegulationAlreadyEnabled;

  boolean evokeCallback(double p0) throws CallNotAllowedFromWithinCallback, RTIinternalError;

  boolean evokeMultipleCallbacks(double p0, double p1)
      throws CallNotAllowedFromWithinCallback, RTIinternalError;

  void federateRestoreComplete()
      throws FederateNotExecutionMember,
          NotConnected,
          RTIinternalError,
          RestoreNotRequested,
          SaveInProgress;

  void federateRestoreNotComplete()
      throws FederateNotExecutionMember,
          NotConnected,
          RTIinternalError,
          RestoreNotRequested,
          SaveInProgress;

  void federateSaveBegun()
      throws FederateNotExecutionMember,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveNotInitiated;

  void federateSaveComplete()
      throws FederateHasNotBegunSave,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError,
          RestoreInProgress;

  void federateSaveNotComplete()
      throws FederateHasNotBegunSave,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError,
          RestoreInProgress;

  void flushQueueRequest(LogicalTime p0)
      throws FederateNotExecutionMember,
          InTimeAdvancingState,
          InvalidLogicalTime,
          LogicalTimeAlreadyPassed,
          NotConnected,
          RTIinternalError,
          RequestForTimeConstrainedPending,
          RequestForTimeRegulationPending,
          RestoreInProgress,
          SaveInProgress;

  AttributeHandle getAttributeHandle(ObjectClassHandle p0, String p1)
      throws FederateNotExecutionMember,
          InvalidObjectClassHandle,
          NameNotFound,
          NotConnected,
          RTIinternalError;

  AttributeHandleFactory getAttributeHandleFactory()
      throws FederateNotExecutionMember, NotConnected;

  AttributeHandleSetFactory getAttributeHandleSetFactory()
      throws FederateNotExecutionMember, NotConnected;

  AttributeHandleValueMapFactory getAttributeHandleValueMapFactory()
      throws FederateNotExecutionMember, NotConnected;

  String getAttributeName(ObjectClassHandle p0, AttributeHandle p1)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          InvalidAttributeHandle,
          InvalidObjectClassHandle,
          NotConnected,
          RTIinternalError;

  AttributeSetRegionSetPairListFactory getAttributeSetRegionSetPairListFactory()
      throws FederateNotExecutionMember, NotConnected;

  ResignAction getAutomaticResignDirective()
      throws FederateNotExecutionMember, NotConnected, RTIinternalError;

  DimensionHandleSet getAvailableDimensionsForClassAttribute(
      ObjectClassHandle p0, AttributeHandle p1)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          InvalidAttributeHandle,
          InvalidObjectClassHandle,
          NotConnected,
          RTIinternalError;

  DimensionHandleSet getAvailableDimensionsForInteractionClass(InteractionClassHandle p0)
      throws FederateNotExecutionMember,
          InvalidInteractionClassHandle,
          NotConnected,
          RTIinternalError;

  DimensionHandle getDimensionHandle(String p0)
      throws FederateNotExecutionMember, NameNotFound, NotConnected, RTIinternalError;

  DimensionHandleFactory getDimensionHandleFactory()
      throws FederateNotExecutionMember, NotConnected;

  DimensionHandleSet getDimensionHandleSet(RegionHandle p0)
      throws FederateNotExecutionMember,
          InvalidRegion,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  DimensionHandleSetFactory getDimensionHandleSetFactory()
      throws FederateNotExecutionMember, NotConnected;

  String getDimensionName(DimensionHandle p0)
      throws FederateNotExecutionMember, InvalidDimensionHandle, NotConnected, RTIinternalError;

  long getDimensionUpperBound(DimensionHandle p0)
      throws FederateNotExecutionMember, InvalidDimensionHandle, NotConnected, RTIinternalError;

  FederateHandle getFederateHandle(String p0)
      throws FederateNotExecutionMember, NameNotFound, NotConnected, RTIinternalError;

  FederateHandleFactory getFederateHandleFactory() throws FederateNotExecutionMember, NotConnected;

  FederateHandleSetFactory getFederateHandleSetFactory()
      throws FederateNotExecutionMember, NotConnected;

  String getFederateName(FederateHandle p0)
      throws FederateHandleNotKnown,
          FederateNotExecutionMember,
          InvalidFederateHandle,
          NotConnected,
          RTIinternalError;

  String getHLAversion();

  InteractionClassHandle getInteractionClassHandle(String p0)
      throws FederateNotExecutionMember, NameNotFound, NotConnected, RTIinternalError;

  InteractionClassHandleFactory getInteractionClassHandleFactory()
      throws FederateNotExecutionMember, NotConnected;

  String getInteractionClassName(InteractionClassHandle p0)
      throws FederateNotExecutionMember,
          InvalidInteractionClassHandle,
          NotConnected,
          RTIinternalError;

  ObjectClassHandle getKnownObjectClassHandle(ObjectInstanceHandle p0)
      throws FederateNotExecutionMember, NotConnected, ObjectInstanceNotKnown, RTIinternalError;

  ObjectClassHandle getObjectClassHandle(String p0)
      throws FederateNotExecutionMember, NameNotFound, NotConnected, RTIinternalError;

  ObjectClassHandleFactory getObjectClassHandleFactory()
      throws FederateNotExecutionMember, NotConnected;

  String getObjectClassName(ObjectClassHandle p0)
      throws FederateNotExecutionMember, InvalidObjectClassHandle, NotConnected, RTIinternalError;

  ObjectInstanceHandle getObjectInstanceHandle(String p0)
      throws FederateNotExecutionMember, NotConnected, ObjectInstanceNotKnown, RTIinternalError;

  ObjectInstanceHandleFactory getObjectInstanceHandleFactory()
      throws FederateNotExecutionMember, NotConnected;

  String getObjectInstanceName(ObjectInstanceHandle p0)
      throws FederateNotExecutionMember, NotConnected, ObjectInstanceNotKnown, RTIinternalError;

  String getOrderName(OrderType p0)
      throws FederateNotExecutionMember, InvalidOrderType, NotConnected, RTIinternalError;

  OrderType getOrderType(String p0)
      throws FederateNotExecutionMember, InvalidOrderName, NotConnected, RTIinternalError;

  ParameterHandle getParameterHandle(InteractionClassHandle p0, String p1)
      throws FederateNotExecutionMember,
          InvalidInteractionClassHandle,
          NameNotFound,
          NotConnected,
          RTIinternalError;

  ParameterHandleFactory getParameterHandleFactory()
      throws FederateNotExecutionMember, NotConnected;

  ParameterHandleValueMapFactory getParameterHandleValueMapFactory()
      throws FederateNotExecutionMember, NotConnected;

  String getParameterName(InteractionClassHandle p0, ParameterHandle p1)
      throws FederateNotExecutionMember,
          InteractionParameterNotDefined,
          InvalidInteractionClassHandle,
          InvalidParameterHandle,
          NotConnected,
          RTIinternalError;

  RangeBounds getRangeBounds(RegionHandle p0, DimensionHandle p1)
      throws FederateNotExecutionMember,
          InvalidRegion,
          NotConnected,
          RTIinternalError,
          RegionDoesNotContainSpecifiedDimension,
          RestoreInProgress,
          SaveInProgress;

  RegionHandleSetFactory getRegionHandleSetFactory()
      throws FederateNotExecutionMember, NotConnected;

  LogicalTimeFactory getTimeFactory() throws FederateNotExecutionMember, NotConnected;

  TransportationTypeHandle getTransportationTypeHandle(String p0)
      throws FederateNotExecutionMember, InvalidTransportationName, NotConnected, RTIinternalError;

  TransportationTypeHandleFactory getTransportationTypeHandleFactory()
      throws FederateNotExecutionMember, NotConnected;

  String getTransportationTypeName(TransportationTypeHandle p0)
      throws FederateNotExecutionMember, InvalidTransportationType, NotConnected, RTIinternalError;

  double getUpdateRateValue(String p0)
      throws FederateNotExecutionMember,
          InvalidUpdateRateDesignator,
          NotConnected,
          RTIinternalError;

  double getUpdateRateValueForAttribute(ObjectInstanceHandle p0, AttributeHandle p1)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          NotConnected,
          ObjectInstanceNotKnown,
          RTIinternalError;

  boolean isAttributeOwnedByFederate(ObjectInstanceHandle p0, AttributeHandle p1)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          NotConnected,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  FederateHandle joinFederationExecution(String p0, String p1)
      throws CallNotAllowedFromWithinCallback,
          CouldNotCreateLogicalTimeFactory,
          FederateAlreadyExecutionMember,
          FederationExecutionDoesNotExist,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  FederateHandle joinFederationExecution(String p0, String p1, String p2)
      throws CallNotAllowedFromWithinCallback,
          CouldNotCreateLogicalTimeFactory,
          FederateAlreadyExecutionMember,
          FederateNameAlreadyInUse,
          FederationExecutionDoesNotExist,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  FederateHandle joinFederationExecution(String p0, String p1, String p2, URL[] p3)
      throws CallNotAllowedFromWithinCallback,
          CouldNotCreateLogicalTimeFactory,
          CouldNotOpenFDD,
          ErrorReadingFDD,
          FederateAlreadyExecutionMember,
          FederateNameAlreadyInUse,
          FederationExecutionDoesNotExist,
          InconsistentFDD,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  FederateHandle joinFederationExecution(String p0, String p1, URL[] p2)
      throws CallNotAllowedFromWithinCallback,
          CouldNotCreateLogicalTimeFactory,
          CouldNotOpenFDD,
          ErrorReadingFDD,
          FederateAlreadyExecutionMember,
          FederationExecutionDoesNotExist,
          InconsistentFDD,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void listFederationExecutions() throws NotConnected, RTIinternalError;

  void localDeleteObjectInstance(ObjectInstanceHandle p0)
      throws FederateNotExecutionMember,
          FederateOwnsAttributes,
          NotConnected,
          ObjectInstanceNotKnown,
          OwnershipAcquisitionPending,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void modifyLookahead(LogicalTimeInterval p0)
      throws FederateNotExecutionMember,
          InTimeAdvancingState,
          InvalidLookahead,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress,
          TimeRegulationIsNotEnabled;

  void negotiatedAttributeOwnershipDivestiture(
      ObjectInstanceHandle p0, AttributeHandleSet p1, byte[] p2)
      throws AttributeAlreadyBeingDivested,
          AttributeNotDefined,
          AttributeNotOwned,
          FederateNotExecutionMember,
          NotConnected,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void nextMessageRequest(LogicalTime p0)
      throws FederateNotExecutionMember,
          InTimeAdvancingState,
          InvalidLogicalTime,
          LogicalTimeAlreadyPassed,
          NotConnected,
          RTIinternalError,
          RequestForTimeConstrainedPending,
          RequestForTimeRegulationPending,
          RestoreInProgress,
          SaveInProgress;

  void nextMessageRequestAvailable(LogicalTime p0)
      throws FederateNotExecutionMember,
          InTimeAdvancingState,
          InvalidLogicalTime,
          LogicalTimeAlreadyPassed,
          NotConnected,
          RTIinternalError,
          RequestForTimeConstrainedPending,
          RequestForTimeRegulationPending,
          RestoreInProgress,
          SaveInProgress;

  long normalizeFederateHandle(FederateHandle p0)
      throws FederateNotExecutionMember, InvalidFederateHandle, NotConnected, RTIinternalError;

  long normalizeServiceGroup(ServiceGroup p0)
      throws FederateNotExecutionMember, InvalidServiceGroup, NotConnected, RTIinternalError;

  void publishInteractionClass(InteractionClassHandle p0)
      throws FederateNotExecutionMember,
          InteractionClassNotDefined,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void publishObjectClassAttributes(ObjectClassHandle p0, AttributeHandleSet p1)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          NotConnected,
          ObjectClassNotDefined,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void queryAttributeOwnership(ObjectInstanceHandle p0, AttributeHandle p1)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          NotConnected,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void queryAttributeTransportationType(ObjectInstanceHandle p0, AttributeHandle p1)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          NotConnected,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void queryFederationRestoreStatus()
      throws FederateNotExecutionMember, NotConnected, RTIinternalError, SaveInProgress;

  void queryFederationSaveStatus()
      throws FederateNotExecutionMember, NotConnected, RTIinternalError, RestoreInProgress;

  TimeQueryReturn queryGALT()
      throws FederateNotExecutionMember,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void queryInteractionTransportationType(FederateHandle p0, InteractionClassHandle p1)
      throws FederateNotExecutionMember,
          InteractionClassNotDefined,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  TimeQueryReturn queryLITS()
      throws FederateNotExecutionMember,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  LogicalTime queryLogicalTime()
      throws FederateNotExecutionMember,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  LogicalTimeInterval queryLookahead()
      throws FederateNotExecutionMember,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress,
          TimeRegulationIsNotEnabled;

  void registerFederationSynchronizationPoint(String p0, byte[] p1)
      throws FederateNotExecutionMember,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void registerFederationSynchronizationPoint(String p0, byte[] p1, FederateHandleSet p2)
      throws FederateNotExecutionMember,
          InvalidFederateHandle,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  ObjectInstanceHandle registerObjectInstance(ObjectClassHandle p0)
      throws FederateNotExecutionMember,
          NotConnected,
          ObjectClassNotDefined,
          ObjectClassNotPublished,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  ObjectInstanceHandle registerObjectInstance(ObjectClassHandle p0, String p1)
      throws FederateNotExecutionMember,
          NotConnected,
          ObjectClassNotDefined,
          ObjectClassNotPublished,
          ObjectInstanceNameInUse,
          ObjectInstanceNameNotReserved,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  ObjectInstanceHandle registerObjectInstanceWithRegions(
      ObjectClassHandle p0, AttributeSetRegionSetPairList p1)
      throws AttributeNotDefined,
          AttributeNotPublished,
          FederateNotExecutionMember,
          InvalidRegion,
          InvalidRegionContext,
          NotConnected,
          ObjectClassNotDefined,
          ObjectClassNotPublished,
          RTIinternalError,
          RegionNotCreatedByThisFederate,
          RestoreInProgress,
          SaveInProgress;

  ObjectInstanceHandle registerObjectInstanceWithRegions(
      ObjectClassHandle p0, AttributeSetRegionSetPairList p1, String p2)
      throws AttributeNotDefined,
          AttributeNotPublished,
          FederateNotExecutionMember,
          InvalidRegion,
          InvalidRegionContext,
          NotConnected,
          ObjectClassNotDefined,
          ObjectClassNotPublished,
          ObjectInstanceNameInUse,
          ObjectInstanceNameNotReserved,
          RTIinternalError,
          RegionNotCreatedByThisFederate,
          RestoreInProgress,
          SaveInProgress;

  void releaseMultipleObjectInstanceName(Set<String> p0)
      throws FederateNotExecutionMember,
          NotConnected,
          ObjectInstanceNameNotReserved,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void releaseObjectInstanceName(String p0)
      throws FederateNotExecutionMember,
          NotConnected,
          ObjectInstanceNameNotReserved,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void requestAttributeTransportationTypeChange(
      ObjectInstanceHandle p0, AttributeHandleSet p1, TransportationTypeHandle p2)
      throws AttributeAlreadyBeingChanged,
          AttributeNotDefined,
          AttributeNotOwned,
          FederateNotExecutionMember,
          InvalidTransportationType,
          NotConnected,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void requestAttributeValueUpdate(ObjectClassHandle p0, AttributeHandleSet p1, byte[] p2)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          NotConnected,
          ObjectClassNotDefined,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void requestAttributeValueUpdate(ObjectInstanceHandle p0, AttributeHandleSet p1, byte[] p2)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          NotConnected,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void requestAttributeValueUpdateWithRegions(
      ObjectClassHandle p0, AttributeSetRegionSetPairList p1, byte[] p2)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          InvalidRegion,
          InvalidRegionContext,
          NotConnected,
          ObjectClassNotDefined,
          RTIinternalError,
          RegionNotCreatedByThisFederate,
          RestoreInProgress,
          SaveInProgress;

  void requestFederationRestore(String p0)
      throws FederateNotExecutionMember,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void requestFederationSave(String p0)
      throws FederateNotExecutionMember,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void requestFederationSave(String p0, LogicalTime p1)
      throws FederateNotExecutionMember,
          FederateUnableToUseTime,
          InvalidLogicalTime,
          LogicalTimeAlreadyPassed,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void requestInteractionTransportationTypeChange(
      InteractionClassHandle p0, TransportationTypeHandle p1)
      throws FederateNotExecutionMember,
          InteractionClassAlreadyBeingChanged,
          InteractionClassNotDefined,
          InteractionClassNotPublished,
          InvalidTransportationType,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void reserveMultipleObjectInstanceName(Set<String> p0)
      throws FederateNotExecutionMember,
          IllegalName,
          NameSetWasEmpty,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void reserveObjectInstanceName(String p0)
      throws FederateNotExecutionMember,
          IllegalName,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void resignFederationExecution(ResignAction p0)
      throws CallNotAllowedFromWithinCallback,
          FederateNotExecutionMember,
          FederateOwnsAttributes,
          InvalidResignAction,
          NotConnected,
          OwnershipAcquisitionPending,
          RTIinternalError;

  void retract(MessageRetractionHandle p0)
      throws FederateNotExecutionMember,
          InvalidMessageRetractionHandle,
          MessageCanNoLongerBeRetracted,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress,
          TimeRegulationIsNotEnabled;

  void sendInteraction(InteractionClassHandle p0, ParameterHandleValueMap p1, byte[] p2)
      throws FederateNotExecutionMember,
          InteractionClassNotDefined,
          InteractionClassNotPublished,
          InteractionParameterNotDefined,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  MessageRetractionReturn sendInteraction(
      InteractionClassHandle p0, ParameterHandleValueMap p1, byte[] p2, LogicalTime p3)
      throws FederateNotExecutionMember,
          InteractionClassNotDefined,
          InteractionClassNotPublished,
          InteractionParameterNotDefined,
          InvalidLogicalTime,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void sendInteractionWithRegions(
      InteractionClassHandle p0, ParameterHandleValueMap p1, RegionHandleSet p2, byte[] p3)
      throws FederateNotExecutionMember,
          InteractionClassNotDefined,
          InteractionClassNotPublished,
          InteractionParameterNotDefined,
          InvalidRegion,
          InvalidRegionContext,
          NotConnected,
          RTIinternalError,
          RegionNotCreatedByThisFederate,
          RestoreInProgress,
          SaveInProgress;

  MessageRetractionReturn sendInteractionWithRegions(
      InteractionClassHandle p0,
      ParameterHandleValueMap p1,
      RegionHandleSet p2,
      byte[] p3,
      LogicalTime p4)
      throws FederateNotExecutionMember,
          InteractionClassNotDefined,
          InteractionClassNotPublished,
          InteractionParameterNotDefined,
          InvalidLogicalTime,
          InvalidRegion,
          InvalidRegionContext,
          NotConnected,
          RTIinternalError,
          RegionNotCreatedByThisFederate,
          RestoreInProgress,
          SaveInProgress;

  void setAutomaticResignDirective(ResignAction p0)
      throws FederateNotExecutionMember, InvalidResignAction, NotConnected, RTIinternalError;

  void setRangeBounds(RegionHandle p0, DimensionHandle p1, RangeBounds p2)
      throws FederateNotExecutionMember,
          InvalidRangeBound,
          InvalidRegion,
          NotConnected,
          RTIinternalError,
          RegionDoesNotContainSpecifiedDimension,
          RegionNotCreatedByThisFederate,
          RestoreInProgress,
          SaveInProgress;

  void subscribeInteractionClass(InteractionClassHandle p0)
      throws FederateNotExecutionMember,
          FederateServiceInvocationsAreBeingReportedViaMOM,
          InteractionClassNotDefined,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void subscribeInteractionClassPassively(InteractionClassHandle p0)
      throws FederateNotExecutionMember,
          FederateServiceInvocationsAreBeingReportedViaMOM,
          InteractionClassNotDefined,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void subscribeInteractionClassPassivelyWithRegions(InteractionClassHandle p0, RegionHandleSet p1)
      throws FederateNotExecutionMember,
          FederateServiceInvocationsAreBeingReportedViaMOM,
          InteractionClassNotDefined,
          InvalidRegion,
          InvalidRegionContext,
          NotConnected,
          RTIinternalError,
          RegionNotCreatedByThisFederate,
          RestoreInProgress,
          SaveInProgress;

  void subscribeInteractionClassWithRegions(InteractionClassHandle p0, RegionHandleSet p1)
      throws FederateNotExecutionMember,
          FederateServiceInvocationsAreBeingReportedViaMOM,
          InteractionClassNotDefined,
          InvalidRegion,
          InvalidRegionContext,
          NotConnected,
          RTIinternalError,
          RegionNotCreatedByThisFederate,
          RestoreInProgress,
          SaveInProgress;

  void subscribeObjectClassAttributes(ObjectClassHandle p0, AttributeHandleSet p1)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          NotConnected,
          ObjectClassNotDefined,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void subscribeObjectClassAttributes(ObjectClassHandle p0, AttributeHandleSet p1, String p2)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          InvalidUpdateRateDesignator,
          NotConnected,
          ObjectClassNotDefined,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void subscribeObjectClassAttributesPassively(ObjectClassHandle p0, AttributeHandleSet p1)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          NotConnected,
          ObjectClassNotDefined,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void subscribeObjectClassAttributesPassively(
      ObjectClassHandle p0, AttributeHandleSet p1, String p2)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          InvalidUpdateRateDesignator,
          NotConnected,
          ObjectClassNotDefined,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void subscribeObjectClassAttributesPassivelyWithRegions(
      ObjectClassHandle p0, AttributeSetRegionSetPairList p1)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          InvalidRegion,
          InvalidRegionContext,
          NotConnected,
          ObjectClassNotDefined,
          RTIinternalError,
          RegionNotCreatedByThisFederate,
          RestoreInProgress,
          SaveInProgress;

  void subscribeObjectClassAttributesPassivelyWithRegions(
      ObjectClassHandle p0, AttributeSetRegionSetPairList p1, String p2)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          InvalidRegion,
          InvalidRegionContext,
          InvalidUpdateRateDesignator,
          NotConnected,
          ObjectClassNotDefined,
          RTIinternalError,
          RegionNotCreatedByThisFederate,
          RestoreInProgress,
          SaveInProgress;

  void subscribeObjectClassAttributesWithRegions(
      ObjectClassHandle p0, AttributeSetRegionSetPairList p1)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          InvalidRegion,
          InvalidRegionContext,
          NotConnected,
          ObjectClassNotDefined,
          RTIinternalError,
          RegionNotCreatedByThisFederate,
          RestoreInProgress,
          SaveInProgress;

  void subscribeObjectClassAttributesWithRegions(
      ObjectClassHandle p0, AttributeSetRegionSetPairList p1, String p2)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          InvalidRegion,
          InvalidRegionContext,
          InvalidUpdateRateDesignator,
          NotConnected,
          ObjectClassNotDefined,
          RTIinternalError,
          RegionNotCreatedByThisFederate,
          RestoreInProgress,
          SaveInProgress;

  void synchronizationPointAchieved(String p0)
      throws FederateNotExecutionMember,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress,
          SynchronizationPointLabelNotAnnounced;

  void synchronizationPointAchieved(String p0, boolean p1)
      throws FederateNotExecutionMember,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress,
          SynchronizationPointLabelNotAnnounced;

  void timeAdvanceRequest(LogicalTime p0)
      throws FederateNotExecutionMember,
          InTimeAdvancingState,
          InvalidLogicalTime,
          LogicalTimeAlreadyPassed,
          NotConnected,
          RTIinternalError,
          RequestForTimeConstrainedPending,
          RequestForTimeRegulationPending,
          RestoreInProgress,
          SaveInProgress;

  void timeAdvanceRequestAvailable(LogicalTime p0)
      throws FederateNotExecutionMember,
          InTimeAdvancingState,
          InvalidLogicalTime,
          LogicalTimeAlreadyPassed,
          NotConnected,
          RTIinternalError,
          RequestForTimeConstrainedPending,
          RequestForTimeRegulationPending,
          RestoreInProgress,
          SaveInProgress;

  void unassociateRegionsForUpdates(ObjectInstanceHandle p0, AttributeSetRegionSetPairList p1)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          InvalidRegion,
          NotConnected,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RegionNotCreatedByThisFederate,
          RestoreInProgress,
          SaveInProgress;

  void unconditionalAttributeOwnershipDivestiture(ObjectInstanceHandle p0, AttributeHandleSet p1)
      throws AttributeNotDefined,
          AttributeNotOwned,
          FederateNotExecutionMember,
          NotConnected,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void unpublishInteractionClass(InteractionClassHandle p0)
      throws FederateNotExecutionMember,
          InteractionClassNotDefined,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void unpublishObjectClass(ObjectClassHandle p0)
      throws FederateNotExecutionMember,
          NotConnected,
          ObjectClassNotDefined,
          OwnershipAcquisitionPending,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void unpublishObjectClassAttributes(ObjectClassHandle p0, AttributeHandleSet p1)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          NotConnected,
          ObjectClassNotDefined,
          OwnershipAcquisitionPending,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void unsubscribeInteractionClass(InteractionClassHandle p0)
      throws FederateNotExecutionMember,
          InteractionClassNotDefined,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void unsubscribeInteractionClassWithRegions(InteractionClassHandle p0, RegionHandleSet p1)
      throws FederateNotExecutionMember,
          InteractionClassNotDefined,
          InvalidRegion,
          NotConnected,
          RTIinternalError,
          RegionNotCreatedByThisFederate,
          RestoreInProgress,
          SaveInProgress;

  void unsubscribeObjectClass(ObjectClassHandle p0)
      throws FederateNotExecutionMember,
          NotConnected,
          ObjectClassNotDefined,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void unsubscribeObjectClassAttributes(ObjectClassHandle p0, AttributeHandleSet p1)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          NotConnected,
          ObjectClassNotDefined,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  void unsubscribeObjectClassAttributesWithRegions(
      ObjectClassHandle p0, AttributeSetRegionSetPairList p1)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          InvalidRegion,
          NotConnected,
          ObjectClassNotDefined,
          RTIinternalError,
          RegionNotCreatedByThisFederate,
          RestoreInProgress,
          SaveInProgress;

  void updateAttributeValues(ObjectInstanceHandle p0, AttributeHandleValueMap p1, byte[] p2)
      throws AttributeNotDefined,
          AttributeNotOwned,
          FederateNotExecutionMember,
          NotConnected,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  MessageRetractionReturn updateAttributeValues(
      ObjectInstanceHandle p0, AttributeHandleValueMap p1, byte[] p2, LogicalTime p3)
      throws AttributeNotDefined,
          AttributeNotOwned,
          FederateNotExecutionMember,
          InvalidLogicalTime,
          NotConnected,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;
}
