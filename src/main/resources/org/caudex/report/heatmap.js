"use strict";
// The heat map of all pairs. Its data is the lower triangle of the matrix, already in clustered order.
{
  const part = (name) => document.getElementById("heatmap" + name);
  const { names, triangle, highIsSimilar, millionths, missing } = JSON.parse(part("-data").textContent);
  const canvas = part(""), pen = canvas.getContext("2d"), pointer = document.getElementById("pointer"), count = names.length;
  const WIDTH = 940, MAX_LABEL = 200, MAX_CELL = 72, NAMED_CELL = 10, NUMBERED_CELL = 40, MAX_PIXELS = 12000;
  const RAMP = [[255, 247, 204], [127, 205, 187], [34, 124, 184], [12, 36, 100]], INK = "#1d2430";
  const valueAt = (row, column) => triangle[Math.max(row, column)][Math.min(row, column)];
  const shown = (value, decimals = 2) => millionths ? (value / 1e4).toFixed(decimals) + "%" : value.toLocaleString("en-US");

  const known = triangle.flat().filter((value) => value !== null);
  const low = known.reduce((a, b) => Math.min(a, b), known[0] ?? 0), high = known.reduce((a, b) => Math.max(a, b), low);
  const [far, near] = highIsSimilar ? [low, high] : [high, low];
  const likeness = (value) => far === near ? 1 : (value - far) / (near - far);
  const colour = (value) => {
    if (value === null) return "#d5d5d5";
    const at = likeness(value) * (RAMP.length - 1), step = Math.min(RAMP.length - 2, Math.floor(at));
    return `rgb(${RAMP[step].map((from, i) => Math.round(from + (at - step) * (RAMP[step + 1][i] - from)))})`;
  };

  // A long name loses its middle, since the names of isolates often differ only at one end.
  const labels = names.map((name) => name.length > 28 ? name.slice(0, 14) + "…" + name.slice(-13) : name);
  pen.font = "13px system-ui, sans-serif";
  const labelRoom = Math.ceil(Math.min(MAX_LABEL, Math.max(...labels.map((label) => pen.measureText(label).width)))) + 8;
  const fitsNames = labelRoom + count * NAMED_CELL <= WIDTH;
  let enlarged = false, margin, cell;

  const drawNames = () => {
    pen.font = `${Math.min(13, cell)}px system-ui, sans-serif`;
    pen.fillStyle = INK;
    labels.forEach((label, i) => {
      const middle = margin + (i + 0.5) * cell;
      pen.textAlign = "right";
      pen.fillText(label, margin - 6, middle, MAX_LABEL);
      pen.save();
      pen.rotate(-Math.PI / 2);
      pen.textAlign = "left";
      pen.fillText(label, 6 - margin, middle, MAX_LABEL);
      pen.restore();
    });
  };

  const drawCell = (row, column) => {
    const value = valueAt(row, column), x = margin + column * cell, y = margin + row * cell;
    const size = cell >= 2 * NAMED_CELL ? cell - 1 : Math.ceil(cell);
    pen.fillStyle = colour(value);
    pen.fillRect(Math.floor(x), Math.floor(y), size, size);
    if (cell >= NUMBERED_CELL && value !== null) {
      pen.fillStyle = likeness(value) > 0.55 ? "#fff" : INK;
      pen.fillText(shown(value), x + cell / 2, y + cell / 2, cell - 6);
    }
  };

  const draw = () => {
    margin = fitsNames || enlarged ? labelRoom : 0;
    cell = enlarged ? NAMED_CELL : Math.min(MAX_CELL, (WIDTH - margin) / count);
    if (margin) cell = Math.floor(cell);
    const side = Math.round(margin + count * cell), scale = Math.min(devicePixelRatio, MAX_PIXELS / side);
    canvas.width = canvas.height = side * scale;
    canvas.style.width = canvas.style.height = side + "px";
    pen.scale(scale, scale);
    pen.textBaseline = "middle";
    pen.textAlign = "center";
    pen.font = "13px system-ui, sans-serif";
    names.forEach((_, row) => names.forEach((_, column) => drawCell(row, column)));
    if (margin) drawNames();
  };

  canvas.onpointermove = (event) => {
    const box = canvas.getBoundingClientRect();
    const [row, column] = [event.clientY - box.top, event.clientX - box.left].map((at) => Math.floor((at - margin) / cell));
    pointer.hidden = Math.min(row, column) < 0 || Math.max(row, column) >= count;
    if (pointer.hidden) return;
    const value = valueAt(row, column);
    pointer.textContent = `${names[row]}\n${names[column]}\n${value === null ? missing : shown(value, 4)}`;
    pointer.style.left = Math.min(event.clientX + 14, innerWidth - pointer.offsetWidth - 20) + "px";
    pointer.style.top = Math.min(event.clientY + 14, innerHeight - pointer.offsetHeight - 4) + "px";
  };
  canvas.onpointerleave = () => { pointer.hidden = true; };

  part("-far").textContent = shown(far);
  part("-near").textContent = shown(near);
  part("-scale").style.background = far === near ? colour(near) : `linear-gradient(to right, ${RAMP.map((rgb) => `rgb(${rgb})`)})`;
  part("-missing").append(missing);
  part("-missing").hidden = known.length === count * (count + 1) / 2;
  part("-zoom").hidden = fitsNames;
  part("-zoom").onclick = () => {
    enlarged = !enlarged;
    part("-zoom").textContent = enlarged ? "Fit to the page" : "Enlarge to show names";
    draw();
  };
  draw();
}
