package org.irpkit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.irpkit.cli.Invocation.irp;
import static org.irpkit.cli.Invocation.sample;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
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
    files.add(archive(folder.resolve("unpacks.xlsx"), "<row/>", 25_000_000));
    files.add(archive(folder.resolve("texts.xlsx"), "<si/>", 2_000_000));
    files.add(archive(folder.resolve("deep.xlsx"), "<a>", 1_000_000));
    files.add(understate(Files.copy(folder.resolve("unpacks.xlsx"), folder.resolve("false.xlsx"))));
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

  /** A workbook's archive whose one part repeats some XML. */
  private static Path archive(Path file, String xml, int times) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      zip.setLevel(1);
      zip.putNextEntry(new ZipEntry("[Content_Types].xml"));
      zip.write("<Types>".getBytes(StandardCharsets.UTF_8));
      byte[] block = xml.repeat(10_000).getBytes(StandardCharsets.UTF_8);
      for (int written = 0; written < times; written += 10_000) {
        zip.write(block);
      }
    }
    return file;
  }

  /** Makes the directory of an archive with one part state an unpacked size of 100 bytes. */
  private static Path understate(Path file) throws IOException {
    ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
    int directory = bytes.getInt(bytes.limit() - 6);
    return Files.write(file, bytes.putInt(directory + 24, 100).array());
  }
}
