// The page: what is chosen, the tables, and what a click does.

const state = { view: { zoom: 1, centre: plane.centre } };

function routeTable({ day, route: singled }) {
  const rows = data.routes[day].map((route, i) => {
    const stops = route.stops.map((stop, position) => [
      (position > 0 || data.network) && " → ",
      html("span", { "data-site": stop.site }, data.sites[stop.site].name),
      html("small", {}, `\u00a0(${number(stop.quantity)}${stop.day === day ? "" : `, day\u00a0${stop.day + 1}`})`),
    ]);
    return (route.stops.length > 0 || route.load !== 0) && html("tr", { "data-route": i, class: i === singled ? "current" : null },
      html("td", {}, html("span", { class: "swatch", style: `background:${routeColour(route, i)}` }), route.number,
        route.type != null && html("small", {}, ` ${route.type}`)),
      html("td", { class: route.load > route.capacity ? "broken" : null },
        number(route.load), html("small", {}, ` ${percent(loadShare(route))}`)),
      html("td", {}, number(+route.distance.toFixed(2))),
      html("td", {}, html("div", { class: route.stops.length > 15 && i !== singled ? "brief" : null },
        data.network && html("b", { "data-site": route.depot }, data.sites[route.depot].name), stops)));
  });
  const headings = ["Route", "Load", "Distance", data.network ? "Stops (units)" : "Stops (quantity)"];
  return rows.some(Boolean)
    ? [html("tr", {}, headings.map((heading) => html("th", {}, heading))), rows]
    : html("tr", {}, html("td", {}, "No vehicle leaves on this day."));
}

function shortageTable() {
  const rows = data.sites
    .map(({ name }, site) => ({ name, site, shortage: stockOf(site).shortage }))
    .filter(({ shortage }) => sum(shortage) > 0)
    .sort((a, b) => sum(b.shortage) - sum(a.shortage))
    .map(({ name, site, shortage }) => {
      const days = range(0, data.days).filter((day) => shortage[day] > 0);
      return html("tr", { "data-site": site, "data-day": days[0], "data-jump": "" },
        html("td", {}, name),
        html("td", {}, number(sum(shortage))),
        html("td", {}, days.map((day) => `day\u00a0${day + 1}:\u00a0${number(shortage[day])}`).join(", ")));
    });
  const headings = ["Customer", data.backorders ? "Backlog × days" : "Units short", "When"];
  byId("shortfalls").hidden = rows.length === 0;
  return [html("tr", {}, headings.map((heading) => html("th", {}, heading))), rows];
}

/** Scrolls a pane, but not the page, so that the pane shows one of its elements. */
function reveal(pane, selector) {
  const inner = pane.querySelector(selector)?.getBoundingClientRect();
  if (!inner) return;
  const outer = pane.getBoundingClientRect();
  if (inner.top < outer.top || inner.bottom > outer.bottom) pane.scrollTop += inner.top - outer.top;
  // The first column of the stock table stays in place, and covers what lies under it.
  const covered = pane.querySelector("#stock-table th")?.offsetWidth ?? 0;
  if (inner.left < outer.left + covered || inner.right > outer.right) pane.scrollLeft += inner.left - outer.left - outer.width / 2;
}

/** Applies a choice, and redraws what depends on it. */
function choose(change) {
  const newDay = "day" in change && change.day !== state.day;
  const newSite = "site" in change && change.site !== state.site;
  Object.assign(state, newDay && { route: null }, newSite && { commodity: null }, change);
  const alerts = (violations) => violations.map((violation) => html("li", {}, violation.message));
  if (newDay) {
    [...byId("days").children].forEach((button, day) => button.setAttribute("aria-pressed", day === state.day));
    show("routes-title", `Routes on day ${state.day + 1}`);
    show("day-violations", alerts(violationsOn(state.day).filter((violation) => violation.site == null)));
    show("horizon", drawHorizon(state));
    show("loads", drawLoads(state));
  }
  if (newSite) {
    byId("site").value = state.site;
    show("site-violations", alerts(data.violations.filter((violation) => violation.site === state.site)));
    show("commodity", html("option", { value: "" }, "All commodities"), data.network &&
      data.sites[state.site].stocks.map(({ commodity }) => html("option", { value: commodity }, data.commodities[commodity])));
  }
  byId("commodity").value = stockOf(state.site, state.commodity).commodity === state.commodity ? state.commodity : "";
  show("map", drawMap(state));
  show("routes", routeTable(state));
  if (hasTimes) show("timeline", drawTimeline(state));
  show("stock", drawStock(state));
  show("stock-table", stockTable(state));
  reveal(byId("days"), "[aria-pressed='true']");
  reveal(byId("routes").parentElement, ".current");
  reveal(byId("stock-table").parentElement, ".current");
  byId("zoom-out").disabled = state.view.zoom === 1;
}

/** Doubles or halves the scale. Zooming in heads for a point, which stays where it is on the screen. */
function zoom(factor, towards) {
  const level = Math.max(1, Math.min(1024, state.view.zoom * factor));
  const centre = state.view.centre.map((value, axis) => towards[axis] + ((value - towards[axis]) * state.view.zoom) / level);
  choose({ view: { zoom: level, centre: level === 1 ? plane.centre : centre } });
}

/** On the map a click takes the nearest site, a double click zooms, and a drag pans. */
function listenToMap() {
  const map = byId("map");
  const pointer = (event) => {
    const { left, top, width } = map.getBoundingClientRect();
    return [((event.clientX - left) * MAP.width) / width, ((event.clientY - top) * MAP.width) / width];
  };
  let drag = null;
  map.addEventListener("pointerdown", (event) => {
    drag = { from: pointer(event), view: state.view, moved: false };
    map.setPointerCapture(event.pointerId);
  });
  map.addEventListener("pointermove", (event) => {
    if (!drag || !event.buttons || state.view.zoom === 1) return;
    const [dx, dy] = pointer(event).map((value, axis) => value - drag.from[axis]);
    if (!(drag.moved ||= Math.hypot(dx, dy) > 4)) return;
    const { unit } = mapProjection(drag.view);
    state.view = { zoom: drag.view.zoom, centre: [drag.view.centre[0] - dx / unit, drag.view.centre[1] + dy / unit] };
    show("map", drawMap(state));
  });
  map.addEventListener("click", (event) => {
    const moved = drag?.moved;
    drag = null;
    if (moved || event.target.closest("[data-site]")) return;
    const [x, y] = pointer(event);
    const distances = mapProjection(state.view).at.map(([sx, sy]) => Math.hypot(sx - x, sy - y));
    const [nearest] = extent(distances);
    // Sites that lie on one spot take turns.
    const there = range(0, distances.length).filter((site) => distances[site] < Math.min(24, nearest + 0.5));
    choose(there.length ? { site: there[(there.indexOf(state.site) + 1) % there.length] } : { route: null });
  });
  map.addEventListener("dblclick", (event) => zoom(2, mapProjection(state.view).invert(pointer(event))));
  byId("zoom-in").addEventListener("click", () => zoom(2, state.view.centre));
  byId("zoom-out").addEventListener("click", () => zoom(0.5, state.view.centre));
}

/** Anything that names a day, a site or a route chooses it. */
function listen() {
  document.addEventListener("click", ({ target }) => {
    const element = target.closest("[data-save], [data-day], [data-site], [data-route]");
    if (!element) return;
    const { save: figureId, jump, ...choice } = element.dataset;
    if (figureId) return save(figureId);
    const change = Object.fromEntries(["day", "site", "route", "commodity"].filter((key) => key in choice).map((key) => [key, +choice[key]]));
    if (!("day" in change) && change.route === state.route) change.route = null;
    choose(jump == null ? change : { ...change, view: { zoom: 1, centre: plane.centre } });
    if (jump != null) byId("map").scrollIntoView({ block: "nearest" });
  });
  document.addEventListener("keydown", (event) => {
    const day = state.day + { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (day >= 0 && day < data.days && !event.altKey && event.target.tagName !== "SELECT") choose({ day });
  });
  byId("site").addEventListener("change", ({ target }) => choose({ site: +target.value }));
  byId("commodity").addEventListener("change", ({ target }) => choose({ commodity: target.value === "" ? null : +target.value }));
  listenToMap();
}

function start() {
  const driven = data.routes.flat().filter((route) => route.stops.length > 0);
  const broken = data.violations.length > 0;
  const short = data.sites.filter((site) => range(0, data.days).some((day) => isShort(site, day))).length;
  document.title = `${data.title} · irpkit`;
  show("title", data.title);
  show("verdict", broken ? `Invalid: ${count(data.violations.length, "violation")}` : data.optimal ? "Optimal plan" : "Feasible plan");
  byId("verdict").classList.toggle("broken", broken);
  show("facts", data.facts.join(" · "));
  show("remarks", [
    data.gap != null && `Certified gap ${data.gap}: no plan has a ${data.objective.label.toLowerCase()} under ${number(data.bound)}.`,
    data.advice,
  ].filter(Boolean).map((words) => html("li", {}, words)));
  byId("times").hidden = !hasTimes;
  show("headlines", [
    [data.objective.label, data.objective.text],
    data.gap != null && ["Gap to bound", data.gap],
    ["Routes", number(driven.length)],
    ["Stops", number(sum(driven.map((route) => route.stops.length)))],
    short > 0 && ["Customers short", number(short)],
    driven.length > 0 && ["Mean load", percent(sum(driven.map(loadShare)) / driven.length)],
  ].filter(Boolean).map(([label, value]) => html("div", {}, html("dt", {}, label), html("dd", {}, value))));
  const brokenDays = new Set(data.violations.map((violation) => violation.day));
  show("days", range(0, data.days).map((day) =>
    html("button", { "data-day": day, title: dayName(day), class: brokenDays.has(day) ? "broken" : null }, day + 1)));
  show("site", data.sites.map((site, i) =>
    html("option", { value: i }, site.name, site.depot && (data.network ? " (depot)" : " (supplier)"))));
  byId("commodity").hidden = !data.network;
  byId("problems").hidden = !broken;
  const LISTED = 2000;
  show("violations",
    data.violations.slice(0, LISTED).map(({ day, site, route, commodity, message }) =>
      html("li", {}, html("button", { "data-day": day, "data-site": site, "data-route": route, "data-commodity": commodity, "data-jump": "" }, message))),
    data.violations.length > LISTED && html("li", {}, `and ${number(data.violations.length - LISTED)} more, shown at their days and sites`));
  show("costs", drawCosts());
  show("shortages", shortageTable());
  byId("search").hidden = data.progress.length === 0;
  if (data.progress.length > 0) show("convergence", drawConvergence());
  show("footer", `Made by ${data.maker}. Costs, stocks and violations are the checker's. ${data.convention}`);
  listen();
  const first = data.violations.find((violation) => violation.day != null);
  const stops = data.routes.map((routes) => sum(routes.map((route) => route.stops.length)));
  const day = first?.day ?? stops.indexOf(extent(stops)[1]);
  const visited = data.routes[day].flatMap((route) => route.stops)[0];
  const troubled = violationsOn(day).find((violation) => violation.site != null);
  choose({ day, site: (troubled ?? visited)?.site ?? data.sites.length - 1, commodity: troubled?.commodity ?? null });
}

start();
