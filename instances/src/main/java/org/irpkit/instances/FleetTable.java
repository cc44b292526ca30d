package org.irpkit.instances;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.irpkit.instances.internal.Decimals;
import org.irpkit.instances.internal.Table;
import org.irpkit.instances.internal.TableRow;
import org.irpkit.instances.internal.TextFile;
import org.irpkit.instances.internal.cells.Amount;
import org.irpkit.instances.internal.cells.Columns;
import org.irpkit.instances.internal.cells.Converter;
import org.irpkit.instances.internal.cells.TableField;
import org.irpkit.instances.internal.cells.Unit;
import org.irpkit.instances.internal.cells.Vocabulary;
import org.irpkit.model.Instance;
import org.irpkit.model.Limits;
import org.irpkit.model.internal.Spelling;

/** A table with a row for each vehicle type, or for each vehicle. */
final class FleetTable {
  /** The columns of a fleet. */
  enum FleetColumn implements TableField<FleetColumn> {
    NAME(
        "",
        "vehicle type, truck type, type, type name, class, model, vehicle name, vehicle, truck, id, vehicle id, registration, plate"),
    VEHICLES(
        "count, fleet size, number of vehicles, number of trucks, vehicle count",
        "number available, num available, available, trucks, number, quantity, qty, how many, units"),
    CAPACITY(
        "vehicle capacity, truck capacity",
        "max load, maximum load, payload, load, volume, size, tank size, tank"),
    FIXED_COST(
        "",
        "cost per route, cost per trip, cost per tour, route cost, trip cost, vehicle cost, fixed"),
    DISTANCE_COST(
        "", "variable cost, unit distance cost, cost per distance, running cost, mileage cost"),
    /** Which cost it is follows from its unit, as in "Cost per km". */
    COST("", "rate, price"),
    MAXIMUM_DURATION(
        "max duration, maximum route duration, max route duration",
        "longest route, shift length, max shift, maximum shift, shift duration, shift, max route time,"
            + " max time, maximum time, max working time, working time, duration, max");

    private final String synonyms;
    private final String lastResorts;

    FleetColumn(String synonyms, String lastResorts) {
      this.synonyms = synonyms;
      this.lastResorts = lastResorts;
    }

    @Override
    public List<String> synonyms() {
      return TableField.split(synonyms);
    }

    @Override
    public List<String> lastResorts() {
      return TableField.split(lastResorts);
    }

    @Override
    public FleetColumn withUnit(Unit unit) {
      if (this == MAXIMUM_DURATION && unit.is(Unit.Kind.QUANTITY)) {
        return CAPACITY;
      }
      if (this != COST || unit.per().isEmpty()) {
        return this;
      }
      return unit.per(Unit.Kind.LENGTH).isPresent() ? DISTANCE_COST : FIXED_COST;
    }
  }

  static final Vocabulary<FleetColumn> VOCABULARY = new Vocabulary<>(FleetColumn.values());

  private final Columns<FleetColumn> columns;
  private final Converter converter;

  private FleetTable(Columns<FleetColumn> columns, Converter converter) {
    this.columns = columns;
    this.converter = converter;
  }

  static List<VehicleDraft> read(TextFile file, Reading reading) {
    Table table = Table.csv(file, reading.options.decimalMark);
    Columns<FleetColumn> columns =
        new Columns<>(
            Columns.find(table, VOCABULARY, reading.renames, 1)
                .or(() -> Columns.firstRowOfWords(table))
                .orElseThrow(
                    () ->
                        file.error(
                            "this is no fleet: expected the columns name, vehicles and capacity")),
            VOCABULARY,
            reading.renames,
            stem -> false);
    columns.release(FleetColumn.COST);
    columns.refuseMisspellings();
    if (!columns.has(FleetColumn.CAPACITY)) {
      throw columns.lacks(Map.of("capacity", "of each vehicle"));
    }
    if (!columns.unknown().isEmpty()) {
      reading.warn(
          columns
              .row()
              .note(
                  "ignoring the columns "
                      + columns.unknownTitles()
                      + (columns.has(FleetColumn.VEHICLES)
                          ? ""
                          : "; no column gives vehicles, so each row is one")
                      + "; --column NAME=HEADING gives one a meaning"));
    }
    return new FleetTable(columns, reading.converter).types();
  }

  /** The fleet as a table, its headings first. */
  static List<List<?>> rows(Instance instance) {
    Set<String> headings = new LinkedHashSet<>();
    List<Map<String, Object>> types =
        instance.vehicleTypes().stream().map(type -> JsonRules.fields(instance, type)).toList();
    types.forEach(type -> headings.addAll(type.keySet()));
    List<List<?>> rows = new ArrayList<>(List.of(List.copyOf(headings)));
    types.forEach(
        type -> rows.add(headings.stream().map(key -> type.getOrDefault(key, "")).toList()));
    return rows;
  }

  private List<VehicleDraft> types() {
    List<VehicleDraft> types = new ArrayList<>();
    for (TableRow row : columns.rows()) {
      columns.requireFits(row);
      VehicleDraft type = type(row);
      boolean counted = columns.has(FleetColumn.VEHICLES);
      VehicleDraft twin =
          types.stream()
              .filter(
                  other ->
                      other.name.equals(type.name)
                          && (!type.name.isEmpty() || (!counted && other.isLike(type))))
              .findFirst()
              .orElse(null);
      // A list of single vehicles names a type once for each.
      if (twin != null && !counted && twin.isLike(type)) {
        twin.vehicles++;
      } else if (twin != null) {
        throw row.error("an earlier row has another type of the name " + Spelling.quote(type.name));
      } else if (type.vehicles > 0) {
        types.add(type);
      }
      if (types.size() > Limits.VEHICLE_TYPES) {
        throw row.error(
            "there are more than the limit of " + Limits.VEHICLE_TYPES + " vehicle types");
      }
    }
    if (types.isEmpty()) {
      throw columns.error("there are no vehicles below the header");
    }
    for (int index = 0; types.size() > 1 && index < types.size(); index++) {
      VehicleDraft type = types.get(index);
      type.name = type.name.isEmpty() ? Integer.toString(index + 1) : type.name;
    }
    return types;
  }

  private VehicleDraft type(TableRow row) {
    VehicleDraft type = new VehicleDraft();
    type.name = row.name(columns.position(FleetColumn.NAME));
    if (Spelling.key(type.name).matches("(grand)?totals?|sum")) {
      throw row.error("this looks like a row of totals; remove it");
    }
    int count = columns.position(FleetColumn.VEHICLES);
    type.vehicles =
        count < 0 ? 1 : (int) row.whole(count, columns.title(count), 0, Limits.VEHICLES);
    type.capacity =
        read(row, FleetColumn.CAPACITY, 0, cell -> converter.level(cell, Double.NaN, Double.NaN));
    if (type.capacity == 0) {
      throw row.error(columns.title(columns.position(FleetColumn.CAPACITY)) + " must be above 0");
    }
    type.fixedCost = read(row, FleetColumn.FIXED_COST, 0, converter::eventPrice);
    type.distanceCost = read(row, FleetColumn.DISTANCE_COST, 1, converter::distancePrice);
    type.maximumDuration =
        read(row, FleetColumn.MAXIMUM_DURATION, Double.POSITIVE_INFINITY, converter::minutes);
    return type;
  }

  private double read(
      TableRow row,
      FleetColumn column,
      double otherwise,
      ToDoubleFunction<Converter.Cell> convert) {
    int position = columns.position(column);
    String text = row.text(position);
    if (text.isEmpty()
        || (column == FleetColumn.MAXIMUM_DURATION
            && (Amount.isDash(text) || text.matches("(?i)inf|none|unlimited|no limit")))) {
      return otherwise;
    }
    double value =
        convert.applyAsDouble(Converter.Cell.of(row, position, columns.heading(position)));
    if (value < 0 || value > Limits.COST) {
      throw row.error(
          columns.title(position)
              + " must be between 0 and "
              + Limits.COST
              + ", not "
              + Decimals.brief(value));
    }
    return value;
  }
}
