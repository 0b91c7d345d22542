"use strict";
// Text from the analysed code reaches the page only as text nodes, through `make` and `fill`.

const $ = (id) => document.getElementById(id);
const data = JSON.parse($("data").textContent);
const PAGE = 100;
const CONTEXT = 6;
const FILTERS = ["guideline", "verdict", "certainty", "package"];
const KINDS = {
  forbidden: "Forbidden event",
  unfinished: "Run ends too early",
  infinite: "Endless run",
  silent: "Silent endless run",
};
const view = { rows: [], chosen: null, path: null, steps: [], index: 0 };

function make(tag, className, ...children) {
  const element = document.createElement(tag);
  element.className = className;
  element.append(...children.filter(Boolean));
  return element;
}

function button(className, onclick, ...children) {
  return Object.assign(make("button", className, ...children), { onclick });
}

const fill = (id, ...children) => $(id).replaceChildren(...children.filter(Boolean));
const badge = (text, className = "") => make("span", `badge ${className}`, text);
const atLine = (file, line) => (line ? `${file}:${line}` : file);
const baseName = (file) => file.slice(file.lastIndexOf("/") + 1);
const withoutPackages = (entry) => entry.replace(/[\p{L}\p{N}_]+\./gu, "");
const pathOf = (file) => data.files[file]?.path ?? file;
const valueOf = (row, filter) => (row[filter] === "" ? "(default package)" : row[filter]);
const guessesOf = (row) => row.paths?.flatMap((path) => path.guesses);

// The list

function fillFilter(filter) {
  const counts = new Map();
  for (const row of data.rows) {
    const value = valueOf(row, filter);
    if (value) counts.set(value, (counts.get(value) ?? 0) + 1);
  }
  const options = [...counts.keys()].sort().map((v) => new Option(`${v} (${counts.get(v)})`, v));
  fill(filter, new Option("all", ""), ...options);
  $(filter).onchange = filterRows;
}

function filterRows() {
  const words = $("search").value.toLowerCase();
  const active = FILTERS.map((filter) => [filter, $(filter).value]).filter(([, value]) => value);
  const textOf = (row) => [row.title, row.file, row.note, row.entries, guessesOf(row)].join(" ").toLowerCase();
  view.rows = data.rows.filter(
    (row) =>
      active.every(([filter, value]) => valueOf(row, filter) === value) &&
      (!words || textOf(row).includes(words)),
  );
  fill("count", `${view.rows.length} of ${data.rows.length} results`);
  fill("rows");
  $("scroller").scrollTop = 0;
  listMore();
  choose(view.rows.length ? 0 : null);
}

function listMore() {
  const start = $("rows").children.length;
  view.rows.slice(start, start + PAGE).forEach((row, offset) => {
    const doubt = row.certainty === "possible" ? [" ", badge("possible", "possible")] : [];
    const labels = make("span", "", badge(row.verdict, row.verdict), ...doubt, " ", badge(row.guideline));
    const place = row.file ? atLine(baseName(row.file), row.line) : (row.note ?? row.package);
    const title = row.file ? row.title : withoutPackages(row.title);
    const parts = [labels, make("span", "", title), place && make("span", "faint", place)];
    $("rows").append(button("row", () => choose(start + offset), ...parts));
  });
  $("more").hidden = start + PAGE >= view.rows.length;
}

// One result, or the summary for null

function choose(index) {
  view.chosen = index;
  view.path = null;
  $("rows").querySelector("[aria-current]")?.removeAttribute("aria-current");
  $("summary").hidden = index !== null;
  $("detail").hidden = index === null;
  if (index === null) return;
  if (index >= $("rows").children.length) listMore();
  $("rows").children[index].setAttribute("aria-current", "true");
  const row = view.rows[index];
  const { help } = data.guidelines[row.guideline];
  fill("help", ...(row.paths ? help.map(paragraph) : []));
  $("stepper").hidden = !row.paths;
  if (row.paths) showPath(row, row.paths[0]);
  else showFacts(row, null);
}

function paragraph(text) {
  return make("p", "", ...text.split("`").map((part, i) => (i % 2 ? make("code", "", part) : part)));
}

function showFacts(row, path) {
  const guideline = data.guidelines[row.guideline];
  const weaknesses = guideline.cwe.map((number) => badge(`CWE-${number}`));
  const certainty = path && badge(path.certainty, path.certainty);
  fill("labels", badge(row.verdict, row.verdict), certainty, badge(row.guideline), ...weaknesses);
  const guesses = path?.guesses.map((guess) => make("div", "", guess)) ?? [];
  const others = path ? row.entryCount - row.entries.length : 0;
  const facts = {
    Place: path && atLine(pathOf(row.file), row.line),
    Rule: make("span", "", guideline.description, " ", make("code", "faint", guideline.rule)),
    Trace: path && make("code", "", path.trace),
    Guesses: guesses.length && make("div", "", ...guesses),
    Entry: path && row.entries.join(", ") + (others ? ` and ${others} more` : ""),
    Reason: row.note,
  };
  const known = Object.entries(facts).filter(([, value]) => value);
  fill("title", path?.message ?? row.title);
  fill("facts", ...known.flatMap(([name, value]) => [make("dt", "", name), make("dd", "", value)]));
}

function showPath(row, path) {
  view.path = path;
  view.steps = path.steps.map((number) => data.steps[number]);
  const kinds = row.paths.map((each) => {
    const choice = button("", () => showPath(row, each), KINDS[each.kind]);
    choice.setAttribute("aria-pressed", each === path);
    return choice;
  });
  fill("kinds", ...(kinds.length > 1 ? kinds : []));
  showFacts(row, path);
  listSteps(path);
  drawAutomaton(row.guideline);
  $("stepper").hidden = !view.steps.length;
  if (view.steps.length) showStep(Math.max(0, view.steps.findIndex((step) => step.at_fault)));
}

function listSteps(path) {
  let events = 0;
  const items = view.steps.map((step, index) =>
    button(
      step.at_fault ? "step fault" : "step",
      () => showStep(index),
      step.event && make("strong", "", `${++events}. ${step.event}`),
      make("span", "", step.message),
      step.guess && badge("guess", "guess"),
      step.at_fault && badge("at fault", "violates"),
      make("span", "place", `${step.method} · ${atLine(baseName(step.file), step.line)}`),
    ),
  );
  const cycle = items.splice(path.cycleStart);
  const repeated = cycle.length && make("div", "cycle", make("p", "", "repeats for ever"), ...cycle);
  fill("steps", ...items, repeated);
}

function drawAutomaton(name) {
  const picture = [...document.querySelectorAll("template")].find((t) => t.dataset.guideline === name);
  if (picture) fill("automaton", picture.content.cloneNode(true));
  else fill("automaton", ...data.guidelines[name].states.map((state) => badge(state)));
}

// One step

function showStep(index, previous = index - 1) {
  const { path, steps } = view;
  view.index = index;
  $("previous").disabled = index === 0;
  $("next").disabled = index === steps.length - 1 && path.cycleStart === steps.length;
  const leftOut = path.leftOut ? ` (${path.leftOut} more are left out)` : "";
  fill("position", `Step ${index + 1} of ${steps.length}${leftOut}`);
  const items = $("steps").querySelectorAll(".step");
  items.forEach((item, i) => item.classList.toggle("lit", i === index));
  $("steps").scrollTop = items[index].offsetTop - $("steps").clientHeight / 2;
  showSource(steps[index]);
  lightAutomaton(steps[index], steps[previous]);
}

function showSource(step) {
  const { lines } = data.files[step.file];
  const visited = new Set(view.steps.filter((s) => s.file === step.file).map((s) => s.line));
  fill("file", `${atLine(baseName(step.file), step.line)} · ${step.method}`);
  if (!lines[step.line]) {
    const why = step.line ? "Give --source-root to see the code." : "The class has no line numbers.";
    return fill("source", make("p", "", step.message), make("p", "faint", why));
  }
  const around = Array.from({ length: 2 * CONTEXT + 1 }, (_, i) => step.line - CONTEXT + i);
  const numbers = around.filter((number) => number in lines);
  const indents = numbers.map((number) => lines[number].search(/\S/)).filter((n) => n >= 0);
  const rows = numbers.map((number) => {
    const text = lines[number].slice(Math.min(...indents));
    const row = make("div", "code", make("span", "", `${number}`), text);
    row.classList.toggle("visited", visited.has(number));
    row.classList.toggle("lit", number === step.line);
    row.classList.toggle("fault", step.at_fault);
    return row;
  });
  fill("source", ...rows);
}

// Graphviz titles a state `s0` and an arrow `s0->s1`.
function lightAutomaton(step, previous) {
  const { states, initial } = data.guidelines[view.rows[view.chosen].guideline];
  const nodes = (names) => names.map((name) => `s${states.indexOf(name)}`);
  const isForbidden = step.at_fault && view.path.kind === "forbidden";
  const [from, to] = [nodes(previous?.states ?? initial), nodes(step.states)];
  const arrows = new Set(isForbidden ? [] : from.flatMap((a) => to.map((b) => `${a}->${b}`)));
  for (const shape of $("automaton").querySelectorAll(".node, .edge")) {
    const title = shape.querySelector("title").textContent;
    const events = [...shape.querySelectorAll("text")].map((text) => text.textContent);
    shape.classList.toggle("lit", to.includes(title) || (arrows.has(title) && events.includes(step.event)));
  }
  for (const state of $("automaton").querySelectorAll(".badge")) {
    state.classList.toggle("lit", step.states.includes(state.textContent));
  }
  $("automaton").classList.toggle("fault", isForbidden);
  const state = step.states.length ? `State: ${step.states.join(" or ")}` : "No object is followed yet";
  fill("state", isForbidden ? `${state}, which forbids '${step.event}'` : state);
}

function stepBy(offset) {
  if (!view.path) return;
  const isPastTheEnd = view.index + offset === view.steps.length;
  const index = isPastTheEnd ? view.path.cycleStart : view.index + offset;
  if (index in view.steps) showStep(index, isPastTheEnd ? view.index : index - 1);
}

function chooseBy(offset) {
  const index = (view.chosen ?? -1) + offset;
  if (!(index in view.rows)) return;
  choose(index);
  $("rows").children[index].scrollIntoView({ block: "nearest" });
}

const KEYS = {
  ArrowLeft: () => stepBy(-1),
  ArrowRight: () => stepBy(1),
  ArrowUp: () => chooseBy(-1),
  ArrowDown: () => chooseBy(1),
};

document.onkeydown = (event) => {
  const isModified = event.altKey || event.ctrlKey || event.metaKey;
  if (!(event.key in KEYS) || isModified || event.target.closest("input, select")) return;
  event.preventDefault();
  KEYS[event.key]();
};
$("previous").onclick = KEYS.ArrowLeft;
$("next").onclick = KEYS.ArrowRight;
$("more").onclick = listMore;
$("search").oninput = filterRows;
$("show-summary").onclick = () => choose(null);
new IntersectionObserver(([seen]) => seen.isIntersecting && listMore()).observe($("more"));
FILTERS.forEach(fillFilter);
filterRows();
if (!view.rows[0]?.paths) choose(null);
