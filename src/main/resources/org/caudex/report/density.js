"use strict";
// The variants along the reference, as bars that follow the view of dotplot.js.
{
  const { binLength, snps, indels, aligned } = dataOf("density");
  const chart = byId("density"), CHART_HEIGHT = 270, BASE = 210, STRIP = 24, MAX_BARS = 250, MAX_TICKS = 5;
  let bars = [];

  // Joins the bins in view into bars of a round number of bases, and returns that number.
  const joinBins = () => {
    const shown = reference.extent * view.share, bins = roundStep(shown / binLength, MAX_BARS), length = bins * binLength;
    const sum = (counts, bar) => counts.slice(bar * bins, (bar + 1) * bins).reduce((all, count) => all + count, 0);
    bars = [];
    for (let bar = Math.floor(view.x / length); bar * length < view.x + shown; bar++) {
      const start = bar * length, end = Math.min(start + length, reference.extent);
      bars.push({ start, end, snps: sum(snps, bar), indels: sum(indels, bar), bare: 1 - sum(aligned, bar) / (end - start) });
    }
    return length;
  };

  // The share of a bar's bases that is not aligned hangs in a strip above the counts.
  const drawBar = (bar, perVariant) => {
    const x = toX(bar.start), width = toX(bar.end) - x + 0.3;
    fill("#aab3c0", x, TOP, width, bar.bare * STRIP);
    fill("#0072b2", x, BASE, width, -bar.snps * perVariant);
    fill("#d55e00", x, BASE - bar.snps * perVariant, width, -bar.indels * perVariant);
  };

  const drawDensity = () => {
    const length = joinBins(), most = Math.max(1, ...bars.map((bar) => bar.snps + bar.indels));
    const perVariant = (BASE - TOP - STRIP) / (1.05 * most), step = roundStep(most, MAX_TICKS);
    begin(chart, CHART_HEIGHT);
    stroke(BORDER, 1, () => referenceRecords(BASE));
    insideFrame(BASE, () => bars.forEach((bar) => drawBar(bar, perVariant)));
    stroke(FRAME, 1, () => {
      pen.rect(LEFT, TOP, SIDE, BASE - TOP);
      line(LEFT, TOP + STRIP, RIGHT, TOP + STRIP);
      text("Not aligned, 0–100%", RIGHT + 8, TOP + 16, "left");
      referenceTicks(BASE);
      for (let count = 0; count <= most; count += step) leftTick(BASE - count * perVariant, grouped(count));
    });
    const [unit, bases] = length >= 1e6 ? ["Mb", 1e6] : length >= 1e3 ? ["kb", 1e3] : ["bp", 1];
    uprightTitle(`Variants per ${length / bases} ${unit}`, (TOP + STRIP + BASE) / 2, 14);
  };

  chart.onpointermove = (event) => {
    const [x, y] = pointOf(event), base = baseAtX(x);
    const bar = isInside(x, y) && y <= BASE && bars.find(({ start, end }) => base >= start && base < end);
    tell(event, !bar ? "" : `${grouped(bar.end - bar.start)} bases from ${place(reference, bar.start)}\n` +
      `SNPs: ${grouped(bar.snps)}\nIndels: ${grouped(bar.indels)}\nAligned: ${(100 * (1 - bar.bare)).toFixed(1)}%`);
  };
  chart.onpointerleave = (event) => tell(event, "");
  followers.push(drawDensity);
  drawDensity();
}
