// The scatter plot of any two solvers. It builds on runs.js.
"use strict";

const COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#333333"];
const SYMBOLS = ["circle", "square", "diamond", "triangle-up", "triangle-down", "cross", "x", "star", "pentagon"];
const SHORTEST = 0.001; // A logarithmic axis has no zero.
const UNSOLVED = 3 * data.limit; // far enough out for its label to clear that of the limit

// Plotly reads tags and entities in every label.
const asText = (name) => name.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
const position = (run) => (run.solved ? Math.max(run.cpu_time, SHORTEST) : UNSOLVED);
const ending = (run) => (run.cpu_time === null ? run.status : `${run.status}, ${run.cpu_time.toFixed(2)} s`);
const outcome = (run) => `${asText(run.solver)}: ${ending(run)}`;
const groups = [...new Set(data.groups)].sort();
const groupOf = new Map(data.families.map((family, place) => [family, data.groups[place]]));

function pairedRuns(across, up, family) {
  const attempts = (solver) =>
    runs.filter(
      (run) =>
        run.counts && run.solver === solver && run.status !== "unsupported" && (family ?? run.family) === run.family,
    );
  const upwards = new Map(attempts(up).map((run) => [run.instance, run]));
  return attempts(across).flatMap((x) => (upwards.has(x.instance) ? [{ x, y: upwards.get(x.instance) }] : []));
}

function familyTraces(pairs) {
  return groups.flatMap((group, index) => {
    const points = pairs.filter(({ x }) => groupOf.get(x.family) === group);
    if (!points.length) return [];
    return {
      type: "scatter",
      mode: "markers",
      name: asText(group || "(none)"),
      x: points.map(({ x }) => position(x)),
      y: points.map(({ y }) => position(y)),
      customdata: points.map(({ x }) => x.row),
      hovertext: points.map(({ x, y }) => [asText(x.instance), outcome(x), outcome(y)].join("<br>")),
      hoverinfo: "text",
      marker: { color: COLOURS[index % COLOURS.length], symbol: SYMBOLS[index % SYMBOLS.length], size: 8, opacity: 0.75 },
    };
  });
}

// In a narrow window the legend goes below, and the plot keeps the whole width.
function frame(entries) {
  const width = byId("scatter").clientWidth;
  if (width > 700) return { width, height: 608, margin: { t: 30 } };
  const [side, below] = [width - 110, 75];
  return {
    width,
    height: 30 + side + below + 20 * entries + 20,
    margin: { t: 30, l: 80, r: 30, b: below + 20 * entries + 20, autoexpand: false },
    legend: { x: -70 / side, xanchor: "left", y: -below / side, yanchor: "top", maxheight: 20 * entries + 20 },
  };
}

function layout(across, up, pairs) {
  const quickest = pairs.reduce((least, { x, y }) => Math.min(least, position(x), position(y)), data.limit / 10);
  const [low, high] = [quickest / 1.4, UNSOLVED * 1.4];
  const steps = high / low > 1000 || byId("scatter").clientWidth < 500 ? [1] : [1, 2, 5];
  const ticks = [-3, -2, -1, 0, 1, 2, 3, 4, 5]
    .flatMap((power) => steps.map((step) => Number(`${step}e${power}`)))
    .filter((tick) => tick <= data.limit / (byId("scatter").clientWidth < 500 ? 2 : 1));
  const axis = (solver) => ({
    title: { text: `${asText(solver)}, CPU seconds` },
    type: "log",
    range: [Math.log10(low), Math.log10(high)],
    tickvals: [...ticks, UNSOLVED],
    ticktext: [...ticks.map(String), "unsolved"],
    constrain: "domain",
    automargin: true,
    showline: true,
    mirror: true,
    linecolor: "#aab0bb",
  });
  const line = (x0, y0, x1, y1, dash) => ({
    type: "line", layer: "below", x0, y0, x1, y1, line: { color: "#8a919e", width: 1, dash },
  });
  return {
    xaxis: axis(across),
    yaxis: { ...axis(up), scaleanchor: "x" },
    shapes: [
      line(low, low, high, high, "solid"),
      line(data.limit, low, data.limit, high, "dot"),
      line(low, data.limit, high, data.limit, "dot"),
    ],
    showlegend: true,
    hovermode: "closest",
    font: { family: "system-ui, sans-serif", size: 13 },
  };
}

// A count, which opens into its instances.
function count(words, pairs) {
  const details = element("details", element("summary", `${words}: ${pairs.length}`));
  const item = ({ x, y }) => {
    const name = element("button", x.instance, "link");
    name.onclick = () => listInstance(x.instance);
    const line = element("li", name);
    line.append(element("span", ` ${x.solver}: ${ending(x)}; ${y.solver}: ${ending(y)}`, "quiet"));
    return line;
  };
  const list = details.appendChild(element("ul"));
  details.addEventListener("toggle", () => pairs.forEach((pair) => list.append(item(pair))), { once: true });
  return details;
}

function drawScatter() {
  const [across, up] = [chosen("across", data.solvers), chosen("up", data.solvers)];
  const pairs = pairedRuns(across, up, chosen("scatter-family", data.families));
  const where = (first, second) => pairs.filter(({ x, y }) => x.solved === first && y.solved === second);
  const lost = pairs.filter(({ x, y }) => [x.status, y.status].includes("missing"));
  byId("tally").replaceChildren(
    count("Instances that both attempted", pairs),
    count("Solved by both", where(true, true)),
    count(`Solved only by ${across}`, where(true, false)),
    count(`Solved only by ${up}`, where(false, true)),
    count("Solved by neither", where(false, false)),
    ...(lost.length ? [count("With a missing run, counted as unsolved", lost)] : []),
  );
  remember();
  return plot(across, up, pairs);
}

function plot(across, up, pairs) {
  // The buttons are listed so that none of Plotly's can send the data anywhere.
  const modeBarButtons = [["zoom2d", "pan2d", "resetScale2d", "toImage"]];
  const config = { modeBarButtons, displaylogo: false, typesetMath: false };
  const traces = familyTraces(pairs);
  const draw = () => Plotly.react("scatter", traces, { ...layout(across, up, pairs), ...frame(traces.length) }, config);
  onresize = () => byId("scatter").clientWidth !== byId("scatter").layout.width && draw();
  return draw();
}

for (const id of ["across", "up", "scatter-family"]) byId(id).oninput = drawScatter;
drawScatter().then((drawn) =>
  drawn.on("plotly_click", ({ points }) => listInstance(runs[points[0].customdata].instance)),
);
