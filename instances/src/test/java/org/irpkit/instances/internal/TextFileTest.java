package org.irpkit.instances.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextFileTest {
  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16"})
  void findsAPhraseThatStraddlesTwoPieces(String charset, @TempDir Path folder) throws IOException {
    String text = "-".repeat((1 << 17) - 4) + "Needle 7" + "-".repeat(1 << 17);
    TextFile file =
        TextFile.read(Files.writeString(folder.resolve("long"), text, Charset.forName(charset)));
    assertThat(file.contains(Pattern.compile("Needle 7"), "needle")).isTrue();
    assertThat(file.contains(Pattern.compile("Needle 8"), "needle")).isFalse();
  }
}
