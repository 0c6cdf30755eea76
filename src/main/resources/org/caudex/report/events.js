"use strict";
// The table of structural events. Only the rows in view are elements, so that a hundred thousand sort at once.
{
  // An event has the table's columns: kind, length, and record, start and end in the reference and in the query.
  // Its last value is 1 if only one of its junctions was seen.
  const { events } = dataOf("events");
  const KIND = 0, LENGTH = 1, REFERENCE = 2, QUERY = 5, PARTIAL = 8, ROWS = 15, MIN_BASES_AROUND = 5000;
  const table = byId("events"), headings = [...table.tHead.rows[0].cells];
  const byName = (axis) => new Map(axis.records.map((record, number) => [record.name, { ...record, number }]));
  const referenceRecord = byName(reference), queryRecord = byName(query);
  let chosen = events, first = 0;

  // Records sort as their file has them, and then by the start.
  const byPlace = (column, records) => (one, other) =>
    records.get(one[column]).number - records.get(other[column]).number || one[column + 1] - other[column + 1];
  const byValue = (column) => (one, other) => (one[column] > other[column]) - (one[column] < other[column]);
  const orders = { [REFERENCE]: byPlace(REFERENCE, referenceRecord), [QUERY]: byPlace(QUERY, queryRecord) };

  const showInPlot = ([, , referenceName, start, end, queryName, queryStart, queryEnd]) => {
    const x = referenceRecord.get(referenceName).start + start, width = end - start;
    const y = queryRecord.get(queryName).start + queryStart, height = queryEnd - queryStart;
    const around = Math.max(3 * width, 3 * height, MIN_BASES_AROUND);
    marked = { x, y, width, height };
    show(around / Math.min(reference.extent, query.extent), x + width / 2, y + height / 2, LEFT + SIDE / 2, TOP + SIDE / 2);
    canvas.scrollIntoView({ block: "center" });
  };

  const rowOf = (event) => {
    const row = Object.assign(document.createElement("tr"), { tabIndex: 0, onclick: () => showInPlot(event) });
    row.onkeydown = ({ key }) => { if (key === "Enter") showInPlot(event); };
    event.slice(0, PARTIAL).forEach((value, column) =>
      Object.assign(row.insertCell(), { textContent: grouped(value), title: value, className: headings[column].className }));
    if (event[PARTIAL]) row.cells[KIND].textContent += " (one junction)";
    return row;
  };

  const showRows = (from) => {
    first = from;
    const rows = chosen.slice(first, first + ROWS);
    table.tBodies[0].replaceChildren(...rows.map(rowOf));
    byId("range").textContent = `${grouped(first + 1)}–${grouped(first + rows.length)} of ${grouped(chosen.length)}`;
    byId("previous").disabled = first === 0;
    byId("next").disabled = first + ROWS >= chosen.length;
  };

  const filter = () => {
    const kind = byId("kind").value;
    chosen = events.filter((event) => !kind || event[KIND] === kind);
    showRows(0);
  };

  // The first click on a heading puts the longest or the lowest first, and the next turns the order round.
  const sortBy = (column) => {
    const before = headings[column].getAttribute("aria-sort"), order = orders[column] ?? byValue(column);
    const descending = before ? before === "ascending" : column === LENGTH;
    headings.forEach((heading) => heading.removeAttribute("aria-sort"));
    headings[column].setAttribute("aria-sort", descending ? "descending" : "ascending");
    events.sort(descending ? (one, other) => order(other, one) : order);
    filter();
  };

  const counts = new Map();
  for (const [kind] of events) counts.set(kind, (counts.get(kind) ?? 0) + 1);
  for (const kind of [...counts.keys()].sort()) byId("kind").add(new Option(`${kind} (${grouped(counts.get(kind))})`, kind));
  headings.forEach((heading, column) => { heading.onclick = () => sortBy(column); });
  byId("kind").onchange = filter;
  byId("previous").onclick = () => showRows(first - ROWS);
  byId("next").onclick = () => showRows(first + ROWS);
  sortBy(LENGTH);
}
