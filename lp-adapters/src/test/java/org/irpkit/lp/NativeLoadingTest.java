package org.irpkit.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.stream.Stream;
import org.irpkit.model.Budget;
import org.irpkit.model.mip.Mip;
import org.irpkit.model.mip.MipSolverException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where native code comes from, what it leaves behind, and what a user reads when it fails. */
class NativeLoadingTest {
  @TempDir private Path folder;

  /** Solves, and ends as a killed process would, with the optimum as its status. */
  static final class KilledAfterASolve {
    private KilledAfterASolve() {}

    public static void main(String[] arguments) {
      Mip mip = new Mip();
      mip.minimize(mip.addInteger("x", 42, 50));
      double optimum = MipSolvers.named(arguments[0]).solve(mip, Budget.seconds(120)).objective();
      Runtime.getRuntime().halt((int) optimum);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"highs", "scip", "cbc"})
  @EnabledOnOs(OS.LINUX)
  void nothingComesFromTheWorkingDirectoryAndNoFileStays(String name) throws Exception {
    Path temporary = Files.createDirectory(folder.resolve("temporary"));
    for (String library :
        List.of("libstdc++.so.6", "libgcc_s.so.1", "libz.so.1", "libjniortools.so")) {
      Files.writeString(folder.resolve(library), "not a library");
    }
    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Djava.io.tmpdir=" + temporary,
                "-cp",
                System.getProperty("java.class.path"),
                KilledAfterASolve.class.getName(),
                name)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("log").toFile())
            .start();
    assertThat(java.waitFor()).as(Files.readString(folder.resolve("log"))).isEqualTo(42);
    try (Stream<Path> left = Files.walk(temporary)) {
      assertThat(left.filter(Files::isRegularFile)).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource({"gurobi, GUROBI_HOME", "xpress, XPRESSDIR"})
  void anAbsentSolverSaysWhereItWasSought(String name, String variable) {
    assumeTrue(System.getenv(variable) == null, name + " may be installed");
    Mip mip = new Mip();
    mip.minimize(mip.addBinary("x"));
    assertThatThrownBy(() -> MipSolvers.named(name).solve(mip, Budget.seconds(120)))
        .isInstanceOf(MipSolverException.class)
        .hasMessageContainingAll(name + " is not installed", variable);
    assertThatThrownBy(MipSolvers.named(name)::newLinearProgram).hasMessageContaining(variable);
  }

  @Test
  void aSlowLoadDoesNotHoldUpTheBudget() {
    Semaphore gate = new Semaphore(0);
    NativeBundle slow =
        new NativeBundle(
            "Slow", name -> name.contains("bz2"), files -> gate.acquireUninterruptibly());
    assertThat(slow.await(Budget.seconds(0.05).start())).isFalse();
    gate.release();
    assertThat(slow.await(Budget.seconds(120).start())).isTrue();
  }

  @Test
  void aFailureNamesTheFolderAndAnotherFolderIsTried() {
    NativeBundle bundle = new NativeBundle("Some", name -> name.contains("bz2"), files -> {});
    Path absent = folder.resolve("absent");
    assertThatThrownBy(() -> bundle.load(List.of(absent)))
        .isInstanceOf(MipSolverException.class)
        .hasMessageContainingAll("unpacking it in " + absent, "NoSuchFile", "-Djava.io.tmpdir");
    assertThat(bundle.load(List.of(absent, folder))).isTrue();
  }

  @Test
  void explainsAPlatformWithoutTheLibrary() {
    NativeBundle none = new NativeBundle("HiGHS", name -> false, files -> {});
    assertThatThrownBy(() -> none.await(Budget.seconds(120).start()))
        .isInstanceOf(MipSolverException.class)
        .hasMessageContainingAll("native code of HiGHS", "class path has none", "run without it");
  }

  @Test
  void whatADeadProcessLeftIsClearedAway() throws IOException {
    Path dead = Files.createDirectory(folder.resolve("irpkit-native-999999999-1"));
    Files.writeString(dead.resolve("libortools.so.9"), "half of it");
    Path alive =
        Files.createDirectory(
            folder.resolve("irpkit-native-" + ProcessHandle.current().pid() + "-1"));
    Files.setLastModifiedTime(dead, FileTime.fromMillis(0));
    Files.setLastModifiedTime(alive, FileTime.fromMillis(0));
    new NativeFolder(folder).close();
    assertThat(dead).doesNotExist();
    assertThat(alive).exists();
  }
}
