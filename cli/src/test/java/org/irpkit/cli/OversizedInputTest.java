package org.irpkit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.irpkit.cli.Invocation.irp;
import static org.irpkit.cli.Invocation.sample;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files past a limit are refused by name of the limit, in a heap of 256 MB. */
final class OversizedInputTest {
  /** Runs in the small heap: tries each file as an instance and as a plan. */
  public static void main(String[] files) {
    for (String file : files) {
      Invocation run =
          file.endsWith(".plan")
              ? irp("check", sample("small.dat"), Path.of(file))
              : irp("solve", Path.of(file));
      System.out.print(run.status() + " " + run.err());
    }
  }

  @Test
  void eachIsRefusedInOneLine(@TempDir Path folder) throws IOException, InterruptedException {
    Map<String, String> texts = new LinkedHashMap<>();
    texts.put("deep.json", "{\"days\":" + "[".repeat(100_000));
    texts.put("objects.json", "{\"customers\":[" + "{},".repeat(5_000_000));
    texts.put("numbers.json", "{\"distances\":[" + "0,".repeat(5_000_000));
    texts.put("row.csv", "x,y,max,demand\n" + "1,".repeat(10_000_000));
    texts.put("sites.csv", "x,y,max,demand\n0,0\n" + "1,1,5,1\n".repeat(1_000_000));
    texts.put(
        "days.plan",
        IntStream.rangeClosed(1, 100_000)
            .mapToObj(day -> "Day " + day + "\n")
            .collect(Collectors.joining()));
    List<Path> files = new ArrayList<>(List.of(folder.resolve("huge.dat")));
    try (RandomAccessFile sparse = new RandomAccessFile(files.get(0).toFile(), "rw")) {
      sparse.setLength(300 << 20);
    }
    for (Map.Entry<String, String> text : texts.entrySet()) {
      files.add(Files.writeString(folder.resolve(text.getKey()), text.getValue()));
    }
    Process process = Invocation.java(OversizedInputTest.class, files.toArray()).start();
    List<String> lines =
        new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
            .lines()
            .filter(line -> !line.startsWith("Picked up"))
            .toList();
    assertThat(process.waitFor()).isZero();
    assertThat(lines)
        .hasSameSizeAs(files)
        .allSatisfy(
            line -> assertThat(line).startsWith("2 irp: " + folder).contains("the limit of"));
  }
}
