package org.tactusrti.fedexec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import com.google.protobuf.ByteString;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.tactusrti.fedexec.save.SaveStore;

class JournaledSaveStoreTest {
  @Test
  void aFailureReachesBothTheJournalAndTheCaller() {
    List<FedExecInput> journal = new ArrayList<>();
    SaveStore store = new JournaledSaveStore(new FedExecCoreTest.FullDisk(), journal::add);

    assertThatIOException().isThrownBy(() -> store.create("road", "noon"));
    assertThatIOException().isThrownBy(() -> store.open("road", "noon"));

    assertThat(journal)
        .containsExactly(
            new FedExecInput.StoreAnswered(ByteString.EMPTY, "the disk is full"),
            new FedExecInput.StoreAnswered(ByteString.EMPTY, "there is no such save"));
  }
}
