// Loads, costs and convergence.

/** The charts share a row, and so are wider when there is no convergence to show. */
const CHART = { width: data.progress.length > 0 ? 420 : 640, height: 250 };

/** A bar for each route, grouped by day. */
function drawLoads({ day: current }) {
  const [low, high] = extent([0, 1, ...data.routes.flat().map(loadShare)]);
  const area = frame(CHART.width, 26, 214, low, high * 1.08, percent);
  const { x, bands, labels } = dayAxis(area, current);
  const most = Math.max(1, extent(data.routes.map((routes) => routes.length))[1]);
  const width = Math.min(26, (x(0.86) - x(0)) / most);
  const bars = data.routes.map((routes, day) => {
    const left = x(day + 0.5) - (routes.length * width) / 2;
    // Bars too thin to tell apart are sorted, and read as a profile.
    if (width < 2.5) {
      const profile = routes.map(loadShare).sort((a, b) => b - a)
        .flatMap((value, i) => [[left + i * width, area.y(value)], [left + (i + 1) * width, area.y(value)]]);
      const outline = [[left, area.y(0)], ...profile, [left + routes.length * width, area.y(0)]];
      return svg("path", { d: pathOf(outline), fill: PALETTE[0], "data-day": day });
    }
    return routes.map((route, i) => {
      const [top, bottom] = extent([area.y(loadShare(route)), area.y(0)]);
      return box(left + i * width, top, width * 0.88, bottom - top, routeColour(route, i), { "data-day": day, "data-route": i },
        tip(`Day ${day + 1}, route ${route.number}: ${number(route.load)}`));
    });
  });
  const mixed = data.routes.flat().some((route) => route.capacity !== data.capacity);
  const overloads = data.routes.map((routes, day) => routes.map((route, i) =>
    route.load > route.capacity &&
    cross(x(day + 0.5) + ((width < 2.5 ? 0 : i) + 0.44 - routes.length / 2) * width, area.y(loadShare(route)), 4)));
  return figure(CHART.width, CHART.height, "Vehicle loads",
    text(area.left, 14, `Each route's load, as a share of ${mixed ? "its vehicle's capacity" : `the capacity of ${number(data.capacity)}`}`),
    bands, area.grid, bars, dashed([[area.left, area.y(1)], [area.right, area.y(1)]], INK), overloads, labels);
}

function drawCosts() {
  const total = sum(data.costs.map((part) => part.value));
  const [low, high] = extent([0, total, ...data.costs.map((part) => part.value)]);
  const x = scale(low, high, 0, CHART.width - 50);
  const step = Math.min(62, 210 / data.costs.length);
  const rows = data.costs.map((part, i) => {
    const y = 14 + i * step;
    const [left, right] = extent([x(0), x(part.value)]);
    return [
      text(0, y, part.label, { fill: INK }),
      text(CHART.width, y, part.text, { ...END, fill: INK }),
      box(0, y + 5, CHART.width - 50, step * 0.28, GRID, { rx: 2 }),
      box(left, y + 5, right - left, step * 0.28, PALETTE[0], { rx: 2 }),
      total > 0 && text(CHART.width, y + 9 + step * 0.14, percent(part.value / total, 1), { ...END, "font-size": 11 }),
    ];
  });
  const y = 8 + data.costs.length * step;
  return figure(CHART.width, CHART.height, "Cost breakdown", rows,
    line([[0, y - 4], [CHART.width, y - 4]], FAINT),
    text(0, y + 13, "Total", HEADING),
    text(CHART.width, y + 13, data.total, { ...END, ...HEADING }),
    text(0, y + 28, data.convention, { "font-size": 11 }));
}

/** Time is logarithmic, since most of the gain comes early. */
function drawConvergence() {
  const series = (field) => data.progress.filter((event) => event[field] != null).map((event) => [event.seconds, event[field]]);
  const [plans, bounds] = [series("objective"), series("lowerBound")];
  const end = Math.max(data.progress.at(-1).seconds, 0.01);
  // A first plan or bound far from the last would flatten all the rest, so it may leave the frame.
  const best = (plans.at(-1) ?? bounds.at(-1))[1];
  const gap = bounds.length ? best - bounds.at(-1)[1] : 0;
  const reach = Math.max(Math.abs(best) * 0.25, 2 * Math.abs(gap));
  const [low, high] = extent([...plans, ...bounds].map(([, value]) => Math.max(best - reach, Math.min(best + reach, value))));
  const [seen] = extent([...plans, ...bounds].filter(([, value]) => Math.abs(value - best) <= reach).map(([seconds]) => seconds));
  const start = Math.min(Math.max(seen / 1.2, end / 1e4, 0.001), end / 3);
  const pad = (high - low || Math.abs(best) * 0.1 || 1) * 0.08;
  const area = frame(CHART.width, 26, 214, low - pad, high + pad);
  const logarithmic = scale(Math.log(start), Math.log(end), area.left, area.right - 4);
  const x = (seconds) => logarithmic(Math.log(Math.max(start, seconds)));
  const steps = (points) => points.flatMap(([seconds, value], i) =>
    [[x(seconds), area.y(value)], [x(points[i + 1]?.[0] ?? end), area.y(value)]]);
  const decimals = data.objective.text.split(".")[1].length;
  const multiples = end / start > 500 ? [1] : end / start > 12 ? [1, 2, 5] : [1, 1.5, 2, 3, 5, 7];
  const times = range(-3, 7).flatMap((power) => multiples.map((multiple) => multiple * 10 ** power))
    .filter((seconds) => seconds >= start && seconds <= end);
  return figure(CHART.width, CHART.height, "Convergence",
    svg("clipPath", { id: "convergence-area" }, box(area.left - 2, area.top, CHART.width, area.bottom - area.top, "white")),
    area.grid,
    times.map((seconds) => text(x(seconds), area.bottom + 15, number(seconds), MIDDLE)),
    text((area.left + area.right) / 2, area.bottom + 30, "Seconds, logarithmic", MIDDLE),
    svg("g", { "clip-path": "url(#convergence-area)" },
      bounds.length > 0 && line(steps(bounds), PALETTE[1], { "stroke-width": 2, "stroke-dasharray": "5 4", class: "bound" }),
      plans.length > 0 && [line(steps(plans), PALETTE[0], { "stroke-width": 2 }), dot(x(end), area.y(best), 3.5, PALETTE[0])]),
    legend(area.left, 14, area.right - area.left, [
      plans.length > 0 && ["Best plan", strokeMark(PALETTE[0])],
      bounds.length > 0 && [`Lower bound ${number(+bounds.at(-1)[1].toFixed(decimals))}`, dashMark(PALETTE[1])],
    ]).element);
}
