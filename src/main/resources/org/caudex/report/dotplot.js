"use strict";
// The dot plot of matches or alignments. Names come from users' files, so they only ever reach the page as text.
const byId = (id) => document.getElementById(id);
const dataOf = (script) => JSON.parse(byId(`${script}-data`).textContent);
// A line is [pen, x, y, width, height, identity], with a negative height on the reverse strand. A piece of a long
// alignment goes on with the last five of these for the whole. Exact matches have no identity, and no scale.
const { x: reference, y: query, lines, pens, scale } = dataOf("dotplot");
const canvas = byId("plot");
// The drawing functions use the context of the canvas that was begun last.
let pen;
// Other scripts of the page add functions here, to draw after the plot whenever its view changes.
const followers = [];
const WIDTH = 960, HEIGHT = 830, LEFT = 80, TOP = 30, SIDE = 730, RIGHT = LEFT + SIDE, BOTTOM = TOP + SIDE;
const MIN_BASES_SHOWN = 40, REACH = 6, BORDER = "#dde2e9", FRAME = "#596273";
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

// Returns the two ends of a line on screen.
function ends([, x, y, width, height]) {
  return [toX(x), toY(y + Math.max(0, -height)), toX(x + width), toY(y + Math.max(0, height))];
}

// Neighbours in the list that have one pen are drawn in one stroke.
function drawLines() {
  for (let index = 0; index < lines.length;) {
    const number = lines[index][0];
    stroke(pens[number].colour, Math.max(2, pens[number].width), () => {
      for (; index < lines.length && lines[index][0] === number; index++) {
        const [x1, y1, x2, y2] = ends(lines[index]);
        if (x2 >= LEFT && x1 <= RIGHT) line(x1, y1, x2 + 0.01, y2);
      }
    });
  }
}

function fill(colour, x, y, width, height) {
  pen.fillStyle = colour;
  pen.fillRect(x, y, width, height);
}

function drawScale() {
  const left = RIGHT + 8, top = BOTTOM + 34, width = 128, shade = width / scale.colours.length;
  text("Identity", left, top - 6, "left");
  scale.colours.forEach((colour, index) => fill(colour, left + index * shade, top, shade + 0.5, 10));
  text(scale.labels[0], left, top + 25, "left");
  text(scale.labels.at(-1), left + width, top + 25, "right");
}

// Traces the borders of the reference's records down to this height, and names the records above the frame.
function referenceRecords(bottom) {
  for (const { name, start, length } of reference.records) {
    const from = Math.max(LEFT, toX(start)), to = Math.min(RIGHT, toX(start + length));
    if (to - from >= 5) [from, to].forEach((x) => line(x, TOP, x, bottom));
    if (to - from >= 28) text(shortened(name, Math.floor((to - from) / 8)), (from + to) / 2, TOP - 8, "center");
  }
}

function drawRecords() {
  stroke(BORDER, 1, () => {
    referenceRecords(BOTTOM);
    for (const { name, start, length } of query.records) {
      const from = Math.min(BOTTOM, toY(start)), to = Math.max(TOP, toY(start + length));
      if (from - to >= 5) [from, to].forEach((y) => line(LEFT, y, RIGHT, y));
      if (from - to >= 13) text(shortened(name, 19), RIGHT + 8, (from + to) / 2 + 4, "left");
    }
  });
}

// Returns the least of 1, 2 or 5 times a power of ten that cuts a span into at most so many steps.
function roundStep(span, steps) {
  const power = 10 ** Math.max(0, Math.floor(Math.log10(span / steps)));
  return [1, 2, 5].map((factor) => factor * power).find((size) => span / size <= steps) ?? 10 * power;
}

// Calls back for round positions in view, and returns the axis's title with its unit.
function forTicks(axis, first, drawTick) {
  const shown = axis.extent * view.share, step = roundStep(shown, 8);
  const [unit, bases] = shown >= 1e6 ? ["Mb", 1e6] : ["kb", 1e3];
  for (let tick = Math.ceil(first / step) * step; tick <= first + shown; tick += step) drawTick(tick, grouped(tick / bases));
  return `${shortened(axis.title, 90)} (${unit})`;
}

function referenceTicks(bottom) {
  text(forTicks(reference, view.x, (tick, label) => {
    line(toX(tick), bottom, toX(tick), bottom + 5);
    text(label, toX(tick), bottom + 20, "center");
  }), LEFT + SIDE / 2, bottom + 48, "center", 14);
}

function uprightTitle(title, middle, size) {
  pen.save();
  pen.translate(14, middle);
  pen.rotate(-Math.PI / 2);
  text(title, 0, 0, "center", size);
  pen.restore();
}

function leftTick(y, label) {
  line(LEFT - 5, y, LEFT, y);
  text(label, LEFT - 9, y + 4, "right");
}

function drawAxes() {
  stroke(FRAME, 1, () => {
    pen.rect(LEFT, TOP, SIDE, SIDE);
    referenceTicks(BOTTOM);
    uprightTitle(forTicks(query, view.y, (tick, label) => leftTick(toY(tick), label)), TOP + SIDE / 2, 14);
  });
}

// Clears a canvas and makes it the one to draw on.
function begin(target, height) {
  const pixels = Math.max(2, devicePixelRatio);
  Object.assign(target, { width: WIDTH * pixels, height: height * pixels });
  pen = target.getContext("2d");
  pen.scale(pixels, pixels);
}

function insideFrame(bottom, drawing) {
  pen.save();
  pen.beginPath();
  pen.rect(LEFT, TOP, SIDE, bottom - TOP);
  pen.clip();
  drawing();
  pen.restore();
}

// The stretch of both axes that is pointed out, or null.
let marked = null;

function drawMark() {
  const [left, right, top, bottom] = [toX(marked.x), toX(marked.x + marked.width), toY(marked.y + marked.height), toY(marked.y)];
  fill("#009e7324", left - 2, TOP, right - left + 4, SIDE);
  fill("#009e7324", LEFT, top - 2, SIDE, bottom - top + 4);
}

function draw() {
  begin(canvas, HEIGHT);
  drawRecords();
  if (marked) insideFrame(BOTTOM, drawMark);
  insideFrame(BOTTOM, drawLines);
  drawAxes();
  if (scale && lines.length) drawScale();
  followers.forEach((follow) => follow());
}

let drawPending = false;

// Zooms to a share of the genomes, and puts the two bases at the point (x, y) as far as the edges allow.
function show(share, baseX, baseY, x, y) {
  view.share = Math.min(1, Math.max(share, MIN_BASES_SHOWN / Math.max(reference.extent, query.extent)));
  const corner = (base, offset, extent) => Math.max(0, Math.min(base - offset / SIDE * extent * view.share, extent * (1 - view.share)));
  view.x = corner(baseX, x - LEFT, reference.extent);
  view.y = corner(baseY, BOTTOM - y, query.extent);
  if (!drawPending) requestAnimationFrame(() => { drawPending = false; draw(); });
  drawPending = true;
}

const zoom = (factor, x = LEFT + SIDE / 2, y = TOP + SIDE / 2) => show(view.share * factor, baseAtX(x), baseAtY(y), x, y);

// Returns the line nearest to the pointer, or null. Of lines that are equally near, the one drawn last wins.
function nearestLine(x, y) {
  let nearest = null, least = REACH;
  for (const each of lines) {
    const [x1, y1, x2, y2] = ends(each), dx = x2 - x1, dy = y2 - y1;
    const along = Math.max(0, Math.min(1, ((x - x1) * dx + (y - y1) * dy) / (dx * dx + dy * dy)));
    const distance = Math.hypot(x1 + along * dx - x, y1 + along * dy - y);
    if (distance <= least) [nearest, least] = [each, distance];
  }
  return nearest;
}

function place(axis, base, length) {
  const record = axis.records.find((each) => base >= each.start && base < each.start + each.length);
  if (!record) return "";
  const start = Math.floor(base - record.start);
  return `${record.name} ${grouped(start)}` + (length ? `–${grouped(start + length)}` : "");
}

const percent = (share) => `${grouped(100 * share)}%`;

function describe(pointerX, pointerY) {
  const nearest = nearestLine(pointerX, pointerY);
  if (!nearest) return `Reference: ${place(reference, baseAtX(pointerX))}\nQuery: ${place(query, baseAtY(pointerY))}`;
  const isPiece = nearest.length > 6, [x, y, width, height, identity] = nearest.slice(isPiece ? 6 : 1);
  return `${height < 0 ? "Reverse" : "Forward"} ${scale ? "alignment" : "match"} of ${grouped(width)} bases\n` +
    (scale ? `Identity: ${percent(identity)}${isPiece ? `, here ${percent(nearest[5])}` : ""}\n` : "") +
    `Reference: ${place(reference, x, width)}\nQuery: ${place(query, y, Math.abs(height))}`;
}

function pointOf(event) {
  const box = event.target.getBoundingClientRect(), points = WIDTH / box.width;
  return [(event.clientX - box.left) * points, (event.clientY - box.top) * points];
}

// Shows words beside the pointer, or nothing if there are none.
function tell(event, words) {
  const label = Object.assign(byId("pointer"), { hidden: !words, textContent: words });
  label.style.left = `${Math.min(event.clientX + 14, innerWidth - label.offsetWidth - 20)}px`;
  label.style.top = `${Math.min(event.clientY + 14, innerHeight - label.offsetHeight - 4)}px`;
}

const isInside = (x, y) => x >= LEFT && x <= RIGHT && y >= TOP && y <= BOTTOM;
let grabbed = null;

canvas.onpointerdown = (event) => {
  const [x, y] = pointOf(event);
  grabbed = [baseAtX(x), baseAtY(y)];
};
canvas.onpointermove = (event) => {
  const [x, y] = pointOf(event);
  if (grabbed && event.buttons) show(view.share, ...grabbed, x, y);
  tell(event, !event.buttons && isInside(x, y) ? describe(x, y) : "");
};
canvas.onpointerleave = (event) => { tell(event, ""); grabbed = null; };
canvas.addEventListener("wheel", (event) => {
  if (!isInside(...pointOf(event))) return;
  event.preventDefault();
  zoom(event.deltaY < 0 ? 0.8 : 1.25, ...pointOf(event));
}, { passive: false });
byId("in").onclick = () => zoom(0.5);
byId("out").onclick = () => zoom(2);
byId("reset").onclick = () => { marked = null; zoom(Infinity); };
draw();
