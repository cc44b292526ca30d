package org.irpkit.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.irpkit.model.Checker;
import org.irpkit.model.Feature;
import org.irpkit.model.Instance;
import org.irpkit.model.diagnosis.Diagnosis;
import org.junit.jupiter.api.Test;

class RuleGeneratorTest {
  @Test
  void theWitnessKeepsEverySetOfRules() {
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed);
      Set<Feature> rules =
          new TreeSet<>(InstanceGenerator.RULES)
              .stream().filter(rule -> random.nextInt(3) > 0).collect(Collectors.toSet());
      Instance plain =
          InstanceGenerator.DEFAULT
              .withCustomers(1 + random.nextInt(30))
              .withDays(1 + random.nextInt(16))
              .withVehicles(2 + random.nextInt(5))
              .withClusters(seed % 3)
              .withDemandVariation(seed % 5 / 4.0)
              .generate(seed);
      RuleGenerator generator = new RuleGenerator(plain, rules, random);
      assertThat(Checker.check(generator.instance(), generator.witness()).violations())
          .as("seed " + seed)
          .isEmpty();
      assertThat(Diagnosis.of(generator.instance()).reasons()).as("seed " + seed).isEmpty();
    }
  }

  @Test
  void eachRuleIsThereWhenAskedFor() {
    InstanceGenerator week = InstanceGenerator.DEFAULT.withDays(7);
    InstanceGenerator.RULES.forEach(
        rule ->
            assertThat(week.withRules(Set.of(rule)).generate(1).features())
                .contains(rule)
                .hasSizeLessThanOrEqualTo(2));
    assertThatThrownBy(() -> week.withRules(Set.of(Feature.BACKORDERS)))
        .hasMessageContaining("backorders");
  }
}
