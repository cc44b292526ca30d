package org.irpkit.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.jna.NativeLibrary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The same promises where Java and the C library write a decimal comma. */
@EnabledOnOs(OS.LINUX)
class GermanLocaleContractTest extends MipSolverContractTest {
  private static final int LC_NUMERIC = 1;
  private static final Locale BEFORE = Locale.getDefault();

  @BeforeAll
  static void switchToGerman(@TempDir Path locales) throws IOException, InterruptedException {
    assumeTrue(
        Files.exists(Path.of("/usr/share/i18n/locales/de_DE")), "the package locales is absent");
    String compiled = locales.resolve("de_DE").toString();
    Process localedef =
        new ProcessBuilder("localedef", "-i", "de_DE", "-f", "ISO-8859-1", compiled).start();
    assertThat(localedef.waitFor()).isZero();
    call("setenv", "LOCPATH", locales.toString(), 1);
    call("setlocale", LC_NUMERIC, "de_DE");
    assertThat(NativeLibrary.getProcess().getFunction("atof").invokeDouble(new Object[] {"1,5"}))
        .isEqualTo(1.5);
    Locale.setDefault(Locale.GERMANY);
  }

  @AfterAll
  static void switchBack() {
    call("unsetenv", "LOCPATH");
    call("setlocale", LC_NUMERIC, "C");
    Locale.setDefault(BEFORE);
  }

  private static void call(String function, Object... arguments) {
    NativeLibrary.getProcess().getFunction(function).invokeVoid(arguments);
  }
}
