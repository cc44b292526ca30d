// When each route of a day drives, waits and serves.

const TIMELINE = { width: 1320, left: 190, right: 1200, top: 46, row: 28, stop: 20 };
const hasTimes = data.routes.some((routes) => routes.some((route) => route.times));
const twoDigits = (value) => String(value).padStart(2, "0");
const clock = (minutes) => `${twoDigits(Math.floor(Math.round(minutes) / 60))}:${twoDigits(Math.round(minutes) % 60)}`;
const lengthOfTime = (minutes) => clock(minutes).replace(/^0/, "").replace(":", " h ");

/** Round times of day, at most fifteen. */
function clockTicks(low, high) {
  const step = [5, 10, 15, 30, 60, 120, 240].find((minutes) => (high - low) / minutes <= 14);
  return step
    ? range(Math.ceil(low / step), Math.floor(high / step) + 1).map((i) => i * step)
    : ticks(low / 60, high / 60, 10).map((hours) => hours * 60);
}

/** The waiting and the service at one stop, on a line at height y. */
function stopBars({ site, quantity, times }, x, y, height, colour, named) {
  const { name } = data.sites[site];
  const width = Math.max(3, x(times.leaving) - x(times.arrival));
  const fitting = range(5, 31).map((most) => shorten(name, most)).findLast((words) => textWidth(words, 10.5) < width - 6);
  return [
    times.arrival > times.reached && box(x(times.reached), y - 4, x(times.arrival) - x(times.reached), 8, "white",
      { stroke: colour, "stroke-dasharray": "3 2", class: "wait" }, tip(`Waits from ${clock(times.reached)}`)),
    box(x(times.arrival), y - height / 2, width, height, "white", { rx: 2 }),
    box(x(times.arrival), y - height / 2, width, height, colour, { rx: 2, stroke: colour, "fill-opacity": 0.3, "data-site": site, class: "service" },
      tip(`${name}: ${number(quantity)}, ${clock(times.arrival)} to ${clock(times.leaving)}`)),
    named && fitting && text(x(times.arrival) + width / 2, y + 4, fitting, { ...MIDDLE, fill: INK, "font-size": 10.5, "pointer-events": "none" }),
    times.late && cross(x(times.arrival), y, 5),
  ];
}

/** A line for one stop of the chosen route, with the hours in which service may start. */
function stopLine(stop, x, y, colour) {
  const { opens, closes, arrival } = stop.times;
  const [from, to] = [x(opens), x(closes ?? Infinity)];
  return [
    text(TIMELINE.left - 10, y + 4, shorten(data.sites[stop.site].name, 26), { ...END, "font-size": 11 }),
    (opens > 0 || closes != null) && box(from, y - 8, Math.max(1, to - from), 16, "#dde3e9", { class: "window" },
      tip(`Open from ${clock(opens)}${closes == null ? "" : ` to ${clock(closes)}`}`)),
    stopBars(stop, x, y, 12, colour, false),
    text(TIMELINE.right + 10, y + 4, clock(arrival), { "font-size": 11 }),
  ];
}

function drawTimeline({ day, route: singled }) {
  const routes = data.routes[day].map((route, i) => ({ ...route, i })).filter((route) => route.times);
  const heading = text(0, 16, dayName(day), HEADING);
  if (!routes.length) return figure(TIMELINE.width, 46, "Timeline", heading, text(0, 36, "No route to show on this day."));
  const [first, last] = extent(routes.flatMap(({ times }) => [times.departure, times.back]));
  const pad = Math.max(5, (last - first) * 0.03);
  const [low, high] = [Math.max(0, first - pad), last + pad];
  const x = (minutes) => scale(low, high, TIMELINE.left, TIMELINE.right)(Math.max(low, Math.min(high, minutes)));
  let bottom = TIMELINE.top;
  const rows = routes.map((route) => {
    const { i, times, stops } = route;
    const [colour, y] = [routeColour(route, i), bottom + TIMELINE.row / 2];
    const lines = i === singled ? stops.map((stop, position) => stopLine(stop, x, y + 24 + position * TIMELINE.stop, colour)) : [];
    bottom += TIMELINE.row + lines.length * TIMELINE.stop;
    return [
      svg("g", { "data-route": i },
        box(0, y - TIMELINE.row / 2, TIMELINE.width, TIMELINE.row, i === singled ? CURRENT : "transparent", { class: "screen", "fill-opacity": 0.7 }),
        text(4, y + 4, `Route ${route.number}${route.type == null ? "" : `, ${shorten(route.type, 18)}`}`, { fill: INK }),
        line([[x(times.departure), y], [x(times.back), y]], colour, { "stroke-width": 2 }),
        [times.departure, times.back].map((minutes) => square(x(minutes), y, 4, INK, {}, tip(clock(minutes)))),
        stops.map((stop) => stopBars(stop, x, y, 18, colour, true)),
        times.late && cross(x(times.back), y, 5),
        text(TIMELINE.right + 10, y + 4, lengthOfTime(times.back - times.departure) + (times.limit == null ? "" : ` of ${lengthOfTime(times.limit)}`),
          { fill: times.late ? ALARM : INK })),
      lines,
    ];
  });
  const calls = routes.flatMap((route) => route.stops.map((stop) => stop.times));
  const key = legend(TIMELINE.left, bottom + 22, TIMELINE.right - TIMELINE.left, [
    ["Supplier", (cx, cy) => square(cx, cy, 4, INK)],
    ["Driving", strokeMark(MUTED)],
    ["Service", (cx, cy) => box(cx - 7, cy - 5, 14, 10, MUTED, { rx: 2, stroke: MUTED, "fill-opacity": 0.3 })],
    calls.some((call) => call.arrival > call.reached) &&
      ["Waiting", (cx, cy) => box(cx - 7, cy - 4, 14, 8, "white", { stroke: MUTED, "stroke-dasharray": "3 2" })],
    data.routes[day][singled]?.stops.some(({ times }) => times?.opens > 0 || times?.closes != null) &&
      ["Time window", (cx, cy) => box(cx - 7, cy - 6, 14, 12, "#dde3e9")],
    [...calls, ...routes.map((route) => route.times)].some((times) => times.late) && ["Late or too long", (cx, cy) => cross(cx, cy, 4)],
  ]);
  return figure(TIMELINE.width, key.bottom, `Timeline of day ${day + 1}`, heading,
    text(TIMELINE.width, 16, [!data.labels.clock && "Hours after the start.", data.labels.remark].filter(Boolean).join(" "), END),
    clockTicks(low, high).map((minutes) => [
      line([[x(minutes), TIMELINE.top - 4], [x(minutes), bottom]], GRID),
      text(x(minutes), TIMELINE.top - 9, clock(minutes), MIDDLE),
    ]),
    rows, key.element);
}
