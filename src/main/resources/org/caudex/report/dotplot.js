"use strict";
// The dot plot of a comparison. Names come from users' files, so they only ever reach the page as text.
const byId = (id) => document.getElementById(id);
const { x: reference, y: query, matches } = JSON.parse(byId("data").textContent);
const canvas = byId("plot");
const pen = canvas.getContext("2d");
const WIDTH = 960, HEIGHT = 830, LEFT = 80, TOP = 30, SIDE = 730, RIGHT = LEFT + SIDE, BOTTOM = TOP + SIDE;
const FORWARD = "#0072b2", REVERSE = "#d55e00", MIN_BASES_SHOWN = 40, REACH = 6;
// The lower left corner in bases, and the share of both genomes that is shown.
const view = { x: 0, y: 0, share: 1 };
const toX = (base) => LEFT + (base - view.x) / (reference.extent * view.share) * SIDE;
const toY = (base) => BOTTOM - (base - view.y) / (query.extent * view.share) * SIDE;
const baseAtX = (x) => view.x + (x - LEFT) / SIDE * reference.extent * view.share;
const baseAtY = (y) => view.y + (BOTTOM - y) / SIDE * query.extent * view.share;
const grouped = (number) => number.toLocaleString("en-US", { maximumFractionDigits: 6 });

function line(x1, y1, x2, y2) {
  pen.moveTo(x1, y1);
  pen.lineTo(x2, y2);
}

function stroke(colour, width, trace) {
  pen.beginPath();
  trace();
  Object.assign(pen, { strokeStyle: colour, lineWidth: width, lineCap: "round" }).stroke();
}

function text(words, x, y, align, size = 12) {
  Object.assign(pen, { font: `${size}px system-ui, sans-serif`, textAlign: align, fillStyle: "#1d2430" });
  pen.fillText(words, x, y);
}

const shortened = (name, most) => name.length > most ? name.slice(0, most - 1) + "…" : name;

// The two ends on screen of the match whose three numbers start at this index.
function ends(index) {
  const [x, y, signed] = [matches[index], matches[index + 1], matches[index + 2]];
  return [toX(x), toY(y + Math.max(0, -signed)), toX(x + Math.abs(signed)), toY(y + Math.max(0, signed))];
}

function drawMatches(colour, sign) {
  stroke(colour, 2, () => {
    for (let index = 0; index < matches.length; index += 3) {
      const [x1, y1, x2, y2] = ends(index);
      if (Math.sign(matches[index + 2]) === sign && x2 >= LEFT && x1 <= RIGHT) line(x1, y1, x2 + 0.01, y2);
    }
  });
}

function drawRecords() {
  stroke("#dde2e9", 1, () => {
    for (const { name, start, length } of reference.records) {
      const from = Math.max(LEFT, toX(start)), to = Math.min(RIGHT, toX(start + length));
      if (to - from >= 5) [from, to].forEach((x) => line(x, TOP, x, BOTTOM));
      if (to - from >= 28) text(shortened(name, Math.floor((to - from) / 8)), (from + to) / 2, TOP - 8, "center");
    }
    for (const { name, start, length } of query.records) {
      const from = Math.min(BOTTOM, toY(start)), to = Math.max(TOP, toY(start + length));
      if (from - to >= 5) [from, to].forEach((y) => line(LEFT, y, RIGHT, y));
      if (from - to >= 13) text(shortened(name, 19), RIGHT + 8, (from + to) / 2 + 4, "left");
    }
  });
}

// Calls back for round positions in view, and returns the axis's title with its unit.
function forTicks(axis, first, drawTick) {
  const shown = axis.extent * view.share, power = 10 ** Math.max(0, Math.floor(Math.log10(shown / 8)));
  const step = [1, 2, 5, 10].map((factor) => factor * power).find((size) => shown / size <= 8);
  const [unit, bases] = shown >= 1e6 ? ["Mb", 1e6] : ["kb", 1e3];
  for (let tick = Math.ceil(first / step) * step; tick <= first + shown; tick += step) drawTick(tick, grouped(tick / bases));
  return `${shortened(axis.title, 90)} (${unit})`;
}

function drawAxes() {
  stroke("#596273", 1, () => {
    pen.rect(LEFT, TOP, SIDE, SIDE);
    text(forTicks(reference, view.x, (tick, label) => {
      line(toX(tick), BOTTOM, toX(tick), BOTTOM + 5);
      text(label, toX(tick), BOTTOM + 20, "center");
    }), LEFT + SIDE / 2, BOTTOM + 48, "center", 14);
    const title = forTicks(query, view.y, (tick, label) => {
      line(LEFT - 5, toY(tick), LEFT, toY(tick));
      text(label, LEFT - 9, toY(tick) + 4, "right");
    });
    pen.save();
    pen.translate(14, TOP + SIDE / 2);
    pen.rotate(-Math.PI / 2);
    text(title, 0, 0, "center", 14);
    pen.restore();
  });
}

function draw() {
  const scale = Math.max(2, devicePixelRatio);
  Object.assign(canvas, { width: WIDTH * scale, height: HEIGHT * scale });
  pen.scale(scale, scale);
  drawRecords();
  pen.save();
  pen.beginPath();
  pen.rect(LEFT, TOP, SIDE, SIDE);
  pen.clip();
  drawMatches(FORWARD, 1);
  drawMatches(REVERSE, -1);
  pen.restore();
  drawAxes();
}

let drawPending = false;

// Shows so much, with a base of each genome at a point of the screen as far as the edges allow.
function show(share, baseX, baseY, x, y) {
  view.share = Math.min(1, Math.max(share, MIN_BASES_SHOWN / Math.max(reference.extent, query.extent)));
  const corner = (base, offset, extent) => Math.max(0, Math.min(base - offset / SIDE * extent * view.share, extent * (1 - view.share)));
  view.x = corner(baseX, x - LEFT, reference.extent);
  view.y = corner(baseY, BOTTOM - y, query.extent);
  if (!drawPending) requestAnimationFrame(() => { drawPending = false; draw(); });
  drawPending = true;
}

const zoom = (factor, x = LEFT + SIDE / 2, y = TOP + SIDE / 2) => show(view.share * factor, baseAtX(x), baseAtY(y), x, y);

function nearestMatch(x, y) {
  let nearest = -1, least = REACH;
  for (let index = 0; index < matches.length; index += 3) {
    const [x1, y1, x2, y2] = ends(index), dx = x2 - x1, dy = y2 - y1;
    const along = Math.max(0, Math.min(1, ((x - x1) * dx + (y - y1) * dy) / (dx * dx + dy * dy)));
    const distance = Math.hypot(x1 + along * dx - x, y1 + along * dy - y);
    if (distance < least) [nearest, least] = [index, distance];
  }
  return nearest;
}

function place(axis, base, length) {
  const record = axis.records.find((each) => base >= each.start && base < each.start + each.length);
  if (!record) return "";
  const start = Math.floor(base - record.start);
  return `${record.name} ${grouped(start)}` + (length ? `–${grouped(start + length)}` : "");
}

function describe(x, y) {
  const index = nearestMatch(x, y);
  if (index < 0) return `Reference: ${place(reference, baseAtX(x))}\nQuery: ${place(query, baseAtY(y))}`;
  const length = Math.abs(matches[index + 2]);
  return `${matches[index + 2] < 0 ? "Reverse" : "Forward"} match of ${grouped(length)} bases\n` +
    `Reference: ${place(reference, matches[index], length)}\nQuery: ${place(query, matches[index + 1], length)}`;
}

function pointOf(event) {
  const box = canvas.getBoundingClientRect();
  return [(event.clientX - box.left) * WIDTH / box.width, (event.clientY - box.top) * HEIGHT / box.height];
}

const isInside = (x, y) => x >= LEFT && x <= RIGHT && y >= TOP && y <= BOTTOM;
let grabbed = null;

canvas.onpointerdown = (event) => {
  const [x, y] = pointOf(event);
  grabbed = [baseAtX(x), baseAtY(y)];
};
canvas.onpointermove = (event) => {
  const [x, y] = pointOf(event), label = byId("pointer");
  if (grabbed && event.buttons) show(view.share, ...grabbed, x, y);
  label.hidden = Boolean(event.buttons) || !isInside(x, y);
  if (label.hidden) return;
  label.textContent = describe(x, y);
  label.style.left = `${Math.min(event.clientX + 14, innerWidth - label.offsetWidth - 20)}px`;
  label.style.top = `${event.clientY + 14}px`;
};
canvas.onpointerleave = () => { byId("pointer").hidden = true; grabbed = null; };
canvas.addEventListener("wheel", (event) => {
  if (!isInside(...pointOf(event))) return;
  event.preventDefault();
  zoom(event.deltaY < 0 ? 0.8 : 1.25, ...pointOf(event));
}, { passive: false });
byId("in").onclick = () => zoom(0.5);
byId("out").onclick = () => zoom(2);
byId("reset").onclick = () => zoom(Infinity);
draw();
