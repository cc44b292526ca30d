package org.irpkit.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.jna.Function;
import com.sun.jna.NativeLibrary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.irpkit.model.mip.Mip;
import org.irpkit.model.mip.MipFormat;
import org.irpkit.model.mip.Variable;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** HiGHS's own readers understand our model files. */
@EnabledOnOs(OS.LINUX)
class ModelFilesTest {
  private static Function highs(String name) {
    return NativeLibrary.getProcess().getFunction("Highs_" + name);
  }

  @ParameterizedTest
  @EnumSource(MipFormat.class)
  void highsReadsTheSameModel(MipFormat format, @TempDir Path folder) throws IOException {
    Mip mip = new Mip();
    Variable whole = mip.addInteger("whole", 0, Double.POSITIVE_INFINITY);
    Variable loose = mip.addContinuous("loose", Double.NEGATIVE_INFINITY, 3);
    Variable flag = mip.addBinary("flag");
    mip.addRow(whole.times(2).plus(flag.times(3)).between(1, 7.5));
    mip.addRow(loose.plus(whole).equalTo(0.25));
    mip.minimize(loose.times(2).minus(flag.times(1e-5)).plus(100.5));

    StringBuilder text = new StringBuilder();
    format.write(mip, "A comment\nof two lines", text);
    Path model =
        Files.writeString(folder.resolve("model." + format.name().toLowerCase(Locale.ROOT)), text);

    try (HighsModel reader = new HighsModel()) {
      assertThat(highs("readModel").invokeInt(new Object[] {reader.flushed(), model.toString()}))
          .isZero();
      assertThat(reader.run()).isEqualTo(HighsLibrary.MODEL_OPTIMAL);
      assertThat(highs("getObjectiveValue").invokeDouble(new Object[] {reader.flushed()}))
          .isCloseTo(100.5 + 2 * (0.25 - 3), within(1e-9));
    }
  }
}
