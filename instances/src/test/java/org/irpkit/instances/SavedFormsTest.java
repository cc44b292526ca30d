package org.irpkit.instances;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.irpkit.model.Instance;
import org.irpkit.model.Plan;
import org.irpkit.model.Route;
import org.irpkit.model.Stop;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Every reader gives the same result for a file in every form. */
class SavedFormsTest {
  private static final Instance SMALL = InstanceFiles.read(Samples.file("small.dat"));
  private static final Instance SITES =
      InstanceFiles.read(Samples.text(Samples.SITES), Samples.FLEET);

  @TempDir Path folder;

  static Stream<SavedForm> ofAnyText() {
    return SavedForm.ofAnyText();
  }

  @ParameterizedTest
  @EnumSource
  void dimacsInstance(SavedForm form) throws IOException {
    assertReads(
        form.save(file(), Files.readString(Samples.file("small.dat")), "\t"),
        ReadOptions.DEFAULT,
        SMALL);
  }

  @ParameterizedTest
  @EnumSource
  void archettiInstance(SavedForm form) throws IOException {
    String clean = "2 3 65\n1 0.5 0 50 20 0.03\n2 30 40 10 40 2 20 0.02\n";
    assertReads(
        form.save(file(), clean, " "),
        Samples.FLEET,
        InstanceFiles.read(Samples.text(clean), Samples.FLEET));
  }

  @ParameterizedTest
  @EnumSource
  void siteTable(SavedForm form) throws IOException {
    assertReads(form.save(file(), Samples.SITES, ","), Samples.FLEET, SITES);
  }

  @ParameterizedTest
  @EnumSource
  void distanceMatrix(SavedForm form) throws IOException {
    String named =
        ",Müller,Dépôt,Crêperie Léa\nDépôt,2.5,0,1\nMüller,0,5,6.25\nCrêperie Léa,4,3,0\n";
    Instance expected =
        SITES.toBuilder().distances(new double[][] {{0, 1, 2.5}, {3, 0, 4}, {5, 6.25, 0}}).build();
    for (String clean : List.of(named, "0,1,2.5\n3,0,4\n5,6.25,0\n")) {
      Instance read =
          InstanceFiles.read(
              Samples.text(Samples.SITES),
              Samples.FLEET.withDistances(form.save(file(), clean, ",")));
      assertThat(Samples.contents(read)).isEqualTo(Samples.contents(expected));
    }
  }

  @ParameterizedTest
  @EnumSource
  void csvPlan(SavedForm form) throws IOException {
    Path file =
        form.save(
            file(),
            "day,route,stop,customer,quantity\n1,1,2,Crêperie Léa,6.5\n1,1,1,Müller,7\n",
            ",");
    assertThat(PlanFiles.read(file, SITES))
        .isEqualTo(
            new Plan(List.of(List.of(Route.of(new Stop(2, 70), new Stop(1, 65))), List.of())));
  }

  @ParameterizedTest
  @EnumSource
  void dimacsPlan(SavedForm form) throws IOException {
    Path clean = Samples.file("small-plan.txt");
    StatedPlan read =
        PlanFiles.readAll(form.save(file(), Files.readString(clean), " "), SMALL).get(0);
    assertThat(read.plan()).isEqualTo(PlanFiles.read(clean, SMALL));
    assertThat(read.wrongCosts(SMALL)).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("ofAnyText")
  void json(SavedForm form) throws IOException {
    for (String clean :
        List.of(Files.readString(Samples.file("every-field.json")), Samples.SINGLE_VEHICLE)) {
      assertReads(
          form.save(file(), clean, ""),
          ReadOptions.DEFAULT,
          InstanceFiles.read(Samples.text(clean), ReadOptions.DEFAULT));
    }
    Path plan = Samples.file("small-plan.json");
    assertThat(PlanFiles.read(form.save(file(), Files.readString(plan), ""), SMALL))
        .isEqualTo(PlanFiles.read(plan, SMALL));
  }

  @Test
  void jsonForgivesCaseSpacingDecimalsAndComments() throws IOException {
    Path clean = Samples.file("every-field.json");
    String typed =
        "// Week 12\n"
            + Files.readString(clean)
                .replace("\"days\": 3", "\"Days\": 3.0")
                .replace("maximum_level", "Maximum Level")
                .replace("12.5}", "\"12,5\",}");
    assertReads(Files.writeString(file(), typed), ReadOptions.DEFAULT, InstanceFiles.read(clean));
  }

  private Path file() {
    return folder.resolve("saved");
  }

  private static void assertReads(Path file, ReadOptions options, Instance expected) {
    assertThat(Samples.contents(InstanceFiles.read(file, options)))
        .isEqualTo(Samples.contents(expected));
  }
}
