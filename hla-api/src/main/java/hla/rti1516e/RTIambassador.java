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
import org.jspecify.annotations.Nullable;

/**
 * The services that a federate calls, in the standard's groups. Get one from {@link
 * RtiFactory#getRtiAmbassador}; it stands for one federate. A {@code tag} is the caller's own
 * bytes, which the RTI passes on unread.
 */
public interface RTIambassador {

  // Federation management

  /** Connects to the RTI at its default address. Callbacks will go to {@code ambassador}. */
  void connect(FederateAmbassador ambassador, CallbackModel callbackModel)
      throws AlreadyConnected,
          CallNotAllowedFromWithinCallback,
          ConnectionFailed,
          InvalidLocalSettingsDesignator,
          RTIinternalError,
          UnsupportedCallbackModel;

  /** Connects to the RTI that {@code localSettings} names; null or empty means the default. */
  void connect(
      FederateAmbassador ambassador, CallbackModel callbackModel, @Nullable String localSettings)
      throws AlreadyConnected,
          CallNotAllowedFromWithinCallback,
          ConnectionFailed,
          InvalidLocalSettingsDesignator,
          RTIinternalError,
          UnsupportedCallbackModel;

  /** Ends the connection. A member of a federation must resign first. */
  void disconnect()
      throws CallNotAllowedFromWithinCallback, FederateIsExecutionMember, RTIinternalError;

  /** Creates a federation from one FOM module, with the standard MIM and {@code HLAfloat64Time}. */
  void createFederationExecution(String federationName, URL fomModule)
      throws CouldNotOpenFDD,
          ErrorReadingFDD,
          FederationExecutionAlreadyExists,
          InconsistentFDD,
          NotConnected,
          RTIinternalError;

  /** Creates a federation from FOM modules, with the standard MIM and {@code HLAfloat64Time}. */
  void createFederationExecution(String federationName, URL[] fomModules)
      throws CouldNotOpenFDD,
          ErrorReadingFDD,
          FederationExecutionAlreadyExists,
          InconsistentFDD,
          NotConnected,
          RTIinternalError;

  /** Creates a federation on the named time type; null or empty means {@code HLAfloat64Time}. */
  void createFederationExecution(String federationName, URL[] fomModules, @Nullable String timeName)
      throws CouldNotCreateLogicalTimeFactory,
          CouldNotOpenFDD,
          ErrorReadingFDD,
          FederationExecutionAlreadyExists,
          InconsistentFDD,
          NotConnected,
          RTIinternalError;

  /** Creates a federation with a MIM of its own; null means the standard one. */
  void createFederationExecution(String federationName, URL[] fomModules, @Nullable URL mimModule)
      throws CouldNotOpenFDD,
          CouldNotOpenMIM,
          DesignatorIsHLAstandardMIM,
          ErrorReadingFDD,
          ErrorReadingMIM,
          FederationExecutionAlreadyExists,
          InconsistentFDD,
          NotConnected,
          RTIinternalError;

  /**
   * Creates a federation with a MIM of its own, on the named time type; null means the default for
   * either.
   */
  void createFederationExecution(
      String federationName, URL[] fomModules, @Nullable URL mimModule, @Nullable String timeName)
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

  /** Destroys a federation that has no members left. */
  void destroyFederationExecution(String federationName)
      throws FederatesCurrentlyJoined,
          FederationExecutionDoesNotExist,
          NotConnected,
          RTIinternalError;

  /**
   * Asks which federations exist; the answer is {@link
   * FederateAmbassador#reportFederationExecutions}.
   */
  void listFederationExecutions() throws NotConnected, RTIinternalError;

  /** Joins a federation under a name that the RTI picks. */
  FederateHandle joinFederationExecution(String federateType, String federationName)
      throws CallNotAllowedFromWithinCallback,
          CouldNotCreateLogicalTimeFactory,
          FederateAlreadyExecutionMember,
          FederationExecutionDoesNotExist,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  /** Joins a federation under a name that no other member has. */
  FederateHandle joinFederationExecution(
      String federateName, String federateType, String federationName)
      throws CallNotAllowedFromWithinCallback,
          CouldNotCreateLogicalTimeFactory,
          FederateAlreadyExecutionMember,
          FederateNameAlreadyInUse,
          FederationExecutionDoesNotExist,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  /** Joins under a name that the RTI picks, and adds modules to the federation's object model. */
  FederateHandle joinFederationExecution(
      String federateType, String federationName, URL[] additionalModules)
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

  /** Joins under the given name, and adds modules to the federation's object model. */
  FederateHandle joinFederationExecution(
      String federateName, String federateType, String federationName, URL[] additionalModules)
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

  /** Leaves the federation; {@code action} settles what becomes of what this federate owns. */
  void resignFederationExecution(ResignAction action)
      throws CallNotAllowedFromWithinCallback,
          FederateNotExecutionMember,
          FederateOwnsAttributes,
          InvalidResignAction,
          NotConnected,
          OwnershipAcquisitionPending,
          RTIinternalError;

  /** Sets a synchronization point for every member, those who join while it is open included. */
  void registerFederationSynchronizationPoint(String label, byte @Nullable [] tag)
      throws FederateNotExecutionMember,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  /** Sets a synchronization point for the given members; null or empty means all. */
  void registerFederationSynchronizationPoint(
      String label, byte @Nullable [] tag, @Nullable FederateHandleSet federates)
      throws FederateNotExecutionMember,
          InvalidFederateHandle,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  /** Says that this federate has reached an announced point. */
  void synchronizationPointAchieved(String label)
      throws FederateNotExecutionMember,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress,
          SynchronizationPointLabelNotAnnounced;

  /** Says that this federate is done with an announced point, and whether it went well. */
  void synchronizationPointAchieved(String label, boolean succeeded)
      throws FederateNotExecutionMember,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress,
          SynchronizationPointLabelNotAnnounced;

  /** Asks every member to save now. */
  void requestFederationSave(String label)
      throws FederateNotExecutionMember,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  /** Asks every member to save when logical time reaches {@code time}. */
  @SuppressWarnings("rawtypes")
  void requestFederationSave(String label, LogicalTime time)
      throws FederateNotExecutionMember,
          FederateUnableToUseTime,
          InvalidLogicalTime,
          LogicalTimeAlreadyPassed,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  /** Says that this federate has started to write its state. */
  void federateSaveBegun()
      throws FederateNotExecutionMember,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveNotInitiated;

  /** Says that this federate's state is written. */
  void federateSaveComplete()
      throws FederateHasNotBegunSave,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError,
          RestoreInProgress;

  /** Says that this federate could not write its state, which fails the whole save. */
  void federateSaveNotComplete()
      throws FederateHasNotBegunSave,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError,
          RestoreInProgress;

  /** Calls off the save under way. */
  void abortFederationSave()
      throws FederateNotExecutionMember, NotConnected, RTIinternalError, SaveNotInProgress;

  /**
   * Asks how far each member is with a save; the answer is {@link
   * FederateAmbassador#federationSaveStatusResponse}.
   */
  void queryFederationSaveStatus()
      throws FederateNotExecutionMember, NotConnected, RTIinternalError, RestoreInProgress;

  /** Asks for the federation to go back to the save of that label. */
  void requestFederationRestore(String label)
      throws FederateNotExecutionMember,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  /** Says that this federate has read its state back. */
  void federateRestoreComplete()
      throws FederateNotExecutionMember,
          NotConnected,
          RTIinternalError,
          RestoreNotRequested,
          SaveInProgress;

  /** Says that this federate could not read its state back, which fails the whole restore. */
  void federateRestoreNotComplete()
      throws FederateNotExecutionMember,
          NotConnected,
          RTIinternalError,
          RestoreNotRequested,
          SaveInProgress;

  /** Calls off the restore under way. */
  void abortFederationRestore()
      throws FederateNotExecutionMember, NotConnected, RTIinternalError, RestoreNotInProgress;

  /**
   * Asks how far each member is with a restore; the answer is {@link
   * FederateAmbassador#federationRestoreStatusResponse}.
   */
  void queryFederationRestoreStatus()
      throws FederateNotExecutionMember, NotConnected, RTIinternalError, SaveInProgress;

  // Declaration management

  /** Adds to the attributes of a class that this federate may own and update. */
  void publishObjectClassAttributes(ObjectClassHandle objectClass, AttributeHandleSet attributes)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          NotConnected,
          ObjectClassNotDefined,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  /** Stops publishing a class, and gives up its attributes on instances known as that class. */
  void unpublishObjectClass(ObjectClassHandle objectClass)
      throws FederateNotExecutionMember,
          NotConnected,
          ObjectClassNotDefined,
          OwnershipAcquisitionPending,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  /** Stops publishing some attributes, and gives them up on instances known as that class. */
  void unpublishObjectClassAttributes(ObjectClassHandle objectClass, AttributeHandleSet attributes)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          NotConnected,
          ObjectClassNotDefined,
          OwnershipAcquisitionPending,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  /** Allows this federate to send interactions of a class. */
  void publishInteractionClass(InteractionClassHandle interactionClass)
      throws FederateNotExecutionMember,
          InteractionClassNotDefined,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  /** Stops publishing an interaction class. */
  void unpublishInteractionClass(InteractionClassHandle interactionClass)
      throws FederateNotExecutionMember,
          InteractionClassNotDefined,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  /** Adds to the attributes of a class whose updates this federate receives. */
  void subscribeObjectClassAttributes(ObjectClassHandle objectClass, AttributeHandleSet attributes)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          NotConnected,
          ObjectClassNotDefined,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  /** Subscribes to attributes, at no more than an update rate named in the FOM. */
  void subscribeObjectClassAttributes(
      ObjectClassHandle objectClass, AttributeHandleSet attributes, String updateRate)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          InvalidUpdateRateDesignator,
          NotConnected,
          ObjectClassNotDefined,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  /** Subscribes to attributes without prompting publishers to register or update. */
  void subscribeObjectClassAttributesPassively(
      ObjectClassHandle objectClass, AttributeHandleSet attributes)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          NotConnected,
          ObjectClassNotDefined,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  /** Subscribes to attributes passively, at no more than an update rate named in the FOM. */
  void subscribeObjectClassAttributesPassively(
      ObjectClassHandle objectClass, AttributeHandleSet attributes, String updateRate)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          InvalidUpdateRateDesignator,
          NotConnected,
          ObjectClassNotDefined,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  /** Ends the subscription to every attribute of a class. */
  void unsubscribeObjectClass(ObjectClassHandle objectClass)
      throws FederateNotExecutionMember,
          NotConnected,
          ObjectClassNotDefined,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  /** Ends the subscription to some attributes of a class. */
  void unsubscribeObjectClassAttributes(
      ObjectClassHandle objectClass, AttributeHandleSet attributes)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          NotConnected,
          ObjectClassNotDefined,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  /** Asks for the interactions of a class and its subclasses. */
  void subscribeInteractionClass(InteractionClassHandle interactionClass)
      throws FederateNotExecutionMember,
          FederateServiceInvocationsAreBeingReportedViaMOM,
          InteractionClassNotDefined,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  /** Subscribes to an interaction class without prompting publishers to send. */
  void subscribeInteractionClassPassively(InteractionClassHandle interactionClass)
      throws FederateNotExecutionMember,
          FederateServiceInvocationsAreBeingReportedViaMOM,
          InteractionClassNotDefined,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  /** Ends the subscription to an interaction class. */
  void unsubscribeInteractionClass(InteractionClassHandle interactionClass)
      throws FederateNotExecutionMember,
          InteractionClassNotDefined,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  // Object management

  /** Asks for the sole use of an instance name; a callback says whether it was free. */
  void reserveObjectInstanceName(String name)
      throws FederateNotExecutionMember,
          IllegalName,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  /** Gives back a reserved instance name. */
  void releaseObjectInstanceName(String name)
      throws FederateNotExecutionMember,
          NotConnected,
          ObjectInstanceNameNotReserved,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  /** Asks for the sole use of several instance names, all or none; a callback gives the outcome. */
  void reserveMultipleObjectInstanceName(Set<String> names)
      throws FederateNotExecutionMember,
          IllegalName,
          NameSetWasEmpty,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  /** Gives back several reserved instance names. */
  void releaseMultipleObjectInstanceName(Set<String> names)
      throws FederateNotExecutionMember,
          NotConnected,
          ObjectInstanceNameNotReserved,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  /**
   * Creates an instance under a name that the RTI picks. This federate owns the attributes it
   * publishes.
   */
  ObjectInstanceHandle registerObjectInstance(ObjectClassHandle objectClass)
      throws FederateNotExecutionMember,
          NotConnected,
          ObjectClassNotDefined,
          ObjectClassNotPublished,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  /** Creates an instance under a name that this federate has reserved. */
  ObjectInstanceHandle registerObjectInstance(ObjectClassHandle objectClass, String name)
      throws FederateNotExecutionMember,
          NotConnected,
          ObjectClassNotDefined,
          ObjectClassNotPublished,
          ObjectInstanceNameInUse,
          ObjectInstanceNameNotReserved,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  /** Sends new values of owned attributes, in receive order. */
  void updateAttributeValues(
      ObjectInstanceHandle instance, AttributeHandleValueMap values, byte @Nullable [] tag)
      throws AttributeNotDefined,
          AttributeNotOwned,
          FederateNotExecutionMember,
          NotConnected,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  /**
   * Sends new values of owned attributes with a timestamp, and returns the means to retract them,
   * if any.
   */
  @SuppressWarnings("rawtypes")
  MessageRetractionReturn updateAttributeValues(
      ObjectInstanceHandle instance,
      AttributeHandleValueMap values,
      byte @Nullable [] tag,
      LogicalTime time)
      throws AttributeNotDefined,
          AttributeNotOwned,
          FederateNotExecutionMember,
          InvalidLogicalTime,
          NotConnected,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  /** Sends an interaction in receive order. */
  void sendInteraction(
      InteractionClassHandle interactionClass,
      ParameterHandleValueMap parameters,
      byte @Nullable [] tag)
      throws FederateNotExecutionMember,
          InteractionClassNotDefined,
          InteractionClassNotPublished,
          InteractionParameterNotDefined,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  /** Sends an interaction with a timestamp, and returns the means to retract it, if any. */
  @SuppressWarnings("rawtypes")
  MessageRetractionReturn sendInteraction(
      InteractionClassHandle interactionClass,
      ParameterHandleValueMap parameters,
      byte @Nullable [] tag,
      LogicalTime time)
      throws FederateNotExecutionMember,
          InteractionClassNotDefined,
          InteractionClassNotPublished,
          InteractionParameterNotDefined,
          InvalidLogicalTime,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  /** Removes an instance from the federation. The caller must own its privilege to delete. */
  void deleteObjectInstance(ObjectInstanceHandle instance, byte @Nullable [] tag)
      throws DeletePrivilegeNotHeld,
          FederateNotExecutionMember,
          NotConnected,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  /** Removes an instance at a logical time, and returns the means to retract that, if any. */
  @SuppressWarnings("rawtypes")
  MessageRetractionReturn deleteObjectInstance(
      ObjectInstanceHandle instance, byte @Nullable [] tag, LogicalTime time)
      throws DeletePrivilegeNotHeld,
          FederateNotExecutionMember,
          InvalidLogicalTime,
          NotConnected,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  /** Makes this federate alone forget an instance, which it may then discover again. */
  void localDeleteObjectInstance(ObjectInstanceHandle instance)
      throws FederateNotExecutionMember,
          FederateOwnsAttributes,
          NotConnected,
          ObjectInstanceNotKnown,
          OwnershipAcquisitionPending,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  /** Asks the owners of an instance's attributes to send their current values. */
  void requestAttributeValueUpdate(
      ObjectInstanceHandle instance, AttributeHandleSet attributes, byte @Nullable [] tag)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          NotConnected,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  /** Asks for current values from every instance of a class and its subclasses. */
  void requestAttributeValueUpdate(
      ObjectClassHandle objectClass, AttributeHandleSet attributes, byte @Nullable [] tag)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          NotConnected,
          ObjectClassNotDefined,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  /** Asks that owned attributes travel by another transportation; a callback confirms it. */
  void requestAttributeTransportationTypeChange(
      ObjectInstanceHandle instance,
      AttributeHandleSet attributes,
      TransportationTypeHandle transportation)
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

  /**
   * Asks how an attribute travels; the answer is {@link
   * FederateAmbassador#reportAttributeTransportationType}.
   */
  void queryAttributeTransportationType(ObjectInstanceHandle instance, AttributeHandle attribute)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          NotConnected,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  /**
   * Asks that this federate's interactions of a class travel by another transportation; a callback
   * confirms it.
   */
  void requestInteractionTransportationTypeChange(
      InteractionClassHandle interactionClass, TransportationTypeHandle transportation)
      throws FederateNotExecutionMember,
          InteractionClassAlreadyBeingChanged,
          InteractionClassNotDefined,
          InteractionClassNotPublished,
          InvalidTransportationType,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  /**
   * Asks how a federate's interactions of a class travel; the answer is {@link
   * FederateAmbassador#reportInteractionTransportationType}.
   */
  void queryInteractionTransportationType(
      FederateHandle federate, InteractionClassHandle interactionClass)
      throws FederateNotExecutionMember,
          InteractionClassNotDefined,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  // Ownership management

  /** Gives up attributes at once, whether or not anyone takes them. */
  void unconditionalAttributeOwnershipDivestiture(
      ObjectInstanceHandle instance, AttributeHandleSet attributes)
      throws AttributeNotDefined,
          AttributeNotOwned,
          FederateNotExecutionMember,
          NotConnected,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  /** Offers attributes to others, and keeps them until a taker is found. */
  void negotiatedAttributeOwnershipDivestiture(
      ObjectInstanceHandle instance, AttributeHandleSet attributes, byte @Nullable [] tag)
      throws AttributeAlreadyBeingDivested,
          AttributeNotDefined,
          AttributeNotOwned,
          FederateNotExecutionMember,
          NotConnected,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  /** Hands over offered attributes for which a taker was found. */
  void confirmDivestiture(
      ObjectInstanceHandle instance, AttributeHandleSet attributes, byte @Nullable [] tag)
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

  /** Asks for attributes; their owners are asked to let them go. */
  void attributeOwnershipAcquisition(
      ObjectInstanceHandle instance, AttributeHandleSet attributes, byte @Nullable [] tag)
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

  /** Asks for attributes that are unowned or on offer, without troubling any owner. */
  void attributeOwnershipAcquisitionIfAvailable(
      ObjectInstanceHandle instance, AttributeHandleSet attributes)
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

  /** Turns down the pending requests for attributes that this federate owns. */
  void attributeOwnershipReleaseDenied(ObjectInstanceHandle instance, AttributeHandleSet attributes)
      throws AttributeNotDefined,
          AttributeNotOwned,
          FederateNotExecutionMember,
          NotConnected,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  /** Hands over those of the attributes that someone is asking for, and returns them. */
  AttributeHandleSet attributeOwnershipDivestitureIfWanted(
      ObjectInstanceHandle instance, AttributeHandleSet attributes)
      throws AttributeNotDefined,
          AttributeNotOwned,
          FederateNotExecutionMember,
          NotConnected,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  /** Takes back an offer of attributes. */
  void cancelNegotiatedAttributeOwnershipDivestiture(
      ObjectInstanceHandle instance, AttributeHandleSet attributes)
      throws AttributeDivestitureWasNotRequested,
          AttributeNotDefined,
          AttributeNotOwned,
          FederateNotExecutionMember,
          NotConnected,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  /** Takes back a request for attributes; a callback says whether that was in time. */
  void cancelAttributeOwnershipAcquisition(
      ObjectInstanceHandle instance, AttributeHandleSet attributes)
      throws AttributeAcquisitionWasNotRequested,
          AttributeAlreadyOwned,
          AttributeNotDefined,
          FederateNotExecutionMember,
          NotConnected,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  /** Asks who owns an attribute; one of three callbacks answers. */
  void queryAttributeOwnership(ObjectInstanceHandle instance, AttributeHandle attribute)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          NotConnected,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  /** Whether this federate owns the attribute. */
  boolean isAttributeOwnedByFederate(ObjectInstanceHandle instance, AttributeHandle attribute)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          NotConnected,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  // Time management

  /**
   * Asks to send in timestamp order and so hold others back; {@link
   * FederateAmbassador#timeRegulationEnabled} follows.
   */
  @SuppressWarnings("rawtypes")
  void enableTimeRegulation(LogicalTimeInterval lookahead)
      throws FederateNotExecutionMember,
          InTimeAdvancingState,
          InvalidLookahead,
          NotConnected,
          RTIinternalError,
          RequestForTimeRegulationPending,
          RestoreInProgress,
          SaveInProgress,
          TimeRegulationAlreadyEnabled;

  /** Stops holding others back. Later messages go in receive order. */
  void disableTimeRegulation()
      throws FederateNotExecutionMember,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress,
          TimeRegulationIsNotEnabled;

  /**
   * Asks to receive in timestamp order and so be held back; {@link
   * FederateAmbassador#timeConstrainedEnabled} follows.
   */
  void enableTimeConstrained()
      throws FederateNotExecutionMember,
          InTimeAdvancingState,
          NotConnected,
          RTIinternalError,
          RequestForTimeConstrainedPending,
          RestoreInProgress,
          SaveInProgress,
          TimeConstrainedAlreadyEnabled;

  /** Stops being held back. Queued and later messages come in receive order. */
  void disableTimeConstrained()
      throws FederateNotExecutionMember,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress,
          TimeConstrainedIsNotEnabled;

  /**
   * Asks to move to {@code time}, once every message stamped up to and including it is delivered.
   */
  @SuppressWarnings("rawtypes")
  void timeAdvanceRequest(LogicalTime time)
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

  /** Asks to move to {@code time}, accepting that more messages may bear that very timestamp. */
  @SuppressWarnings("rawtypes")
  void timeAdvanceRequestAvailable(LogicalTime time)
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

  /** Asks to move to the next message's timestamp or to {@code time}, whichever is earlier. */
  @SuppressWarnings("rawtypes")
  void nextMessageRequest(LogicalTime time)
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

  /** Like {@link #nextMessageRequest}, accepting that more messages may bear the granted time. */
  @SuppressWarnings("rawtypes")
  void nextMessageRequestAvailable(LogicalTime time)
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

  /**
   * Asks for every queued message, safe or not, and to move as far toward {@code time} as is safe.
   */
  @SuppressWarnings("rawtypes")
  void flushQueueRequest(LogicalTime time)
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

  /** Lets a constrained federate get receive-order messages between advances too. */
  void enableAsynchronousDelivery()
      throws AsynchronousDeliveryAlreadyEnabled,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  /** Holds a constrained federate's receive-order messages until it is advancing. */
  void disableAsynchronousDelivery()
      throws AsynchronousDeliveryAlreadyDisabled,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  /**
   * The bound below which this federate can be granted a time; not valid when no other federate
   * regulates.
   */
  TimeQueryReturn queryGALT()
      throws FederateNotExecutionMember,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  /** This federate's logical time. */
  @SuppressWarnings("rawtypes")
  LogicalTime queryLogicalTime()
      throws FederateNotExecutionMember,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  /**
   * The least timestamp that this federate may still receive; not valid when there is no such
   * bound.
   */
  TimeQueryReturn queryLITS()
      throws FederateNotExecutionMember,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  /** Changes the lookahead: a larger one at once, a smaller one as time advances. */
  @SuppressWarnings("rawtypes")
  void modifyLookahead(LogicalTimeInterval lookahead)
      throws FederateNotExecutionMember,
          InTimeAdvancingState,
          InvalidLookahead,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress,
          TimeRegulationIsNotEnabled;

  /** The lookahead now in force. */
  @SuppressWarnings("rawtypes")
  LogicalTimeInterval queryLookahead()
      throws FederateNotExecutionMember,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress,
          TimeRegulationIsNotEnabled;

  /**
   * Takes back a timestamped message that still lies beyond this federate's time plus lookahead.
   */
  void retract(MessageRetractionHandle retraction)
      throws FederateNotExecutionMember,
          InvalidMessageRetractionHandle,
          MessageCanNoLongerBeRetracted,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress,
          TimeRegulationIsNotEnabled;

  /** Sets the order in which updates of owned attributes are sent. */
  void changeAttributeOrderType(
      ObjectInstanceHandle instance, AttributeHandleSet attributes, OrderType order)
      throws AttributeNotDefined,
          AttributeNotOwned,
          FederateNotExecutionMember,
          NotConnected,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  /** Sets the order in which this federate's interactions of a class are sent. */
  void changeInteractionOrderType(InteractionClassHandle interactionClass, OrderType order)
      throws FederateNotExecutionMember,
          InteractionClassNotDefined,
          InteractionClassNotPublished,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  // Data distribution management

  /** Creates a region over the dimensions. It is of use once its ranges are set and committed. */
  RegionHandle createRegion(DimensionHandleSet dimensions)
      throws FederateNotExecutionMember,
          InvalidDimensionHandle,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  /** Puts the ranges set on these regions into effect. */
  void commitRegionModifications(RegionHandleSet regions)
      throws FederateNotExecutionMember,
          InvalidRegion,
          NotConnected,
          RTIinternalError,
          RegionNotCreatedByThisFederate,
          RestoreInProgress,
          SaveInProgress;

  /** Deletes a region that no subscription or update uses. */
  void deleteRegion(RegionHandle region)
      throws FederateNotExecutionMember,
          InvalidRegion,
          NotConnected,
          RTIinternalError,
          RegionInUseForUpdateOrSubscription,
          RegionNotCreatedByThisFederate,
          RestoreInProgress,
          SaveInProgress;

  /** Creates an instance whose attributes are updated in the paired regions. */
  ObjectInstanceHandle registerObjectInstanceWithRegions(
      ObjectClassHandle objectClass, AttributeSetRegionSetPairList attributeRegions)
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

  /** Creates an instance under a reserved name, with attributes updated in the paired regions. */
  ObjectInstanceHandle registerObjectInstanceWithRegions(
      ObjectClassHandle objectClass, AttributeSetRegionSetPairList attributeRegions, String name)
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

  /** Adds to the regions in which an instance's attributes are updated. */
  void associateRegionsForUpdates(
      ObjectInstanceHandle instance, AttributeSetRegionSetPairList attributeRegions)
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

  /** Takes away regions in which an instance's attributes are updated. */
  void unassociateRegionsForUpdates(
      ObjectInstanceHandle instance, AttributeSetRegionSetPairList attributeRegions)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          InvalidRegion,
          NotConnected,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RegionNotCreatedByThisFederate,
          RestoreInProgress,
          SaveInProgress;

  /** Subscribes to updates whose regions overlap the paired ones. */
  void subscribeObjectClassAttributesWithRegions(
      ObjectClassHandle objectClass, AttributeSetRegionSetPairList attributeRegions)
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

  /** Subscribes within regions, at no more than an update rate named in the FOM. */
  void subscribeObjectClassAttributesWithRegions(
      ObjectClassHandle objectClass,
      AttributeSetRegionSetPairList attributeRegions,
      String updateRate)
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

  /** Subscribes within regions without prompting publishers to register or update. */
  void subscribeObjectClassAttributesPassivelyWithRegions(
      ObjectClassHandle objectClass, AttributeSetRegionSetPairList attributeRegions)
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

  /** Subscribes passively within regions, at no more than an update rate named in the FOM. */
  void subscribeObjectClassAttributesPassivelyWithRegions(
      ObjectClassHandle objectClass,
      AttributeSetRegionSetPairList attributeRegions,
      String updateRate)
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

  /** Takes regions out of the subscriptions to attributes. */
  void unsubscribeObjectClassAttributesWithRegions(
      ObjectClassHandle objectClass, AttributeSetRegionSetPairList attributeRegions)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          InvalidRegion,
          NotConnected,
          ObjectClassNotDefined,
          RTIinternalError,
          RegionNotCreatedByThisFederate,
          RestoreInProgress,
          SaveInProgress;

  /** Subscribes to interactions sent in regions that overlap these. */
  void subscribeInteractionClassWithRegions(
      InteractionClassHandle interactionClass, RegionHandleSet regions)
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

  /** Subscribes to interactions within regions without prompting publishers to send. */
  void subscribeInteractionClassPassivelyWithRegions(
      InteractionClassHandle interactionClass, RegionHandleSet regions)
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

  /** Takes regions out of the subscription to an interaction class. */
  void unsubscribeInteractionClassWithRegions(
      InteractionClassHandle interactionClass, RegionHandleSet regions)
      throws FederateNotExecutionMember,
          InteractionClassNotDefined,
          InvalidRegion,
          NotConnected,
          RTIinternalError,
          RegionNotCreatedByThisFederate,
          RestoreInProgress,
          SaveInProgress;

  /** Sends an interaction, in receive order, to subscribers whose regions overlap these. */
  void sendInteractionWithRegions(
      InteractionClassHandle interactionClass,
      ParameterHandleValueMap parameters,
      RegionHandleSet regions,
      byte @Nullable [] tag)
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

  /**
   * Sends a timestamped interaction within regions, and returns the means to retract it, if any.
   */
  @SuppressWarnings("rawtypes")
  MessageRetractionReturn sendInteractionWithRegions(
      InteractionClassHandle interactionClass,
      ParameterHandleValueMap parameters,
      RegionHandleSet regions,
      byte @Nullable [] tag,
      LogicalTime time)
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

  /** Asks for current values of attributes whose update regions overlap the paired ones. */
  void requestAttributeValueUpdateWithRegions(
      ObjectClassHandle objectClass,
      AttributeSetRegionSetPairList attributeRegions,
      byte @Nullable [] tag)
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

  // Support services

  /** What the RTI does on this federate's behalf if its connection is lost. */
  ResignAction getAutomaticResignDirective()
      throws FederateNotExecutionMember, NotConnected, RTIinternalError;

  /** Sets what the RTI does on this federate's behalf if its connection is lost. */
  void setAutomaticResignDirective(ResignAction action)
      throws FederateNotExecutionMember, InvalidResignAction, NotConnected, RTIinternalError;

  /** The handle of the member with that name. */
  FederateHandle getFederateHandle(String name)
      throws FederateNotExecutionMember, NameNotFound, NotConnected, RTIinternalError;

  /** The name of a member. */
  String getFederateName(FederateHandle federate)
      throws FederateHandleNotKnown,
          FederateNotExecutionMember,
          InvalidFederateHandle,
          NotConnected,
          RTIinternalError;

  /** The handle of an object class, by its dotted name, with or without the root. */
  ObjectClassHandle getObjectClassHandle(String name)
      throws FederateNotExecutionMember, NameNotFound, NotConnected, RTIinternalError;

  /** The full dotted name of an object class. */
  String getObjectClassName(ObjectClassHandle objectClass)
      throws FederateNotExecutionMember, InvalidObjectClassHandle, NotConnected, RTIinternalError;

  /** The class as which this federate registered or discovered an instance. */
  ObjectClassHandle getKnownObjectClassHandle(ObjectInstanceHandle instance)
      throws FederateNotExecutionMember, NotConnected, ObjectInstanceNotKnown, RTIinternalError;

  /** The handle of the known instance with that name. */
  ObjectInstanceHandle getObjectInstanceHandle(String name)
      throws FederateNotExecutionMember, NotConnected, ObjectInstanceNotKnown, RTIinternalError;

  /** The name of a known instance. */
  String getObjectInstanceName(ObjectInstanceHandle instance)
      throws FederateNotExecutionMember, NotConnected, ObjectInstanceNotKnown, RTIinternalError;

  /** The handle of an attribute that the class declares or inherits. */
  AttributeHandle getAttributeHandle(ObjectClassHandle objectClass, String name)
      throws FederateNotExecutionMember,
          InvalidObjectClassHandle,
          NameNotFound,
          NotConnected,
          RTIinternalError;

  /** The name of an attribute of a class. */
  String getAttributeName(ObjectClassHandle objectClass, AttributeHandle attribute)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          InvalidAttributeHandle,
          InvalidObjectClassHandle,
          NotConnected,
          RTIinternalError;

  /** The updates a second that a rate named in the FOM allows. */
  double getUpdateRateValue(String updateRate)
      throws FederateNotExecutionMember,
          InvalidUpdateRateDesignator,
          NotConnected,
          RTIinternalError;

  /** The highest rate, in updates a second, at which an instance's attribute is subscribed. */
  double getUpdateRateValueForAttribute(ObjectInstanceHandle instance, AttributeHandle attribute)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          NotConnected,
          ObjectInstanceNotKnown,
          RTIinternalError;

  /** The handle of an interaction class, by its dotted name, with or without the root. */
  InteractionClassHandle getInteractionClassHandle(String name)
      throws FederateNotExecutionMember, NameNotFound, NotConnected, RTIinternalError;

  /** The full dotted name of an interaction class. */
  String getInteractionClassName(InteractionClassHandle interactionClass)
      throws FederateNotExecutionMember,
          InvalidInteractionClassHandle,
          NotConnected,
          RTIinternalError;

  /** The handle of a parameter that the class declares or inherits. */
  ParameterHandle getParameterHandle(InteractionClassHandle interactionClass, String name)
      throws FederateNotExecutionMember,
          InvalidInteractionClassHandle,
          NameNotFound,
          NotConnected,
          RTIinternalError;

  /** The name of a parameter of a class. */
  String getParameterName(InteractionClassHandle interactionClass, ParameterHandle parameter)
      throws FederateNotExecutionMember,
          InteractionParameterNotDefined,
          InvalidInteractionClassHandle,
          InvalidParameterHandle,
          NotConnected,
          RTIinternalError;

  /** The order that a FOM calls by that name. */
  OrderType getOrderType(String name)
      throws FederateNotExecutionMember, InvalidOrderName, NotConnected, RTIinternalError;

  /** What a FOM calls an order. */
  String getOrderName(OrderType order)
      throws FederateNotExecutionMember, InvalidOrderType, NotConnected, RTIinternalError;

  /** The handle of the transportation with that name. */
  TransportationTypeHandle getTransportationTypeHandle(String name)
      throws FederateNotExecutionMember, InvalidTransportationName, NotConnected, RTIinternalError;

  /** The name of a transportation. */
  String getTransportationTypeName(TransportationTypeHandle transportation)
      throws FederateNotExecutionMember, InvalidTransportationType, NotConnected, RTIinternalError;

  /** The dimensions that regions used with an attribute may have. */
  DimensionHandleSet getAvailableDimensionsForClassAttribute(
      ObjectClassHandle objectClass, AttributeHandle attribute)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          InvalidAttributeHandle,
          InvalidObjectClassHandle,
          NotConnected,
          RTIinternalError;

  /** The dimensions that regions used with an interaction class may have. */
  DimensionHandleSet getAvailableDimensionsForInteractionClass(
      InteractionClassHandle interactionClass)
      throws FederateNotExecutionMember,
          InvalidInteractionClassHandle,
          NotConnected,
          RTIinternalError;

  /** The handle of the dimension with that name. */
  DimensionHandle getDimensionHandle(String name)
      throws FederateNotExecutionMember, NameNotFound, NotConnected, RTIinternalError;

  /** The name of a dimension. */
  String getDimensionName(DimensionHandle dimension)
      throws FederateNotExecutionMember, InvalidDimensionHandle, NotConnected, RTIinternalError;

  /** Where a dimension ends: its values run from zero up to, but not including, this. */
  long getDimensionUpperBound(DimensionHandle dimension)
      throws FederateNotExecutionMember, InvalidDimensionHandle, NotConnected, RTIinternalError;

  /** The dimensions of a region. */
  DimensionHandleSet getDimensionHandleSet(RegionHandle region)
      throws FederateNotExecutionMember,
          InvalidRegion,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  /** A region's range along one dimension. */
  RangeBounds getRangeBounds(RegionHandle region, DimensionHandle dimension)
      throws FederateNotExecutionMember,
          InvalidRegion,
          NotConnected,
          RTIinternalError,
          RegionDoesNotContainSpecifiedDimension,
          RestoreInProgress,
          SaveInProgress;

  /**
   * Sets a region's range along one dimension, to take effect at {@link
   * #commitRegionModifications}.
   */
  void setRangeBounds(RegionHandle region, DimensionHandle dimension, RangeBounds range)
      throws FederateNotExecutionMember,
          InvalidRangeBound,
          InvalidRegion,
          NotConnected,
          RTIinternalError,
          RegionDoesNotContainSpecifiedDimension,
          RegionNotCreatedByThisFederate,
          RestoreInProgress,
          SaveInProgress;

  /** A federate's coordinate along the MOM's federate dimension. */
  long normalizeFederateHandle(FederateHandle federate)
      throws FederateNotExecutionMember, InvalidFederateHandle, NotConnected, RTIinternalError;

  /** A service group's coordinate along the MOM's service group dimension. */
  long normalizeServiceGroup(ServiceGroup group)
      throws FederateNotExecutionMember, InvalidServiceGroup, NotConnected, RTIinternalError;

  /** Turns on the callbacks that say when registering instances of a class is worthwhile. */
  void enableObjectClassRelevanceAdvisorySwitch()
      throws FederateNotExecutionMember,
          NotConnected,
          ObjectClassRelevanceAdvisorySwitchIsOn,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  /** Turns off the callbacks that say when registering instances of a class is worthwhile. */
  void disableObjectClassRelevanceAdvisorySwitch()
      throws FederateNotExecutionMember,
          NotConnected,
          ObjectClassRelevanceAdvisorySwitchIsOff,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  /** Turns on the callbacks that say when updating an attribute is worthwhile. */
  void enableAttributeRelevanceAdvisorySwitch()
      throws AttributeRelevanceAdvisorySwitchIsOn,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  /** Turns off the callbacks that say when updating an attribute is worthwhile. */
  void disableAttributeRelevanceAdvisorySwitch()
      throws AttributeRelevanceAdvisorySwitchIsOff,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  /** Turns on the callbacks that say when attributes enter and leave scope. */
  void enableAttributeScopeAdvisorySwitch()
      throws AttributeScopeAdvisorySwitchIsOn,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  /** Turns off the callbacks that say when attributes enter and leave scope. */
  void disableAttributeScopeAdvisorySwitch()
      throws AttributeScopeAdvisorySwitchIsOff,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  /** Turns on the callbacks that say when sending an interaction is worthwhile. */
  void enableInteractionRelevanceAdvisorySwitch()
      throws FederateNotExecutionMember,
          InteractionRelevanceAdvisorySwitchIsOn,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  /** Turns off the callbacks that say when sending an interaction is worthwhile. */
  void disableInteractionRelevanceAdvisorySwitch()
      throws FederateNotExecutionMember,
          InteractionRelevanceAdvisorySwitchIsOff,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress;

  /**
   * Runs one callback, waiting up to {@code waitSeconds} for it, and returns whether more are
   * queued.
   */
  boolean evokeCallback(double waitSeconds)
      throws CallNotAllowedFromWithinCallback, RTIinternalError;

  /**
   * Runs callbacks for {@code minSeconds}, then until none is left or {@code maxSeconds} is up, and
   * returns whether more are queued.
   */
  boolean evokeMultipleCallbacks(double minSeconds, double maxSeconds)
      throws CallNotAllowedFromWithinCallback, RTIinternalError;

  /** Lets callbacks run again, the held ones first. */
  void enableCallbacks() throws RTIinternalError, RestoreInProgress, SaveInProgress;

  /** Holds callbacks until {@link #enableCallbacks}. */
  void disableCallbacks() throws RTIinternalError, RestoreInProgress, SaveInProgress;

  // Factories and version

  /** The decoder of attribute handles. */
  AttributeHandleFactory getAttributeHandleFactory()
      throws FederateNotExecutionMember, NotConnected;

  /** The maker of attribute sets. */
  AttributeHandleSetFactory getAttributeHandleSetFactory()
      throws FederateNotExecutionMember, NotConnected;

  /** The maker of maps of attribute values. */
  AttributeHandleValueMapFactory getAttributeHandleValueMapFactory()
      throws FederateNotExecutionMember, NotConnected;

  /** The maker of lists that pair attributes with regions. */
  AttributeSetRegionSetPairListFactory getAttributeSetRegionSetPairListFactory()
      throws FederateNotExecutionMember, NotConnected;

  /** The decoder of dimension handles. */
  DimensionHandleFactory getDimensionHandleFactory()
      throws FederateNotExecutionMember, NotConnected;

  /** The maker of dimension sets. */
  DimensionHandleSetFactory getDimensionHandleSetFactory()
      throws FederateNotExecutionMember, NotConnected;

  /** The decoder of federate handles. */
  FederateHandleFactory getFederateHandleFactory() throws FederateNotExecutionMember, NotConnected;

  /** The maker of federate sets. */
  FederateHandleSetFactory getFederateHandleSetFactory()
      throws FederateNotExecutionMember, NotConnected;

  /** The decoder of interaction class handles. */
  InteractionClassHandleFactory getInteractionClassHandleFactory()
      throws FederateNotExecutionMember, NotConnected;

  /** The decoder of object class handles. */
  ObjectClassHandleFactory getObjectClassHandleFactory()
      throws FederateNotExecutionMember, NotConnected;

  /** The decoder of instance handles. */
  ObjectInstanceHandleFactory getObjectInstanceHandleFactory()
      throws FederateNotExecutionMember, NotConnected;

  /** The decoder of parameter handles. */
  ParameterHandleFactory getParameterHandleFactory()
      throws FederateNotExecutionMember, NotConnected;

  /** The maker of maps of parameter values. */
  ParameterHandleValueMapFactory getParameterHandleValueMapFactory()
      throws FederateNotExecutionMember, NotConnected;

  /** The maker of region sets. */
  RegionHandleSetFactory getRegionHandleSetFactory()
      throws FederateNotExecutionMember, NotConnected;

  /** The decoder of transportation handles, and the source of the two built-in ones. */
  TransportationTypeHandleFactory getTransportationTypeHandleFactory()
      throws FederateNotExecutionMember, NotConnected;

  /** The factory of the joined federation's time type. */
  @SuppressWarnings("rawtypes")
  LogicalTimeFactory getTimeFactory() throws FederateNotExecutionMember, NotConnected;

  /** The edition of the standard that this RTI follows. */
  String getHLAversion();
}
