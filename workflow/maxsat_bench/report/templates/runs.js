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
const listing = { sorted: runs, page: 0 };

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
    status: chosen("status", data.statuses),
  }).filter(([, name]) => name !== undefined);
  const search = byId("search").value.toLowerCase();
  return listing.sorted.filter(
    (run) =>
      wanted.every(([column, name]) => run[column] === name) &&
      run.instance.toLowerCase().includes(search),
  );
}

function tableRow(run) {
  const status = element("td", element("span", run.status, `tag ${run.status}`));
  if (run.certified) status.append(" ", element("span", "certified", "tag optimum"));
  if (run.starved) status.append(" ", element("span", "starved", "tag"));
  const log = element("button", "log", "link");
  log.dataset.row = run.row;
  const numbers = [run.cost, run.lower_bound, run.cpu_time.toFixed(2), run.peak_memory_mb?.toFixed(0)];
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
  listing.page = page;
  const matching = matchingRuns();
  const start = page * PAGE_SIZE;
  const shown = matching.slice(start, start + PAGE_SIZE);
  const end = start + shown.length;
  byId("rows").replaceChildren(...shown.map(tableRow));
  byId("shown").textContent = end ? `${start + 1} to ${end} of ${matching.length}` : "No runs";
  byId("previous").disabled = page === 0;
  byId("next").disabled = end === matching.length;
}

function sortBy(button) {
  const heading = button.parentElement;
  const sign = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
  for (const other of heading.parentElement.children) other.removeAttribute("aria-sort");
  heading.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
  const natural = new Intl.Collator("en", { numeric: true }).compare;
  listing.sorted = [...listing.sorted].sort((first, second) => {
    const [a, b] = [first[button.dataset.sort], second[button.dataset.sort]];
    if (a === null || b === null) return (a === null) - (b === null); // empty cells go last
    return sign * (typeof a === "string" ? natural(a, b) : (a > b) - (a < b));
  });
  showPage(0);
}

function listInstance(instance) {
  for (const id of ["solver", "family", "status"]) byId(id).value = "";
  byId("search").value = instance;
  showPage(0);
  byId("runs").scrollIntoView();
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
  byId("run-log").textContent = link ? log || "(The log is empty.)" : "(The log was not kept with these results.)";
  byId("run-link").hidden = !link;
  byId("run-link").href = link ?? "";
  byId("run").showModal();
}

for (const id of ["solver", "family", "status", "search"]) byId(id).oninput = () => showPage(0);
byId("previous").onclick = () => showPage(listing.page - 1);
byId("next").onclick = () => showPage(listing.page + 1);
document.addEventListener("click", ({ target }) => {
  if (target.matches("button[data-sort]")) sortBy(target);
  if (target.matches("button[data-row]")) showRun(runs[target.dataset.row]);
});
showPage(0);
