// One site's stock over time, as a figure and as a table.

/** The stock of one commodity, or of all that the site handles added up. */
function stockOf(site, commodity) {
  const { stocks } = data.sites[site];
  const chosen = stocks.find((stock) => stock.commodity === commodity);
  if (chosen || stocks.length === 1) return chosen ?? stocks[0];
  const total = (field) => range(0, data.days).map((day) => sum(stocks.map((stock) => stock[field][day])));
  return {
    initial: sum(stocks.map((stock) => stock.initial)),
    ...Object.fromEntries(["inflow", "outflow", "level", "shortage", "maximum"].map((field) => [field, total(field)])),
  };
}

/**
 * The corners of the stock curve, as [day, level]. Goods arrive in a jump and leave on a slope,
 * which ends early when sales are lost. A network's customer consumes before the day's deliveries.
 */
function stockCurve(stock, isDepot) {
  const points = [[0, stock.initial]];
  for (const day of range(0, data.days)) {
    const start = points.at(-1)[1];
    const end = stock.level[day];
    const lost = data.backorders ? 0 : stock.shortage[day];
    const runsOut = day + Math.max(0, 1 - (lost / stock.outflow[day] || 0));
    if (data.network && !isDepot) {
      points.push([runsOut, end - stock.inflow[day]], [day + 1, end - stock.inflow[day]], [day + 1, end]);
    } else {
      points.push([day, start + stock.inflow[day]], [runsOut, end], [day + 1, end]);
    }
  }
  return points;
}

function drawStock({ day: current, site, commodity }) {
  const { name, depot } = data.sites[site];
  const stock = stockOf(site, commodity);
  const curve = stockCurve(stock, depot);
  const floor = stock.minimum ?? 0;
  const shortages = range(0, data.days).filter((day) => stock.shortage[day] > 0);
  const [low, high] = extent([
    0, ...curve.map(([, level]) => level), ...(stock.maximum ?? []), ...shortages.map((day) => floor - stock.shortage[day]),
  ]);
  const pad = (high - low || 1) * 0.07;
  const area = frame(520, 26, 186, low < 0 ? low - pad : 0, high + pad);
  const { x, bands, labels } = dayAxis(area, current);
  const place = ([day, level]) => [x(day), area.y(level)];
  const violations = data.violations.filter((violation) => violation.site === site && violation.day != null);
  const key = legend(area.left, 236, area.right - area.left, [
    ["Stock", strokeMark(PALETTE[0])],
    stock.maximum && [data.network ? "Free capacity" : "Maximum", dashMark(INK)],
    stock.minimum != null && ["Minimum", dashMark(PALETTE[1])],
    stock.ending != null && ["Ending level", (cx, cy) => square(cx, cy, 4, PALETTE[1])],
    shortages.length > 0 && [data.backorders ? "Backlog" : "Short", (cx, cy) => box(cx - 4, cy - 5, 8, 10, ALARM)],
    violations.length > 0 && ["Violation", (cx, cy) => cross(cx, cy, 4)],
  ]);
  const what = !data.network ? "" : stock.commodity == null ? ", all commodities" : `, ${shorten(data.commodities[stock.commodity], 24)}`;
  return figure(520, key.bottom, `Stock of ${name}`,
    text(area.left, 15, `${depot ? (data.network ? "Depot" : "Supplier") : "Customer"} ${shorten(name, 30)}${what}`, HEADING),
    bands,
    svg("g", { "pointer-events": "none" },
      area.grid,
      svg("path", { d: pathOf([[0, 0], ...curve, [data.days, 0]].map(place)), fill: PALETTE[0], "fill-opacity": 0.13 }),
      shortages.map((day) =>
        box(x(day + 0.3), area.y(floor), x(0.4) - x(0), area.y(0) - area.y(stock.shortage[day]), ALARM, { class: "shortage" })),
      stock.maximum && dashed(stock.maximum.flatMap((level, day) => [[day, level], [day + 1, level]]).map(place), INK),
      stock.minimum != null && dashed([[0, floor], [data.days, floor]].map(place), PALETTE[1]),
      line(curve.map(place), PALETTE[0], { "stroke-width": data.days > 60 ? 1 : 2 }),
      stock.ending != null && square(...place([data.days, stock.ending]), 4, PALETTE[1]),
      violations.map(({ day, atDelivery }) =>
        cross(...place(atDelivery ? curve[3 * day + 1] : [day + 1, stock.level[day]])))),
    labels,
    key.element);
}

function stockTable({ day: current, site, commodity }) {
  const stock = stockOf(site, commodity);
  const { closedDays } = data.sites[site];
  const [inflow, outflow] = !data.sites[site].depot ? ["Delivered", "Demand"] : [data.network ? "Released" : "Produced", "Shipped"];
  const row = (id, label, values, alarming) =>
    html("tr", { "data-row": id }, html("th", {}, label), values.map((value, day) =>
      html("td", { "data-day": day, class: `${day === current ? "current" : ""} ${alarming && value > 0 ? "broken" : ""}` }, number(value))));
  return [
    row("day", "Day", range(1, data.days + 1)),
    closedDays.length > 0 && html("tr", { "data-row": "closed" }, html("th", {}, "Closed"), range(0, data.days).map((day) =>
      html("td", { "data-day": day, class: day === current ? "current" : null }, closedDays.includes(day) && "closed"))),
    row("inflow", inflow, stock.inflow),
    row("outflow", outflow, stock.outflow),
    stock.shortage.some((value) => value > 0) && row("shortage", data.backorders ? "Backlog" : "Short", stock.shortage, true),
    row("level", "End of day", stock.level),
  ];
}
