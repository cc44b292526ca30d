package org.irpkit.instances;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.irpkit.instances.internal.TextFile;
import org.irpkit.model.Instance;
import org.irpkit.model.testing.Folders;

/** What the readers' tests share. */
public final class Samples {
  static final String SITES =
      """
      name,x,y,initial_level,minimum_level,maximum_level,demand_1,demand_2,production,holding_cost
      Dépôt,0,0,100,,,,,30,0.05
      Crêperie Léa,3,4,5,1,12.5,4,6.5,,0.25
      Müller,-6,8.5,0,0,20,7,0,,0.3
      """;

  static final ReadOptions FLEET = ReadOptions.DEFAULT.withVehicles(2).withVehicleCapacity(15);

  static final String SINGLE_VEHICLE =
      """
      {"periodNum": 2, "depotNum": 1, "vehicles": [{"capacity": 65}], "nodes": [
      {"x": 0, "y": 0, "initQuantity": 50, "capacity": 500, "minLevel": 0, "holdingCost": 0.03, "demands": [-20, -25]},
      {"x": 30, "y": 40, "initQuantity": 10, "capacity": 40, "minLevel": 2, "holdingCost": 0.02, "demands": [20, 15]}]}
      """;

  private Samples() {}

  public static Path file(String name) {
    return Folders.root().resolve("test-data").resolve(name);
  }

  /** What a schema in docs/schemas objects to in a JSON file. */
  public static List<String> schemaErrors(String schema, Path file) throws IOException {
    return JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012)
        .getSchema(Files.readString(Folders.root().resolve("docs/schemas").resolve(schema)))
        .validate(new ObjectMapper().readTree(file.toFile()))
        .stream()
        .map(Object::toString)
        .toList();
  }

  static TextFile text(String content) {
    return TextFile.of(Path.of("sample"), content.getBytes(StandardCharsets.UTF_8));
  }

  /** Everything that an instance's accessors tell, to compare two instances. */
  static List<Object> contents(Instance instance) {
    List<Object> all =
        new ArrayList<>(
            List.of(
                instance.days(),
                instance.vehicleTypes(),
                instance.features(),
                instance.supplierMaximumLevel(),
                instance.timeTolerance(),
                instance.quantityDecimals(),
                instance.metric(),
                instance.variant()));
    for (int site = 0; site <= instance.customers(); site++) {
      all.addAll(
          List.of(
              instance.name(site),
              instance.location(site),
              instance.serviceTime(site),
              instance.opens(site),
              instance.closes(site),
              instance.closedDays(site),
              instance.initialLevel(site),
              instance.holdingCost(site)));
      if (site > 0) {
        all.addAll(
            List.of(
                instance.minimumLevel(site),
                instance.maximumLevel(site),
                instance.endingLevel(site),
                instance.minimumDelivery(site),
                instance.visitCost(site),
                instance.ownShortageCost(site)));
        for (int type = 0; type < instance.vehicleTypes().size(); type++) {
          all.add(instance.admits(site, type));
        }
      }
      for (int day = 0; day < instance.days(); day++) {
        all.add(site == 0 ? instance.production(day) : instance.demand(site, day));
      }
      for (int to = 0; to <= instance.customers(); to++) {
        all.add(
            instance.isRoadClosed(site, to)
                ? "closed"
                : List.of(instance.distance(site, to), instance.travelTime(site, to)));
      }
    }
    return all;
  }
}
