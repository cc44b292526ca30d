package org.irpkit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.irpkit.cli.Invocation.irp;
import static org.irpkit.cli.Invocation.sample;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.irpkit.instances.InstanceFiles;
import org.irpkit.instances.PoolFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code irp pool}, and the commands that take its file. */
final class PoolCommandTest {
  private static final Path SMALL = sample("small.dat");
  private static final Path MEDIUM = sample("medium.dat");

  @Test
  void aPoolSeedsPathFlowAndAnExportedModel(@TempDir Path folder) throws IOException {
    Path pool = folder.resolve("pool.json");
    Path plan = folder.resolve("plan.txt");
    JsonNode pooled =
        irp("pool", SMALL, "--iterations 50 --json --out", pool, "--out-plan", plan).json();
    assertThat(pooled.get("routes").asInt())
        .isEqualTo(pooled.get("origins").get("hgs").asInt())
        .isEqualTo(PoolFiles.read(pool, InstanceFiles.read(SMALL)).size());
    assertThat(irp("check", SMALL, plan, "--json").json().get("objective").asDouble())
        .isEqualTo(pooled.get("objective").asDouble());

    JsonNode solved =
        irp("solve", SMALL, "--method path-flow --set splits=0 --iterations 1 --json --pool", pool)
            .json();
    assertThat(solved.get("objective").asDouble())
        .isLessThanOrEqualTo(pooled.get("objective").asDouble());
    assertThat(solved.get("statistics").get("routes_from_hgs").asInt()).isPositive();

    Invocation export =
        irp(
            "export",
            SMALL,
            "--formulation path-flow --pool",
            pool,
            "--initial",
            plan,
            "--out",
            folder.resolve("model.lp"));
    assertThat(export.status()).as(export.err()).isZero();
    assertThat(folder.resolve("model.mst")).content().contains("lambda_");
  }

  @Test
  void aPoolGrowsInPlaceUpToItsSize(@TempDir Path folder) throws IOException {
    Path pool = folder.resolve("pool.json");
    assertThat(
            irp("pool", MEDIUM, "--iterations 60 --size 12 --json --out", pool)
                .json()
                .get("routes")
                .asInt())
        .isEqualTo(12);
    JsonNode grown =
        irp(
                "pool",
                MEDIUM,
                "--method ils --objective logistic-ratio --iterations 200 --json --pool",
                pool,
                "--out",
                pool)
            .json();
    assertThat(grown.get("routes").asInt()).isGreaterThan(12);
    assertThat(grown.get("origins").fieldNames()).toIterable().containsExactly("hgs", "ils");
  }

  @Test
  void aRunWithoutAPlanLeavesTheFileAlone(@TempDir Path folder) throws IOException {
    Path pool = Files.writeString(folder.resolve("pool.json"), "earlier");
    Invocation run = irp("pool", SMALL, "--iterations 0 --out", pool);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).contains("no pool was written");
    assertThat(pool).hasContent("earlier");
  }

  @Test
  void wrongUsageIsRefused(@TempDir Path folder) {
    Path pool = folder.resolve("pool.json");
    assertRefused(irp("pool", SMALL, "--size 0 --out", pool), "at least one route");
    assertRefused(irp("pool", SMALL, "--set populaton=3 --out", pool), "population");
    assertRefused(irp("pool", SMALL, "--out", pool, "--out-plan", pool), "something else");
  }

  private static void assertRefused(Invocation run, String cause) {
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(cause);
  }
}
