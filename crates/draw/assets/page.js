// Replays the recorded pushes. A node stands where it will in the finished tree, so only edges move.

const byId = (id) => document.getElementById(id);
const recording = JSON.parse(byId("recording").textContent);
const { nodes, steps, gutter, column } = recording;
const numbers = nodes.map((_, position) => position + 1);
const scroller = document.querySelector("main");

// Like the link arrays, these are indexed by node.
const perNode = (selector) => [null, ...document.querySelectorAll(selector)];
const [discs, edges, spans, bars] = [".node", ".edge", ".span", ".bar"].map(perNode);
const cells = { node: addRow("node"), ls: addRow("ls"), rs: addRow("rs"), parent: addRow("parent") };

let step = 0;
let pointed = 0;

function addRow(name) {
  const row = byId("arrays").insertRow();
  row.id = `${name}-row`;
  const heading = row.appendChild(document.createElement("th"));
  heading.textContent = name;
  heading.style.width = `${gutter}px`;
  for (const _ of numbers) row.insertCell().style.width = `${column}px`;
  return [...row.cells];
}

function replay() {
  const zeros = () => Array(nodes.length + 1).fill(0);
  const links = { ls: zeros(), rs: zeros(), parent: zeros() };
  const spine = [];
  steps.slice(0, step).forEach(({ popped, writes }, position) => {
    for (const { array, node, link } of writes) links[array][node] = link;
    spine.length -= popped.length;
    spine.push(position + 1);
  });
  return { links, spine };
}

// Later pushes only ever move a span's end.
function spanOf(node) {
  const { start, end } = nodes[node - 1];
  return { start, end: node > step ? end : Math.min(end, step) };
}

function showNode(node, parent, states) {
  for (const element of [discs[node], edges[node], spans[node], bars[node]]) {
    for (const [state, isOn] of Object.entries(states)) element.classList.toggle(state, isOn);
  }
  // An edge ends at its own node, so the parent's edge tells where the parent is.
  const above = edges[parent || node];
  edges[node].setAttribute("x1", above.getAttribute("x2"));
  edges[node].setAttribute("y1", above.getAttribute("y2"));
  const { start, end } = spanOf(node);
  spans[node].setAttribute("width", (end - start) * column);
}

function showArrays(links, writes) {
  for (const [array, row] of Object.entries(links)) {
    for (const node of numbers) {
      cells[array][node].textContent = node > step ? "" : row[node];
      cells[array][node].className = row[node] === 0 ? "none" : "";
    }
  }
  for (const { array, node } of writes) cells[array][node].className = "written";
}

// A long list keeps its two ends.
function showChips(state, list) {
  const chip = (node) => {
    const element = document.createElement("b");
    element.textContent = nodes[node - 1].value;
    element.className = node === step ? "newest" : state;
    return element;
  };
  const chips = list.map(chip);
  if (chips.length > 10) chips.splice(3, chips.length - 8, `… ${chips.length - 8} more …`);
  byId(state).replaceChildren(...chips);
}

function pointAt(node) {
  pointed = node;
  const { start, end } = node ? spanOf(node) : { start: 0, end: 0 };
  for (const other of numbers) {
    for (const list of [discs, spans]) list[other].classList.toggle("pointed", other === node);
    for (const list of [bars, cells.node]) {
      list[other].classList.toggle("spanned", start < other && other <= end);
    }
  }
  byId("pointed").classList.toggle("active", node !== 0);
  byId("pointed").textContent = node
    ? describeSpan(recording, step, node, { start, end })
    : "Point at a node or a bar to see its span and its rectangle. In the arrays, 0 means no node.";

  const rectangle = byId("rectangle");
  rectangle.setAttribute("x", gutter + start * column);
  rectangle.setAttribute("width", (end - start) * column);
  if (node) {
    const bar = bars[node].querySelector("rect");
    rectangle.setAttribute("y", bar.getAttribute("y"));
    // A rectangle of no height would not be drawn at all.
    rectangle.setAttribute("height", Math.max(bar.getAttribute("height"), 0.1));
  }
}

// Not `scrollIntoView`: that would move the whole page, and ignore the bars that cover the tree.
function follow(node) {
  const frame = scroller.getBoundingClientRect();
  const disc = discs[node].getBoundingClientRect();
  const base = byId("base");
  const covered = getComputedStyle(base).position === "sticky" ? base.offsetHeight : 0;
  const overshoot = (low, high, min, max) => {
    const margin = Math.max(0, (max - min - (high - low)) / 4);
    return Math.min(0, low - min - margin) + Math.max(0, high - max + margin);
  };
  scroller.scrollBy(
    overshoot(disc.left, disc.right, frame.left + gutter, frame.left + scroller.clientWidth),
    overshoot(disc.top, disc.bottom, frame.top, frame.top + scroller.clientHeight - covered),
  );
}

function goTo(target) {
  step = Math.max(0, Math.min(target, steps.length));
  const { links, spine } = replay();
  const { popped, writes } = steps[step - 1] ?? { popped: [], writes: [] };
  const [onSpine, wasPopped] = [new Set(spine), new Set(popped)];
  for (const node of numbers) {
    showNode(node, links.parent[node], {
      waiting: node > step,
      newest: node === step,
      spine: onSpine.has(node),
      popped: wasPopped.has(node),
    });
  }
  showArrays(links, writes);
  showChips("spine", spine);
  showChips("popped", popped);
  if (step === 0) byId("spine").append("empty");
  if (popped.length > 0) byId("popped").prepend("· popped");
  byId("story").textContent = describeStep(recording, step, links);
  byId("counter").textContent = `Step ${step} of ${steps.length}`;
  byId("slider").value = step;
  // Not `disabled`: some browsers send no keys while such a button has the focus.
  for (const id of ["first", "back"]) byId(id).setAttribute("aria-disabled", step === 0);
  for (const id of ["next", "last"]) byId(id).setAttribute("aria-disabled", step === steps.length);
  pointAt(pointed);
  follow(Math.max(step, 1));
}

const moves = [
  { button: "first", key: "Home", target: () => 0 },
  { button: "back", key: "ArrowLeft", target: () => step - 1 },
  { button: "next", key: "ArrowRight", target: () => step + 1 },
  { button: "last", key: "End", target: () => steps.length },
];
for (const { button, target } of moves) byId(button).onclick = () => goTo(target());
document.onkeydown = (event) => {
  const move = moves.find(({ key }) => key === event.key);
  if (!move || event.altKey || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  goTo(move.target());
};
byId("slider").max = steps.length;
byId("slider").oninput = (event) => goTo(event.target.valueAsNumber);

byId("overview").onchange = (event) => {
  scroller.classList.toggle("overview", event.target.checked);
  follow(Math.max(step, 1));
};
window.onresize = () => {
  const fits = parseInt(byId("sheet").style.width) <= scroller.clientWidth;
  byId("overview-label").hidden = fits && !byId("overview").checked;
};

for (const node of numbers) {
  cells.node[node].textContent = node;
  discs[node].tabIndex = 0;
  discs[node].onfocus = () => pointAt(node);
  discs[node].onblur = () => pointed === node && pointAt(0);
  for (const element of [discs[node], bars[node], cells.node[node]]) {
    element.onmouseenter = () => pointAt(node);
    element.onmouseleave = () => pointAt(0);
  }
}
window.onresize();
goTo(0);
