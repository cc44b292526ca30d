package org.irpkit.instances;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.irpkit.instances.Reading.Part;
import org.irpkit.instances.internal.TextFile;
import org.irpkit.instances.internal.matrix.MatrixReader;
import org.irpkit.instances.internal.matrix.MatrixSites;
import org.irpkit.model.Metric;
import org.irpkit.model.Point;

/** Adds the distances, the fleet and the times that stand apart from an instance's sites. */
final class SideTables {
  private final InstanceDraft draft;
  private final Reading reading;
  private Optional<TextFile> distances = Optional.empty();

  SideTables(InstanceDraft draft, Reading reading) {
    this.draft = draft;
    this.reading = reading;
  }

  void addDistancesAndFleet() {
    distances = reading.table(Part.DISTANCES);
    distances.ifPresent(
        file -> draft.distances = matrices().read(file, MatrixReader.Measure.DISTANCE));
    reading
        .table(Part.FLEET)
        .ifPresent(
            file -> {
              draft.vehicleTypes.clear();
              draft.vehicleTypes.addAll(FleetTable.read(file, reading));
            });
  }

  /** An option counts before the file's own speed or durations. */
  void addTimes(boolean fromTable) {
    ReadOptions options = reading.options;
    if (options.speed != null && reading.isChosen(Part.DURATIONS)) {
      throw new IllegalArgumentException("give --speed or --durations, not both");
    }
    if (options.maximumDuration != null) {
      draft.maximumDuration = options.maximumDuration;
    }
    if (options.firstWeekday != null) {
      draft.firstDay = options.firstWeekday;
    }
    if (options.speed != null) {
      draft.speed = options.speed;
      draft.durations = null;
      return;
    }
    Optional<TextFile> durations = reading.table(Part.DURATIONS);
    if (durations.isEmpty() && draft.speed == null && draft.durations == null && hasTimeRules()) {
      durations = distances.filter(matrices()::alsoHasDurations);
      if (durations.isEmpty()
          && hasTimeLimits()
          && (fromTable || options.maximumDuration != null)) {
        reading.warn(
            draft.file.note(
                0,
                "nothing gives travel times, so a unit of distance takes a minute; pass --speed or --durations"));
      }
    }
    durations.ifPresent(
        file -> draft.durations = matrices().read(file, MatrixReader.Measure.DURATION));
  }

  private boolean hasTimeRules() {
    return hasTimeLimits() || draft.sites.stream().anyMatch(site -> site.rules.serviceTime > 0);
  }

  private boolean hasTimeLimits() {
    return draft.maximumDuration != null
        || Double.isFinite(draft.plainType.maximumDuration)
        || draft.vehicleTypes.stream().anyMatch(type -> Double.isFinite(type.maximumDuration))
        || draft.sites.stream()
            .anyMatch(site -> site.rules.opens > 0 || Double.isFinite(site.rules.closes));
  }

  private MatrixReader matrices() {
    List<SiteDraft> ordered = draft.inModelOrder();
    int supplier = draft.supplierIndex;
    MatrixSites sites =
        new MatrixSites(
            IntStream.range(0, ordered.size())
                .mapToObj(
                    site ->
                        Objects.requireNonNullElse(ordered.get(site).name, Integer.toString(site)))
                .toList(),
            ordered.stream().map(site -> site.id).toList(),
            IntStream.range(0, ordered.size())
                .mapToObj(index -> index == supplier ? 0 : index < supplier ? index + 1 : index)
                .toList(),
            draft.metric == Metric.GREAT_CIRCLE
                ? ordered.stream().map(site -> Optional.<Point>ofNullable(site.location)).toList()
                : List.of());
    ReadOptions options = reading.options;
    return new MatrixReader(
        sites,
        reading.converter,
        reading.renames,
        options.decimalMark,
        options.missingRoads,
        options.warnings);
  }
}
