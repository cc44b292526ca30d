package org.irpkit.cli;

import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.name;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noFields;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.ArchRule;
import java.io.FileDescriptor;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

/** Holds the modules' arrows, and keeps the library quiet inside other people's programs. */
class ArchitectureTest {
  private static final JavaClasses ALL =
      ArchConfiguration.withThreadLocalScope(
          configuration -> {
            // The rules go by names, so other people's classes need not be read.
            configuration.setResolveMissingDependenciesFromClassPath(false);
            return new ClassFileImporter()
                .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
                .withImportOption(location -> !location.contains("-tests.jar"))
                .importPackages("org.irpkit");
          });
  private static final JavaClasses LIBRARY =
      ALL.that(resideInAPackage("org.irpkit.cli..").negate());

  private static final ArchRule NEVER_PRINTS =
      noClasses()
          .should(ACCESS_STANDARD_STREAMS)
          .orShould()
          .callMethodWhere(target(name("printStackTrace")))
          .orShould()
          .callMethod(System.class, "console")
          .orShould()
          .dependOnClassesThat()
          .belongToAnyOf(FileDescriptor.class, System.Logger.class)
          .orShould()
          .dependOnClassesThat()
          .resideInAPackage("java.util.logging..");
  private static final ArchRule NEVER_EXITS =
      noClasses()
          .should()
          .callMethod(System.class, "exit", int.class)
          .orShould()
          .callMethod(Runtime.class, "exit", int.class)
          .orShould()
          .callMethod(Runtime.class, "halt", int.class);
  private static final ArchRule NO_STATIC_VARIABLES =
      fields().that().areStatic().should().beFinal();
  private static final ArchRule NO_STATIC_HOLDERS =
      noFields()
          .that()
          .areStatic()
          .should()
          .haveRawType(
              nameMatching(
                  "java\\..*\\.(Atomic.*|.*Adder|.*ThreadLocal|.*Random(Generator)?|Concurrent.*|.*HashMap|ArrayList|.*Executor.*)"));
  private static final ArchRule NEVER_CONFIGURES_THE_JVM =
      noClasses()
          .should()
          .callMethodWhere(
              target(
                      nameMatching(
                          "set(Property|Properties|In|Out|Err|Default.*)|clearProperty|addShutdownHook"))
                  .and(
                      target(
                          owner(
                              nameMatching(
                                  "java\\..*\\.(System|Runtime|Thread|Locale|TimeZone)")))));

  @Test
  void arrowsPointOneWay() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .ensureAllClassesAreContainedInArchitecture()
        .layer("model")
        .definedBy("org.irpkit.model..")
        .layer("instances")
        .definedBy("org.irpkit.instances..")
        .layer("heuristics")
        .definedBy("org.irpkit.heuristics..")
        .layer("matheuristic")
        .definedBy("org.irpkit.matheuristic..")
        .layer("lp-adapters")
        .definedBy("org.irpkit.lp..")
        .layer("cli")
        .definedBy("org.irpkit.cli..")
        .whereLayer("model")
        .mayNotAccessAnyLayer()
        .whereLayer("instances")
        .mayOnlyAccessLayers("model")
        .whereLayer("heuristics")
        .mayOnlyAccessLayers("model")
        .whereLayer("lp-adapters")
        .mayOnlyAccessLayers("model")
        .whereLayer("matheuristic")
        .mayOnlyAccessLayers("heuristics", "model")
        .whereLayer("cli")
        .mayOnlyAccessLayers("instances", "matheuristic", "heuristics", "lp-adapters", "model")
        .check(ALL);
  }

  @Test
  void theMatheuristicsHaveOneWayInToTheSearches() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.irpkit.heuristics..")
        .should()
        .dependOnClassesThat(
            resideInAPackage("org.irpkit.heuristics.internal..")
                .and(resideInAPackage("org.irpkit.heuristics.internal.toolbox").negate())
                .and(nameMatching(".*\\.method\\.(Run|Settings)").negate()))
        .check(ALL);
  }

  @Test
  void noCommandKnowsMain() {
    noClasses()
        .that()
        .resideInAPackage("org.irpkit.cli.internal..")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(Main.class)
        .check(ALL);
  }

  @Test
  void onlyTheAdaptersUseNativeCode() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.irpkit.lp..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("com.sun.jna..", "com.google.ortools..")
        .check(ALL);
  }

  @Test
  void theAdaptersKnowNothingOfRouting() {
    noClasses()
        .that()
        .resideInAPackage("org.irpkit.lp..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "org\\.irpkit\\.model\\.(Instance|Plan|Route|Stop|(formulation|cut|network)\\..*)")
        .check(ALL);
  }

  @Test
  void theLibraryNeverPrints() {
    NEVER_PRINTS.check(LIBRARY);
  }

  @Test
  void theLibraryNeverExits() {
    NEVER_EXITS.check(LIBRARY);
  }

  @Test
  void theLibraryHasNoGlobalState() {
    // Whether HiGHS is loaded, and where C's stdout goes, are facts about the whole process.
    NO_STATIC_VARIABLES.check(
        LIBRARY.that(nameMatching("org\\.irpkit\\.lp\\.(HighsLibrary|NativeOutput)").negate()));
    NO_STATIC_HOLDERS.check(LIBRARY);
    NEVER_CONFIGURES_THE_JVM.check(LIBRARY);
  }

  @Test
  void theRulesCatchAClassThatBreaksThem() {
    JavaClasses rude = new ClassFileImporter().importClasses(Rude.class);
    assertThat(
            List.of(
                NEVER_PRINTS,
                NEVER_EXITS,
                NO_STATIC_VARIABLES,
                NO_STATIC_HOLDERS,
                NEVER_CONFIGURES_THE_JVM))
        .allMatch(rule -> rule.evaluate(rude).hasViolation());
  }

  private static final class Rude {
    static final AtomicInteger CALLS = new AtomicInteger();
    static int status;

    static void leave() {
      System.out.println(CALLS.incrementAndGet());
      System.setProperty("left", "true");
      System.exit(status);
    }
  }
}
