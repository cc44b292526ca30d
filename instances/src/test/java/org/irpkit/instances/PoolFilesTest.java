package org.irpkit.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.irpkit.model.Instance;
import org.irpkit.model.RoutePool;
import org.irpkit.model.testing.Folders;
import org.irpkit.model.testing.TinyInstances;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PoolFilesTest {
  private final Instance instance = TinyInstances.random(1, 5, 2, false);

  @Test
  void aPoolSurvivesTheRoundTrip(@TempDir Path folder) {
    Instance named =
        instance.toBuilder().replaceCustomer(2, instance.site(2).named("Évora \"2\"")).build();
    RoutePool pool = new RoutePool(named);
    pool.add(new int[] {3, 2, 5}, "hgs");
    pool.add(new int[] {1}, "split");
    PoolFiles.write(folder.resolve("pool.json"), named, pool);
    assertThat(PoolFiles.read(folder.resolve("pool.json"), named).routes())
        .isEqualTo(pool.routes());
  }

  @Test
  void theStoredVersionOneSampleOpens() {
    assertThat(
            PoolFiles.read(Folders.root().resolve("test-data/pool-small.json"), instance).routes())
        .isNotEmpty()
        .allMatch(route -> route.origin().equals("hgs"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1 | {\"customers\": [1, 9]} | 9",
        "1 | {\"customers\": [0]} | 0",
        "1 | {\"customers\": [2, 2]} | holds '2' twice",
        "1 | {\"costumers\": [2]} | costumers",
        "2 | {\"customers\": [2]} | reads up to version 1"
      })
  void aBadFileIsRefusedWithItsLineAndCause(
      int version, String route, String cause, @TempDir Path folder) throws IOException {
    Path file = folder.resolve("bad.json");
    Files.writeString(
        file,
        "{\"format\": \"irpkit-pool\",\n\"version\": "
            + version
            + ", \"routes\": ["
            + route
            + "]}");
    assertThatThrownBy(() -> PoolFiles.read(file, instance))
        .isInstanceOf(InputException.class)
        .hasMessageMatching(".*bad\\.json\\D+2\\D.*" + cause + ".*");
  }
}
