// shape and PlotArea come from figure.js, which reports use too.
import { analyse, dataAndReport, report } from "./api.js";
import { button, coalesced, complain, element, embed, save } from "./dom.js";
import { order, state, writeLink } from "./state.js";

const panel = document.querySelector("#portrait");
const plot = panel.querySelector("#plot");
const series = panel.querySelector("#series");
const findings = panel.querySelector("#findings");
const until = panel.querySelector("#until");
const MOST_TRAJECTORIES = 8;
const SAMPLES = 3000;

/** Far outside any plot, and still a coordinate that browsers draw. */
const FARTHEST = 1e6;

let names = [];
let drawnFor = "";

function simulation(from) {
  return order({ from, until: state.until, samples: SAMPLES });
}

async function drawTrajectories(svg) {
  const follow = async (from) => (await analyse("simulate", simulation(from), "json")).json();
  const overlaid = names.length === 2 && svg;
  const [last, ...earlier] = await Promise.all([
    state.starts.length ? dataAndReport("simulate", simulation(state.starts.at(-1))) : null,
    ...(overlaid ? state.starts.slice(0, -1).map(follow) : []),
  ]);
  series.replaceChildren(...(last ? [last.report.querySelector("svg")] : []));
  if (!svg) return;
  const area = new PlotArea(svg);
  const box = { x: area.left, y: area.top, width: area.width, height: area.height };
  const layer = shape("svg", { ...box, viewBox: Object.values(box).join(" "), class: "trajectories" });
  const place = (x, y) => area.page([area.x.fraction(x), area.y.fraction(y)]).map((at) => Math.min(FARTHEST, Math.max(-FARTHEST, at)));
  for (const run of overlaid && last ? [...earlier, last.data] : []) {
    const [xs, ys] = names.map((name) => run.series[name]);
    const points = xs.map((x, i) => place(x, ys[i]));
    layer.append(shape("polyline", { points: points.join(" "), stroke: "#7b2d8e", "stroke-width": 1.5 }));
    layer.append(shape("circle", { cx: points[0][0], cy: points[0][1], r: 2.6, fill: "#7b2d8e" }));
  }
  svg.querySelector(".trajectories")?.remove();
  svg.append(layer);
}

async function drawPortrait() {
  try {
    const page = await report("portrait", order());
    const figure = page.querySelector("main figure:has(> svg)");
    page.querySelector("h1").remove();
    figure?.remove();
    plot.replaceChildren(...(figure ? [figure.querySelector("svg")] : []));
    const parts = ["main > :not(figure)", "main > figure"].flatMap((selector) => [...page.querySelectorAll(selector)]);
    embed(findings, page, parts);
  } catch (problem) {
    plot.replaceChildren();
    embed(findings);
    return problem;
  }
}

const redraw = coalesced(async (isLatest) => {
  const wanted = JSON.stringify(order());
  let problem;
  if (wanted !== drawnFor) {
    problem = await drawPortrait();
    drawnFor = problem ? "" : wanted;
  }
  if (!isLatest()) return;
  await drawTrajectories(plot.querySelector("svg")).catch((failure) => {
    series.replaceChildren();
    plot.querySelector(".trajectories")?.remove();
    problem ??= failure;
  });
  complain(panel, problem);
  if (isLatest()) markStale(false);
});

export function markStale(stale) {
  panel.setAttribute("aria-busy", stale);
  for (const part of [plot, series, findings]) part.classList.toggle("stale", stale);
}

export function showPortrait() {
  markStale(true);
  redraw();
}

/** Fits the form for trajectories to a shown model. */
export function adoptStates(shown) {
  names = shown.states.map((each) => each.name);
  state.starts = state.starts.filter((from) => Object.keys(from).every((name) => names.includes(name)));
  until.value = state.until;
  plot.classList.toggle("clickable", names.length <= 2);
  const field = ({ name, start }) => element("input", { name, value: state.starts.at(-1)?.[name] ?? start ?? 1, required: true });
  panel.querySelector("#starts").replaceChildren(...shown.states.map((each) => element("label", {}, `${each.name} = `, field(each))));
}

function setStarts(starts) {
  state.starts = starts.slice(-MOST_TRAJECTORIES);
  state.until = until.value;
  writeLink();
  showPortrait();
}

panel.querySelector("form").onsubmit = (event) => {
  event.preventDefault();
  const fields = [...panel.querySelectorAll("#starts input")];
  const from = Object.fromEntries(fields.map((field) => [field.name, field.value]));
  setStarts([...state.starts.filter((other) => JSON.stringify(other) !== JSON.stringify(from)), from]);
};

panel.querySelector("#clear").onclick = () => setStarts([]);

plot.onclick = (event) => {
  const svg = plot.querySelector("svg");
  if (!svg || names.length > 2) return;
  const area = new PlotArea(svg);
  const [axes, place] = [[area.x, area.y], area.locate(event)];
  if (!place.every((fraction) => fraction >= 0 && fraction <= 1)) return;
  panel.querySelectorAll("#starts input").forEach((field, i) => (field.value = Number(axes[i].value(place[i]).toPrecision(4))));
  panel.querySelector("form").requestSubmit();
};

function download(label, command, body, format) {
  const fetched = async () => save(await (await analyse(command, body(), format)).blob(), `${command}.${format}`);
  return button(label, () => fetched().catch((problem) => complain(panel, problem)));
}

panel.querySelector(".downloads").append(
  "Download",
  ...["svg", "png", "pdf", "html", "json"].map((format) => download(format.toUpperCase(), "portrait", order, format)),
  download("Trajectory as CSV", "simulate", () => simulation(state.starts.at(-1) ?? {}), "csv"),
);
