"use strict";
// The heat map of all pairs. Its data is the lower triangle of the matrix, already in clustered order.
{
  const part = (name) => document.getElementById("heatmap" + name);
  const { names, triangle, highIsSimilar, millionths, missing } = JSON.parse(part("-data").textContent);
  const canvas = part(""), pen = canvas.getContext("2d"), pointer = document.getElementById("pointer"), count = names.length;
  const WIDTH = 940, MAX_LABEL = 200, MAX_CELL = 72, NAMED_CELL = 10, NUMBERED_CELL = 40, MAX_PIXELS = 12000;
  const RAMP = [[255, 247, 204], [127, 205, 187], [34, 124, 184], [12, 36, 100]], GREY = [213, 213, 213], INK = "#1d2430";
  const valueAt = (row, column) => triangle[Math.max(row, column)][Math.min(row, column)];
  const shown = (value, decimals = 2) => millionths ? (value / 1e4).toFixed(decimals) + "%" : value.toLocaleString("en-US");

  const known = triangle.flat().filter((value) => value !== null);
  const low = known.reduce((a, b) => Math.min(a, b), known[0] ?? 0), high = known.reduce((a, b) => Math.max(a, b), low);
  const [far, near] = highIsSimilar ? [low, high] : [high, low];
  const likeness = (value) => far === near ? 1 : (value - far) / (near - far);
  const colour = (value) => {
    if (value === null) return GREY;
    const at = likeness(value) * (RAMP.length - 1), step = Math.min(RAMP.length - 2, Math.floor(at));
    return RAMP[step].map((from, i) => Math.round(from + (at - step) * (RAMP[step + 1][i] - from)));
  };

  // A long name loses its middle. Where that makes names look alike, they are shown from where they start to differ.
  const MAX_LETTERS = 28, CONTEXT = 6;
  const shortened = names.map((name) => name.length > MAX_LETTERS ? name.slice(0, 14) + "…" + name.slice(-13) : name);
  const labels = shortened.map((label, i) => {
    const name = names[i], alike = names.filter((_, other) => shortened[other] === label);
    if (alike.length === 1) return label;
    let shared = 0;
    while (shared < name.length && alike.every((other) => other[shared] === name[shared])) shared++;
    const from = Math.max(0, shared - CONTEXT), to = from + MAX_LETTERS - 2;
    return (from ? "…" : "") + name.slice(from, to) + (to < name.length ? "…" : "");
  });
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
    pen.fillStyle = `rgb(${colour(value)})`;
    pen.fillRect(x, y, cell - 1, cell - 1);
    if (cell >= NUMBERED_CELL && value !== null) {
      pen.fillStyle = likeness(value) > 0.55 ? "#fff" : INK;
      pen.fillText(shown(value), x + cell / 2, y + cell / 2, cell - 6);
    }
  };

  // Small cells are the pixels of one image, since millions of rectangles would take seconds to draw.
  let image;
  const drawImage = () => {
    if (!image) {
      const pixels = new ImageData(count, count);
      pixels.data.fill(255);
      triangle.forEach((values, row) => values.forEach((value, column) => {
        const rgb = colour(value);
        pixels.data.set(rgb, 4 * (row * count + column));
        pixels.data.set(rgb, 4 * (column * count + row));
      }));
      image = Object.assign(document.createElement("canvas"), { width: count, height: count });
      image.getContext("2d").putImageData(pixels, 0, 0);
    }
    pen.imageSmoothingEnabled = cell < 1;
    pen.drawImage(image, margin, margin, count * cell, count * cell);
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
    if (cell < 2 * NAMED_CELL) drawImage();
    else names.forEach((_, row) => names.forEach((_, column) => drawCell(row, column)));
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
  part("-scale").style.background = far === near ? `rgb(${colour(near)})` : `linear-gradient(to right, ${RAMP.map((rgb) => `rgb(${rgb})`)})`;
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
