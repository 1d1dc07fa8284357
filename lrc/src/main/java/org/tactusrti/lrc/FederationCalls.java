package org.tactusrti.lrc;

import com.google.protobuf.ByteString;
import hla.rti1516e.CallbackModel;
import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.FederateHandle;
import hla.rti1516e.FederateHandleSet;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.ResignAction;
import hla.rti1516e.exceptions.AlreadyConnected;
import hla.rti1516e.exceptions.CallNotAllowedFromWithinCallback;
import hla.rti1516e.exceptions.ConnectionFailed;
import hla.rti1516e.exceptions.CouldNotCreateLogicalTimeFactory;
import hla.rti1516e.exceptions.CouldNotOpenFDD;
import hla.rti1516e.exceptions.CouldNotOpenMIM;
import hla.rti1516e.exceptions.DesignatorIsHLAstandardMIM;
import hla.rti1516e.exceptions.ErrorReadingFDD;
import hla.rti1516e.exceptions.ErrorReadingMIM;
import hla.rti1516e.exceptions.FederateAlreadyExecutionMember;
import hla.rti1516e.exceptions.FederateHasNotBegunSave;
import hla.rti1516e.exceptions.FederateIsExecutionMember;
import hla.rti1516e.exceptions.FederateNameAlreadyInUse;
import hla.rti1516e.exceptions.FederateNotExecutionMember;
import hla.rti1516e.exceptions.FederateOwnsAttributes;
import hla.rti1516e.exceptions.FederateUnableToUseTime;
import hla.rti1516e.exceptions.FederatesCurrentlyJoined;
import hla.rti1516e.exceptions.FederationExecutionAlreadyExists;
import hla.rti1516e.exceptions.FederationExecutionDoesNotExist;
import hla.rti1516e.exceptions.InconsistentFDD;
import hla.rti1516e.exceptions.InvalidFederateHandle;
import hla.rti1516e.exceptions.InvalidLocalSettingsDesignator;
import hla.rti1516e.exceptions.InvalidLogicalTime;
import hla.rti1516e.exceptions.InvalidResignAction;
import hla.rti1516e.exceptions.LogicalTimeAlreadyPassed;
import hla.rti1516e.exceptions.NotConnected;
import hla.rti1516e.exceptions.OwnershipAcquisitionPending;
import hla.rti1516e.exceptions.RTIinternalError;
import hla.rti1516e.exceptions.RestoreInProgress;
import hla.rti1516e.exceptions.RestoreNotInProgress;
import hla.rti1516e.exceptions.RestoreNotRequested;
import hla.rti1516e.exceptions.SaveInProgress;
import hla.rti1516e.exceptions.SaveNotInProgress;
import hla.rti1516e.exceptions.SaveNotInitiated;
import hla.rti1516e.exceptions.SynchronizationPointLabelNotAnnounced;
import hla.rti1516e.exceptions.UnsupportedCallbackModel;
import java.net.URL;
import org.jspecify.annotations.Nullable;

/** Federation management. */
interface FederationCalls extends Calls {

  @Override
  default void connect(FederateAmbassador ambassador, CallbackModel callbackModel)
      throws AlreadyConnected,
          CallNotAllowedFromWithinCallback,
          ConnectionFailed,
          InvalidLocalSettingsDesignator,
          RTIinternalError,
          UnsupportedCallbackModel {
    lrc().connect(ambassador, callbackModel, null);
  }

  @Override
  default void connect(
      FederateAmbassador ambassador, CallbackModel callbackModel, @Nullable String localSettings)
      throws AlreadyConnected,
          CallNotAllowedFromWithinCallback,
          ConnectionFailed,
          InvalidLocalSettingsDesignator,
          RTIinternalError,
          UnsupportedCallbackModel {
    lrc().connect(ambassador, callbackModel, localSettings);
  }

  @Override
  default void disconnect()
      throws CallNotAllowedFromWithinCallback, FederateIsExecutionMember, RTIinternalError {
    lrc().disconnect();
  }

  @Override
  default void createFederationExecution(String federationName, URL fomModule)
      throws CouldNotOpenFDD,
          ErrorReadingFDD,
          FederationExecutionAlreadyExists,
          InconsistentFDD,
          NotConnected,
          RTIinternalError {
    lrc()
        .connected()
        .executions
        .create(federationName, null, lrc().readModules(new URL[] {fomModule}));
  }

  @Override
  default void createFederationExecution(String federationName, URL[] fomModules)
      throws CouldNotOpenFDD,
          ErrorReadingFDD,
          FederationExecutionAlreadyExists,
          InconsistentFDD,
          NotConnected,
          RTIinternalError {
    lrc().connected().executions.create(federationName, null, lrc().readModules(fomModules));
  }

  @Override
  default void createFederationExecution(
      String federationName, URL[] fomModules, @Nullable String timeName)
      throws CouldNotCreateLogicalTimeFactory,
          CouldNotOpenFDD,
          ErrorReadingFDD,
          FederationExecutionAlreadyExists,
          InconsistentFDD,
          NotConnected,
          RTIinternalError {
    lrc()
        .connected()
        .executions
        .create(federationName, null, lrc().readModules(fomModules), timeName);
  }

  @Override
  default void createFederationExecution(
      String federationName, URL[] fomModules, @Nullable URL mimModule)
      throws CouldNotOpenFDD,
          CouldNotOpenMIM,
          DesignatorIsHLAstandardMIM,
          ErrorReadingFDD,
          ErrorReadingMIM,
          FederationExecutionAlreadyExists,
          InconsistentFDD,
          NotConnected,
          RTIinternalError {
    lrc()
        .connected()
        .executions
        .create(federationName, lrc().readMim(mimModule), lrc().readModules(fomModules));
  }

  @Override
  default void createFederationExecution(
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
          RTIinternalError {
    lrc()
        .connected()
        .executions
        .create(federationName, lrc().readMim(mimModule), lrc().readModules(fomModules), timeName);
  }

  @Override
  default void destroyFederationExecution(String federationName)
      throws FederatesCurrentlyJoined,
          FederationExecutionDoesNotExist,
          NotConnected,
          RTIinternalError {
    lrc().connected().executions.destroy(federationName);
  }

  @Override
  default void listFederationExecutions() throws NotConnected, RTIinternalError {
    lrc().connected().executions.list();
  }

  @Override
  default FederateHandle joinFederationExecution(String federateType, String federationName)
      throws CallNotAllowedFromWithinCallback,
          CouldNotCreateLogicalTimeFactory,
          FederateAlreadyExecutionMember,
          FederationExecutionDoesNotExist,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    return lrc().joining().joinUnnamed(federateType, federationName);
  }

  @Override
  default FederateHandle joinFederationExecution(
      String federateName, String federateType, String federationName)
      throws CallNotAllowedFromWithinCallback,
          CouldNotCreateLogicalTimeFactory,
          FederateAlreadyExecutionMember,
          FederateNameAlreadyInUse,
          FederationExecutionDoesNotExist,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    return lrc().joining().join(federateName, federateType, federationName);
  }

  @Override
  default FederateHandle joinFederationExecution(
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
          SaveInProgress {
    return lrc()
        .joining()
        .joinUnnamed(federateType, federationName, lrc().readModules(additionalModules));
  }

  @Override
  default FederateHandle joinFederationExecution(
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
          SaveInProgress {
    return lrc()
        .joining()
        .join(federateName, federateType, federationName, lrc().readModules(additionalModules));
  }

  @Override
  default void resignFederationExecution(ResignAction action)
      throws CallNotAllowedFromWithinCallback,
          FederateNotExecutionMember,
          FederateOwnsAttributes,
          InvalidResignAction,
          NotConnected,
          OwnershipAcquisitionPending,
          RTIinternalError {
    lrc().resign(action);
  }

  @Override
  default void registerFederationSynchronizationPoint(String label, byte @Nullable [] tag)
      throws FederateNotExecutionMember,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    adding(Addition.point(label, tag)).synchronization.register(label, tag);
  }

  @Override
  default void registerFederationSynchronizationPoint(
      String label, byte @Nullable [] tag, @Nullable FederateHandleSet federates)
      throws FederateNotExecutionMember,
          InvalidFederateHandle,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    adding(Addition.point(label, tag)).synchronization.register(label, tag, federates);
  }

  @Override
  default void synchronizationPointAchieved(String label)
      throws FederateNotExecutionMember,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress,
          SynchronizationPointLabelNotAnnounced {
    active().synchronization.achieve(label, true);
  }

  @Override
  default void synchronizationPointAchieved(String label, boolean succeeded)
      throws FederateNotExecutionMember,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress,
          SynchronizationPointLabelNotAnnounced {
    active().synchronization.achieve(label, succeeded);
  }

  @Override
  default void requestFederationSave(String label)
      throws FederateNotExecutionMember,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    activeFederate().saving.request(label, ByteString.EMPTY);
  }

  @Override
  @SuppressWarnings("rawtypes")
  default void requestFederationSave(String label, LogicalTime time)
      throws FederateNotExecutionMember,
          FederateUnableToUseTime,
          InvalidLogicalTime,
          LogicalTimeAlreadyPassed,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    activeFederate()
        .saving
        .request(label, isUntimed(time) ? ByteString.EMPTY : active().time.saveTime(time));
  }

  @Override
  default void federateSaveBegun()
      throws FederateNotExecutionMember,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveNotInitiated {
    notRestoring().saving.begin();
  }

  @Override
  default void federateSaveComplete()
      throws FederateHasNotBegunSave,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError,
          RestoreInProgress {
    notRestoring().saving.complete(true);
  }

  @Override
  default void federateSaveNotComplete()
      throws FederateHasNotBegunSave,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError,
          RestoreInProgress {
    notRestoring().saving.complete(false);
  }

  @Override
  default void abortFederationSave()
      throws FederateNotExecutionMember, NotConnected, RTIinternalError, SaveNotInProgress {
    lrc().joined().saving.abort();
  }

  @Override
  default void queryFederationSaveStatus()
      throws FederateNotExecutionMember, NotConnected, RTIinternalError, RestoreInProgress {
    notRestoring().saving.queryStatus();
  }

  @Override
  default void requestFederationRestore(String label)
      throws FederateNotExecutionMember,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    activeFederate().restoring.request(label);
  }

  @Override
  default void federateRestoreComplete()
      throws FederateNotExecutionMember,
          NotConnected,
          RTIinternalError,
          RestoreNotRequested,
          SaveInProgress {
    notSaving().restoring.complete(true);
  }

  @Override
  default void federateRestoreNotComplete()
      throws FederateNotExecutionMember,
          NotConnected,
          RTIinternalError,
          RestoreNotRequested,
          SaveInProgress {
    notSaving().restoring.complete(false);
  }

  @Override
  default void abortFederationRestore()
      throws FederateNotExecutionMember, NotConnected, RTIinternalError, RestoreNotInProgress {
    lrc().joined().restoring.abort();
  }

  @Override
  default void queryFederationRestoreStatus()
      throws FederateNotExecutionMember, NotConnected, RTIinternalError, SaveInProgress {
    notSaving().restoring.queryStatus();
  }
}
