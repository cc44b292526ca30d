// Elements, numbers, axes and legends. Text enters the page only as text nodes, and a figure carries
// its style in attributes, so that it stands alone when saved.

const data = JSON.parse(document.getElementById("data").textContent);

// From the palettes of Okabe and Ito and of Tol. Vermilion is kept for trouble, and always comes
// with a shape of its own.
const PALETTE = ["#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#332288", "#999933", "#882255"];
const ALARM = "#d55e00";
const INK = "#1c2733";
const MUTED = "#5b6875";
const FAINT = "#b4bec8";
const GRID = "#e9edf1";
const CURRENT = "#eaf3f9";

function fill(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (value != null) element.setAttribute(name, typeof value === "number" ? +value.toFixed(2) : value);
  }
  for (const child of children.flat(Infinity)) {
    // XML cannot hold control characters, so one in a name would spoil a saved figure.
    if (child instanceof Node) element.append(child);
    else if (child != null && child !== false) element.append(String(child).replace(/[\0-\x1f\ufffe\uffff]/g, " "));
  }
  return element;
}

const html = (tag, attributes, ...children) => fill(document.createElement(tag), attributes, children);
const svg = (tag, attributes, ...children) =>
  fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
const byId = (id) => document.getElementById(id);

function show(id, ...children) {
  byId(id).replaceChildren();
  fill(byId(id), {}, children);
}

const range = (from, to) => Array.from({ length: to - from }, (_, i) => from + i);
const sum = (values) => values.reduce((a, b) => a + b, 0);
const extent = (values) =>
  values.reduce(([low, high], value) => [Math.min(low, value), Math.max(high, value)], [Infinity, -Infinity]);
const NUMBERS = new Intl.NumberFormat("en-US", { maximumFractionDigits: 6 });
const number = (value) => NUMBERS.format(value + 0);
const percent = (share, decimals = 0) => `${(100 * share).toFixed(decimals)}%`;
const count = (n, noun) => `${number(n)} ${noun}${n === 1 ? "" : "s"}`;
const shorten = (name, most) => ([...name].length > most ? [...name].slice(0, most - 1).join("") + "…" : name);
const dayName = (day) => `Day ${day + 1}${data.labels.days[day] ? `, ${data.labels.days[day]}` : ""}`;
const loadShare = (route) => route.load / (route.capacity || 1);
const FONT = "Helvetica, Arial, sans-serif";
const ruler = Object.assign(document.createElement("canvas").getContext("2d"), { font: `100px ${FONT}` });
const textWidth = (words, size = 12) => (ruler.measureText(words).width * size) / 100;

function figure(width, height, description, ...children) {
  return svg(
    "svg",
    {
      viewBox: `0 0 ${width} ${height}`, width, height, role: "img", "aria-label": description,
      "font-family": FONT, "font-size": 12,
    },
    svg("rect", { width, height, fill: "white" }),
    children,
  );
}

const text = (x, y, words, style = {}) => svg("text", { x, y, fill: MUTED, ...style }, words);
const MIDDLE = { "text-anchor": "middle" };
const END = { "text-anchor": "end" };
const HEADING = { fill: INK, "font-size": 13, "font-weight": "bold" };
const pathOf = (points) => "M" + points.map(([x, y]) => `${x.toFixed(1)} ${y.toFixed(1)}`).join("L");
const line = (points, stroke, style = {}, ...children) =>
  svg("path", { d: pathOf(points), fill: "none", stroke, "stroke-linejoin": "round", ...style }, children);
const dashed = (points, stroke) => line(points, stroke, { "stroke-dasharray": "5 4", "stroke-width": 1.2 });
const box = (x, y, width, height, colour, style = {}, ...children) =>
  svg("rect", { x, y, width, height, fill: colour, ...style }, children);
const tip = (words) => svg("title", {}, words);

/** The mark of a violation. */
const cross = (x, y, size = 5) =>
  svg("path", {
    class: "violation", stroke: ALARM, "stroke-width": size / 2, "stroke-linecap": "round",
    d: pathOf([[x - size, y - size], [x + size, y + size]]) + pathOf([[x - size, y + size], [x + size, y - size]]),
  });

/** The mark of a shortage that the rules allow. */
const triangle = (x, y, size, style = {}, ...children) =>
  svg("path", {
    d: pathOf([[x - size, y - size * 0.7], [x + size, y - size * 0.7], [x, y + size]]) + "Z", fill: ALARM, ...style,
  }, children);

const scale = (low, high, from, to) => (value) => from + ((value - low) / (high - low || 1)) * (to - from);

/** Round values within an interval, about as many as asked for. */
function ticks(low, high, wanted, leastStep = 0) {
  const rough = Math.max((high - low) / wanted, leastStep) || 1;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * [1, 2, 5, 10].find((multiple) => multiple * power >= rough * 0.999);
  return range(Math.ceil(low / step - 1e-9), Math.floor(high / step + 1e-9) + 1).map((i) => i * step);
}

/** A plot area with a labelled vertical axis, as far from the left as its labels need. */
function frame(width, top, bottom, low, high, label = number) {
  const values = ticks(low, high, 6);
  const left = 12 + Math.max(...values.map((value) => textWidth(label(value))));
  const right = width - 10;
  const y = scale(low, high, bottom, top);
  const grid = values.map((value) => [
    line([[left, y(value)], [right, y(value)]], GRID),
    text(left - 6, y(value) + 4, label(value), END),
  ]);
  return { left, right, top, bottom, y, grid };
}

/** Day d spans x(d) to x(d + 1). The bands choose a day on a click, and are left out when saved. */
function dayAxis(area, current) {
  const x = scale(0, data.days, area.left, area.right);
  const bands = range(0, data.days).map((day) =>
    box(x(day), area.top, x(1) - x(0), area.bottom - area.top, day === current ? CURRENT : "transparent", {
      "data-day": day, class: "screen",
    }));
  const labels = ticks(1, data.days, 14, 1).map((day) => text(x(day - 0.5), area.bottom + 15, day, MIDDLE));
  return { x, bands, labels: [labels, text((area.left + area.right) / 2, area.bottom + 30, "Day", MIDDLE)] };
}

/** Entries are a label and a function that draws its mark at a point. They wrap within the width. */
function legend(left, top, width, entries) {
  let [x, y] = [left, top];
  const items = entries.filter(Boolean).map(([label, mark]) => {
    const needed = textWidth(label) + 38;
    if (x + needed - 14 > left + width) [x, y] = [left, y + 18];
    x += needed;
    return [mark(x - needed + 8, y - 4), text(x - needed + 21, y, label)];
  });
  return { element: svg("g", { class: "legend" }, items), bottom: y + 8 };
}

const strokeMark = (colour) => (x, y) => line([[x - 8, y], [x + 8, y]], colour, { "stroke-width": 2.5 });
const dashMark = (colour) => (x, y) => dashed([[x - 8, y], [x + 8, y]], colour);

function save(id) {
  const copy = byId(id).firstChild.cloneNode(true);
  copy.querySelectorAll(".screen").forEach((element) => element.remove());
  const source = '<?xml version="1.0" encoding="UTF-8"?>\n' + new XMLSerializer().serializeToString(copy);
  const address = URL.createObjectURL(new Blob([source], { type: "image/svg+xml" }));
  html("a", { href: address, download: `${data.title}-${id}.svg` }).click();
  setTimeout(() => URL.revokeObjectURL(address), 60000);
}
