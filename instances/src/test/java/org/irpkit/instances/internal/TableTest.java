package org.irpkit.instances.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
  @ParameterizedTest
  @ValueSource(strings = {"", ";;", ",,", "\t"})
  void readsOneColumnPaddedWithEmptyCells(String padding) {
    String text = String.join(padding + "\n", "code", "", "Plant", "");
    Table table = Table.csv(TextFile.of(Path.of("codes"), text.getBytes(StandardCharsets.UTF_8)));
    assertThat(table.top().stream().map(TableRow::cells))
        .containsExactly(List.of("code"), List.of("Plant"));
  }
}
