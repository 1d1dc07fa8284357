package org.tactusrti.federationtests;

import static hla.rti1516e.CallbackModel.HLA_EVOKED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ParameterHandle;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.ResignAction;
import hla.rti1516e.exceptions.RTIexception;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.tactusrti.federationtests.fixture.Checkout;
import org.tactusrti.federationtests.fixture.Federate;
import org.tactusrti.federationtests.fixture.Hosting;
import org.tactusrti.federationtests.fixture.Rti;
import org.tactusrti.objectmodel.Attribute;
import org.tactusrti.objectmodel.Counts;
import org.tactusrti.objectmodel.FomModule;
import org.tactusrti.objectmodel.InteractionClass;
import org.tactusrti.objectmodel.ObjectClass;
import org.tactusrti.objectmodel.ObjectModel;
import org.tactusrti.objectmodel.Parameter;

class PublishedFomsTest {
  @AutoClose private final Rti rti = new Rti(Hosting.SINGLE_PROCESS);

  @TestFactory
  Stream<DynamicTest> everySetIsCreatedAndAJoinerFindsAllOfIt() throws IOException {
    return Checkout.fomSets().entrySet().stream()
        .map(set -> dynamicTest(set.getKey(), () -> check(rti, set.getKey(), set.getValue())));
  }

  @Test
  void theLargestSetReachesAFedExecProcessWhole() throws Exception {
    try (Rti withProcesses = new Rti(Hosting.PROCESS_EACH)) {
      check(withProcesses, "netn3", Checkout.fomSets().get("netn3"));
    }
  }

  private static void check(Rti rti, String name, Checkout.FomSet set) throws Exception {
    List<URL> modules = new ArrayList<>();
    for (Path file : set.files()) {
      modules.add(file.toUri().toURL());
    }
    try (Federate creator = rti.connect(HLA_EVOKED);
        Federate joiner = rti.connect(HLA_EVOKED)) {
      FomModule mim = FomModule.standardMim();
      if (name.equals("odd-custom-mim")) {
        URL custom = modules.remove(0);
        mim = FomModule.read(custom);
        creator.rti.createFederationExecution(name, modules.toArray(URL[]::new), custom);
      } else {
        creator.rti.createFederationExecution(name, modules.toArray(URL[]::new));
      }
      joiner.rti.joinFederationExecution("counter", name);

      // The API cannot list a model, so the names to look up are read from the files.
      List<FomModule> read = new ArrayList<>();
      for (URL module : modules) {
        read.add(FomModule.read(module));
      }
      Set<Object> handles;
      if (name.equals("mim-2010")) {
        handles = lookUp(joiner.rti, ObjectModel.of(read.get(0)));
      } else {
        handles = lookUp(joiner.rti, ObjectModel.of(mim).merge(read));
        handles.removeAll(lookUp(joiner.rti, ObjectModel.of(mim)));
      }
      assertThat(
              new Counts(
                  count(handles, ObjectClassHandle.class),
                  count(handles, AttributeHandle.class),
                  count(handles, InteractionClassHandle.class),
                  count(handles, ParameterHandle.class)))
          .isEqualTo(set.counts());

      joiner.rti.resignFederationExecution(ResignAction.NO_ACTION);
      creator.rti.destroyFederationExecution(name);
    }
  }

  /** The handle of every name in a model, each checked to give its name back. */
  private static Set<Object> lookUp(RTIambassador rti, ObjectModel names) throws RTIexception {
    Set<Object> handles = new HashSet<>();
    for (ObjectClass objectClass : names.objectClasses()) {
      ObjectClassHandle owner = rti.getObjectClassHandle(objectClass.name());
      assertThat(rti.getObjectClassName(owner)).isEqualTo(objectClass.name());
      handles.add(owner);
      for (Attribute attribute : objectClass.attributes()) {
        AttributeHandle handle = rti.getAttributeHandle(owner, attribute.name());
        assertThat(rti.getAttributeName(owner, handle)).isEqualTo(attribute.name());
        handles.add(handle);
      }
    }
    for (InteractionClass interaction : names.interactionClasses()) {
      InteractionClassHandle owner = rti.getInteractionClassHandle(interaction.name());
      assertThat(rti.getInteractionClassName(owner)).isEqualTo(interaction.name());
      handles.add(owner);
      for (Parameter parameter : interaction.parameters()) {
        ParameterHandle handle = rti.getParameterHandle(owner, parameter.name());
        assertThat(rti.getParameterName(owner, handle)).isEqualTo(parameter.name());
        handles.add(handle);
      }
    }
    return handles;
  }

  private static int count(Set<Object> handles, Class<?> kind) {
    return (int) handles.stream().filter(kind::isInstance).count();
  }
}
