// The route map of one day, and the small maps of the whole horizon.

const MAP = { width: 760, left: 44, top: 28, right: 752, bottom: 570 };
const depots = range(0, data.sites.length).filter((site) => data.sites[site].depot);

/** Sites in a plane with equal scales. A degree of longitude shrinks with the mean latitude. */
const plane = (() => {
  const degrees = data.layout === "DEGREES";
  const [south, north] = extent(data.sites.map((site) => site.y));
  const squeeze = degrees ? Math.max(0.1, Math.cos(((south + north) / 2) * (Math.PI / 180))) : 1;
  const span = (values) => extent(values)[1] - extent(values)[0];
  const given = data.sites.map((site) => site.x);
  const eastward = given.map((x) => (x < 0 ? x + 360 : x));
  const xs = (degrees && span(eastward) < span(given) - 1 ? eastward : given).map((x) => x * squeeze);
  return {
    squeeze,
    points: data.sites.map((site, i) => [xs[i], site.y]),
    centre: [sum(extent(xs)) / 2, (south + north) / 2],
    size: [span(xs), north - south],
  };
})();

/** Fits the plane into a rectangle, with a margin, and then zooms. */
function projection(area, margin, view = { zoom: 1, centre: plane.centre }) {
  const fit = Math.min(
    (area.right - area.left - 2 * margin) / plane.size[0],
    (area.bottom - area.top - 2 * margin) / plane.size[1]);
  const unit = (Number.isFinite(fit) ? fit : 100) * view.zoom;
  const [middleX, middleY] = [(area.left + area.right) / 2, (area.top + area.bottom) / 2];
  const project = ([x, y]) => [middleX + (x - view.centre[0]) * unit, middleY - (y - view.centre[1]) * unit];
  const invert = ([x, y]) => [view.centre[0] + (x - middleX) / unit, view.centre[1] - (y - middleY) / unit];
  return { unit, project, invert, at: plane.points.map(project) };
}

const mapProjection = (view) => projection(MAP, 26, view);
const routeColour = (route, index) => PALETTE[(data.network ? depots.indexOf(route.depot) : index) % PALETTE.length];
const violationsOn = (day) => data.violations.filter((violation) => violation.day === day);
const isShort = (site, day) => site.stocks.some((stock) => stock.shortage[day] > 0);
const square = (x, y, size, colour, style = {}, ...children) =>
  box(x - size, y - size, 2 * size, 2 * size, colour, { stroke: "white", "stroke-width": 1.2, ...style }, children);
const dot = (x, y, r, colour, style = {}, ...children) =>
  svg("circle", { cx: x, cy: y, r, fill: colour, ...style }, children);
const depotColour = (site) => (data.network ? PALETTE[depots.indexOf(site) % PALETTE.length] : INK);

function graticule({ project, invert }) {
  if (data.layout === "DISTANCES") {
    return text(MAP.left, MAP.bottom + 15, "No coordinates: sites are placed so that distances resemble the matrix.");
  }
  const [west, north] = invert([MAP.left, MAP.top]);
  const [east, south] = invert([MAP.right, MAP.bottom]);
  const label = (value, sides) =>
    data.layout === "DEGREES" ? `${number(Math.abs(value))}°${value === 0 ? "" : sides[+(value > 0)]}` : number(value);
  const small = { "font-size": 10.5 };
  return [
    ticks(west / plane.squeeze, east / plane.squeeze, 10).map((value) => {
      const [x] = project([value * plane.squeeze, 0]);
      const wrapped = data.layout === "DEGREES" && Math.abs(value) > 180 ? value - Math.sign(value) * 360 : value;
      return [
        line([[x, MAP.top], [x, MAP.bottom]], GRID),
        x < MAP.right - 16 && text(x, MAP.bottom + 14, label(wrapped, "WE"), { ...MIDDLE, ...small }),
      ];
    }),
    ticks(south, north, 8).map((value, _, all) => {
      const [, y] = project([0, value]);
      const words = label(value, "SN");
      const wide = all.some((tick) => label(tick, "SN").length > 6);
      const upright = wide ? { ...MIDDLE, transform: `rotate(-90 ${MAP.left - 6} ${y})` } : END;
      return [line([[MAP.left, y], [MAP.right, y]], GRID), text(MAP.left - 6, y + 3, words, { ...upright, ...small })];
    }),
  ];
}

/** Legs to and from the depot are faint where they would hide the rest. */
function routePath(route, colour, at, width, crowded) {
  const stops = route.stops.map((stop) => at[stop.site]);
  if (!stops.length) return [];
  const legs = { "stroke-width": crowded ? width * 0.6 : width, "stroke-opacity": crowded ? 0.45 : 1 };
  return [
    line([at[route.depot], stops[0]], colour, legs),
    line(stops, colour, { "stroke-width": width }),
    !data.network && line([stops.at(-1), at[route.depot]], colour, legs),
  ];
}

/** Shows the direction of travel on a route's longest leg. */
function arrow(route, colour, at) {
  const points = [route.depot, ...route.stops.map((stop) => stop.site)].map((site) => at[site]);
  const legs = points.slice(1).map(([x, y], i) => ({ x, y, dx: x - points[i][0], dy: y - points[i][1] }));
  const leg = legs.sort((a, b) => Math.hypot(b.dx, b.dy) - Math.hypot(a.dx, a.dy))[0];
  if (!leg || Math.hypot(leg.dx, leg.dy) < 24) return null;
  const angle = (Math.atan2(leg.dy, leg.dx) * 180) / Math.PI;
  return svg("path", {
    d: "M-5 -4L5 0L-5 4Z", fill: colour,
    transform: `translate(${(leg.x - leg.dx / 2).toFixed(1)} ${(leg.y - leg.dy / 2).toFixed(1)}) rotate(${angle.toFixed(1)})`,
  });
}

/** Names the sites in the order given, each on the first side where it covers no other name or site. */
function siteLabels(sites, at, chosen) {
  const taken = sites.map((site) => [at[site][0] - 4, at[site][1] - 4, at[site][0] + 4, at[site][1] + 4]);
  const isFree = (a) =>
    a[0] > MAP.left && a[2] < MAP.right && a[1] > MAP.top && a[3] < MAP.bottom &&
    taken.every((b) => a[0] > b[2] || a[2] < b[0] || a[1] > b[3] || a[3] < b[1]);
  return sites.map((site) => {
    const name = shorten(data.sites[site].name, 22);
    const [[x, y], width] = [at[site], textWidth(name, 11)];
    const gap = site === chosen || data.sites[site].depot ? 12 : 8.5;
    const place = [[x + gap, y - 6], [x - gap - width, y - 6], [x - width / 2, y - gap - 12], [x - width / 2, y + gap]]
      .map(([left, top]) => [left, top, left + width, top + 12])
      .find(isFree);
    if (!place) return null;
    taken.push(place);
    const style = { "font-size": 11, "pointer-events": "none" };
    return [
      text(place[0], place[1] + 10, name, { ...style, fill: "white", stroke: "white", "stroke-width": 3, "stroke-linejoin": "round" }),
      text(place[0], place[1] + 10, name, { ...style, fill: INK }),
    ];
  });
}

function mapLegend(routes, day, singled) {
  const colours = data.network
    ? depots.map((site) => [`From depot ${shorten(data.sites[site].name, 16)}`, strokeMark(depotColour(site))])
    : routes.map((route, i) => route.stops.length > 0 && [`Route ${i + 1}`, strokeMark(routeColour(route, i))]);
  return legend(MAP.left, MAP.bottom + 36, MAP.right - MAP.left, [
    [data.network ? "Depot" : "Supplier", (x, y) => square(x, y, 6, INK)],
    [singled == null ? "Not visited" : "Not on this route", (x, y) => dot(x, y, 3, "white", { stroke: FAINT, "stroke-width": 1.3 })],
    data.sites.some((site) => isShort(site, day)) && ["Short", (x, y) => triangle(x, y, 5)],
    violationsOn(day).length > 0 && ["Violation", (x, y) => cross(x, y, 4)],
    ...(colours.filter(Boolean).length <= PALETTE.length ? colours : []),
  ]);
}

function drawMap({ day, site: chosen, route: singled, view }) {
  const projected = mapProjection(view);
  const { at } = projected;
  const routes = data.routes[day];
  const inView = range(0, at.length).filter(
    (i) => at[i][0] >= MAP.left && at[i][0] <= MAP.right && at[i][1] >= MAP.top && at[i][1] <= MAP.bottom);
  const radius = Math.max(2, Math.min(5.5, 55 / Math.sqrt(inView.length)));
  const stops = sum(routes.map((route) => route.stops.length));
  const served = new Map();
  routes.forEach((route, i) =>
    route.stops.forEach((stop) => (singled == null || i === singled) && served.set(stop.site, routeColour(route, i))));
  const violations = violationsOn(day);
  const paths = routes.map((route, i) => {
    const colour = routeColour(route, i);
    const broken = violations.some((violation) => violation.route === i && violation.site == null);
    const width = i === singled ? 2.6 : Math.max(1.2, radius * 0.38);
    return svg("g", { class: "route", opacity: singled == null || i === singled ? null : 0.12 },
      broken && svg("g", { class: "violation", opacity: 0.3 }, routePath(route, ALARM, at, width + 7, false)),
      routePath(route, colour, at, width, stops > 60 && routes.length > 4 && i !== singled),
      (routes.length <= 30 || i === singled) && arrow(route, colour, at));
  });
  const rank = (i) => (i === chosen ? 3 : data.sites[i].depot ? 2 : +served.has(i));
  const marks = [...inView].sort((a, b) => rank(a) - rank(b)).map((i) => {
    const [site, [x, y], handle] = [data.sites[i], at[i], { "data-site": i }];
    if (site.depot) return square(x, y, 7, depotColour(i), { ...handle, stroke: data.network ? INK : "white" }, tip(site.name));
    if (isShort(site, day)) return triangle(x, y, radius + 1.5, { ...handle, stroke: "white", "stroke-width": 0.6 }, tip(site.name));
    return served.has(i)
      ? dot(x, y, radius, served.get(i), { ...handle, stroke: "white", "stroke-width": radius / 5 }, tip(site.name))
      : dot(x, y, radius * 0.65, "white", { ...handle, stroke: FAINT, "stroke-width": Math.min(1.3, radius / 2.2) }, tip(site.name));
  });
  const few = (sites) => (sites.length <= 70 ? sites : null);
  const named = few(inView) ?? (inView.length <= 200 || singled != null ? few(inView.filter(rank)) : null) ??
    inView.filter((i) => rank(i) > 1);
  const key = mapLegend(routes, day, singled);
  const bounds = [MAP.left, MAP.top, MAP.right - MAP.left, MAP.bottom - MAP.top];
  const driven = routes.filter((route) => route.stops.length > 0).length;
  return figure(MAP.width, key.bottom, `Routes on day ${day + 1}`,
    svg("clipPath", { id: "map-area" }, box(...bounds, "white")),
    text(MAP.left, 16, `${dayName(day)}: ${count(driven, "route")}, ${count(stops, "stop")}`, HEADING),
    graticule(projected),
    box(...bounds, "none", { stroke: "#dde3e9" }),
    svg("g", { "clip-path": "url(#map-area)" }, paths, marks,
      svg("g", { "pointer-events": "none" },
        violations.filter((v) => v.site != null).map((v) => cross(...at[v.site], Math.max(4, radius + 1))),
        dot(...at[chosen], Math.max(7, radius + 4.5), "none", { stroke: INK, "stroke-width": 1.6, class: "screen" }))),
    siteLabels(named.sort((a, b) => rank(b) - rank(a)), at, chosen),
    key.element);
}

/** A small map for each day of the four weeks that hold the current day. */
function drawHorizon({ day: current }) {
  const first = data.days <= 35 ? 0 : current - (current % 28);
  const days = range(first, data.days <= 35 ? data.days : Math.min(data.days, first + 28));
  const columns = data.days <= 8 ? Math.max(4, data.days) : data.days <= 12 ? 6 : 7;
  const width = 1320 / columns;
  const height = 26 + width * Math.max(0.5, Math.min(0.95, plane.size[1] / plane.size[0] || 0));
  const crowded = data.sites.length > 80;
  const panels = days.map((day, i) => {
    const [left, top] = [(i % columns) * width, Math.floor(i / columns) * height];
    const { at } = projection({ left, top: top + 18, right: left + width, bottom: top + height }, 14);
    const specks = (sites, colour, size) =>
      svg("path", { d: sites.map((site) => pathOf([at[site]]) + "h.01").join(""), stroke: colour, "stroke-width": size, "stroke-linecap": "round" });
    const sites = range(0, at.length);
    const violations = violationsOn(day);
    return svg("g", { "data-day": day },
      box(left + 3, top + 3, width - 6, height - 6, "white", { rx: 6, stroke: "#dde3e9" }),
      day === current && box(left + 3, top + 3, width - 6, height - 6, "none", { rx: 6, stroke: INK, "stroke-width": 1.5, class: "screen" }),
      text(left + 11, top + 19, violations.length > 0 ? `Day ${day + 1}` : dayName(day), { fill: INK }),
      violations.length > 0 && text(left + width - 11, top + 19, count(violations.length, "violation"), { ...END, fill: ALARM }),
      specks(sites, FAINT, crowded ? 1.4 : 3),
      data.routes[day].map((route, r) => [
        routePath(route, routeColour(route, r), at, crowded ? 0.8 : 1.4, crowded),
        !crowded && specks(route.stops.map((stop) => stop.site), routeColour(route, r), 4.5),
      ]),
      sites.filter((site) => isShort(data.sites[site], day)).map((site) => triangle(...at[site], crowded ? 1.6 : 3.5)),
      depots.map((site) => square(...at[site], data.network ? 2.5 : 4, INK, { "stroke-width": 0.6 })),
      violations.filter((v) => v.site != null).map((v) => cross(...at[v.site], 3)));
  });
  return figure(1320, Math.ceil(days.length / columns) * height, "Routes day by day", panels);
}
