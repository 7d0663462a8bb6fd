// The list of runs and the log viewer. Users' text enters the page only as text nodes.
"use strict";

const PAGE_SIZE = 50;
const byId = (id) => document.getElementById(id);
const data = JSON.parse(byId("data").textContent);
const runs = data.columns.solver.map((_, row) => {
  const run = { row };
  for (const [name, column] of Object.entries(data.columns)) run[name] = column[row];
  for (const name of ["cost", "lower_bound"]) run[name] &&= BigInt(run[name]);
  return run;
});
const listing = { sorted: runs, page: 0, sort: null };
const CONTROLS = [...document.querySelectorAll("select, input")];
const STATUS_GROUPS = {
  solved: (run) => run.solved,
  unsolved: (run) => !run.solved,
  certified: (run) => run.certified,
  "solved, not certified": (run) => run.solved && !run.certified,
};

// A browser would restore the controls, but after the scripts have read them. So the page does it.
function remember() {
  history.replaceState({ values: CONTROLS.map((each) => each.value), page: listing.page, sort: listing.sort }, "");
}

function element(tag, content, className = "") {
  const node = Object.assign(document.createElement(tag), { className });
  node.append(content ?? "");
  return node;
}

// Options hold positions, not names: any name, even an empty one, then differs from "all".
function chosen(id, names) {
  return names[byId(id).value];
}

function matchingRuns() {
  const wanted = Object.entries({
    solver: chosen("solver", data.solvers),
    family: chosen("family", data.families),
  }).filter(([, name]) => name !== undefined);
  const status = chosen("status", data.statuses);
  const hasStatus = STATUS_GROUPS[status] ?? ((run) => (status ?? run.status) === run.status);
  const search = byId("search").value.trim().toLowerCase();
  const isWhole = runs.some((run) => run.instance.toLowerCase() === search);
  return listing.sorted.filter(
    (run) =>
      wanted.every(([column, name]) => run[column] === name) &&
      hasStatus(run) &&
      (isWhole ? run.instance.toLowerCase() === search : run.instance.toLowerCase().includes(search)),
  );
}

function tableRow(run) {
  const status = element("td", element("span", run.status, `tag ${run.status}`));
  if (run.certified) status.append(" ", element("span", "certified", "tag optimum"));
  if (run.starved) status.append(" ", element("span", "starved", "tag"));
  const log = element("button", run.logged ? "log" : "details", "link");
  log.dataset.row = run.row;
  const numbers = [run.cost, run.lower_bound, run.cpu_time?.toFixed(2), run.peak_memory_mb?.toFixed(0)];
  const row = element("tr");
  row.append(
    element("td", run.solver),
    element("td", run.instance, "long"),
    element("td", run.family),
    status,
    ...numbers.map((number) => element("td", number?.toString(), "number")),
    element("td", log),
  );
  return row;
}

function showPage(page) {
  const matching = matchingRuns();
  listing.page = Math.max(0, Math.min(page, Math.ceil(matching.length / PAGE_SIZE) - 1));
  const start = listing.page * PAGE_SIZE;
  const shown = matching.slice(start, start + PAGE_SIZE);
  const end = start + shown.length;
  byId("rows").replaceChildren(...shown.map(tableRow));
  byId("shown").textContent = end ? `${start + 1} to ${end} of ${matching.length}` : "No runs";
  // A button that is really disabled would lose the focus.
  byId("previous").setAttribute("aria-disabled", start === 0);
  byId("next").setAttribute("aria-disabled", end === matching.length);
  remember();
}

function sortBy(column, sign) {
  listing.sort = [column, sign];
  const heading = document.querySelector(`[data-sort=${column}]`).parentElement;
  for (const other of heading.parentElement.children) other.removeAttribute("aria-sort");
  heading.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
  const natural = new Intl.Collator("en", { numeric: true }).compare;
  listing.sorted = [...listing.sorted].sort((first, second) => {
    const [a, b] = [first[column], second[column]];
    if (a === null || b === null) return (a === null) - (b === null); // empty cells go last
    return sign * (typeof a === "string" ? natural(a, b) : (a > b) - (a < b));
  });
}

function listInstance(instance) {
  for (const id of ["solver", "family", "status"]) byId(id).value = "";
  byId("search").value = instance;
  showPage(0);
  byId("runs").scrollIntoView();
  byId("shown").focus({ preventScroll: true });
}

// Commands and logs are most of the data, so they stay compressed until someone asks for one.
let details;
function unpackDetails() {
  const bytes = Uint8Array.from(atob(data.details), (letter) => letter.charCodeAt(0));
  const text = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"));
  return new Response(text).json();
}

async function showRun(run) {
  const { reason, command, solver_version, host, log, link, proof_bytes, check_time } =
    (await (details ??= unpackDetails()))[run.row];
  const proof = [
    run.certified && "verified by VeriPB",
    proof_bytes !== null && `${proof_bytes.toLocaleString("en")} bytes`,
    check_time !== null && `${check_time.toFixed(2)} s of checking`,
  ].filter(Boolean).join(", ");
  const facts = { Status: run.status, Seed: run.seed, Reason: reason, Proof: proof, Command: command, Version: solver_version, Host: host };
  byId("run-title").textContent = `${run.solver} on ${run.instance}`;
  byId("run-facts").replaceChildren(
    ...Object.entries(facts).flatMap(([name, fact]) => (fact ? [element("dt", name), element("dd", fact)] : [])),
  );
  byId("run-log").textContent = link ? log || "(The log is empty.)" : "(A log was not kept with these results.)";
  byId("run-link").hidden = !link;
  byId("run-link").href = link ?? "";
  byId("run").showModal();
}

for (const id of ["solver", "family", "status", "search"]) byId(id).oninput = () => showPage(0);
byId("previous").onclick = () => showPage(listing.page - 1);
byId("next").onclick = () => showPage(listing.page + 1);
document.addEventListener("click", ({ target }) => {
  if (target.matches("button[data-sort]")) {
    sortBy(target.dataset.sort, target.parentElement.ariaSort === "ascending" ? -1 : 1);
    showPage(0);
  }
  if (target.matches("button[data-row]")) showRun(runs[target.dataset.row]);
});
addEventListener("hashchange", remember);

if (byId("up")) byId("up").selectedIndex = 1;
history.state?.values.forEach((value, place) => {
  const control = CONTROLS[place]; // The report may have been drawn again since.
  if (control && (!control.options || [...control.options].some((each) => each.value === value))) control.value = value;
});
if (history.state?.sort) sortBy(...history.state.sort);
showPage(history.state?.page ?? 0);
