// The stepping page in Chromium. `.ci/browser` runs this, with CART and CHROMIUM set.

const assert = require("node:assert/strict");
const { execFileSync } = require("node:child_process");
const { mkdtempSync, rmSync } = require("node:fs");
const { tmpdir } = require("node:os");
const { join } = require("node:path");
const { after, before, test } = require("node:test");
const { pathToFileURL } = require("node:url");
const { chromium } = require("playwright-core");

const folder = mkdtempSync(join(tmpdir(), "cart-draw-"));
let browser;
before(async () => {
  browser = await chromium.launch({ executablePath: process.env.CHROMIUM, args: ["--disable-gpu"] });
});
after(async () => {
  await browser?.close();
  rmSync(folder, { recursive: true });
});

const range = (start, end) => Array.from({ length: end - start }, (_, offset) => start + offset);
const eleven = [9, 3, 7, 1, 8, 12, 10, 20, 15, 18, 5];
const cases = {
  "one value": { values: [5] },
  "11 values": { values: eleven },
  "the max-tree": { values: eleven, isMax: true },
  "equal and negative values": { values: [2, -4, 2, 2, 0, -4, -9, 3] },
  "64-bit values": { values: [2n ** 63n - 1n, 2n ** 63n - 2n, -(2n ** 63n)] },
  "200 values": { values: range(0, 200).map((i) => (i * i * 7919 + i * 31) % 503) },
  "a chain popped at once": { values: [...range(1, 200), 0] },
};

/** The tree of the first `count` values, from the definition. Lists start at node 1. */
function treeOf({ values, isMax }, count) {
  const [ls, rs, parent, spans] = range(0, 4).map(() => Array(count).fill(0));
  const beats = (a, b) => (isMax ? values[a] > values[b] : values[a] < values[b]);
  const build = (start, end, above) => {
    if (start === end) return 0;
    const top = range(start, end).reduce((best, at) => (beats(at, best) ? at : best));
    [parent[top], spans[top]] = [above, [start, end]];
    [ls[top], rs[top]] = [build(start, top, top + 1), build(top + 1, end, top + 1)];
    return top + 1;
  };
  const spine = [];
  for (let node = build(0, count, 0); node !== 0; node = rs[node - 1]) spine.push(node);
  return { ls, rs, parent, spans, spine };
}

/** Runs `use` on a fresh page, which must raise no error and ask for nothing but itself. */
async function withPage({ values, isMax }, use) {
  const file = join(folder, "page.html");
  execFileSync(process.env.CART, ["draw", values.join(), "-o", file, ...(isMax ? ["--max"] : [])]);
  const url = pathToFileURL(file).href;
  const page = await browser.newPage({ offline: true });
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("console", (message) => faults.push(message.text()));
  page.on("request", (request) => request.url() === url || faults.push(request.url()));
  await page.goto(url);
  await use(page);
  await page.close();
  assert.deepEqual(faults, []);
}

/** Runs in the page. */
function readStep() {
  const all = (selector) => [...document.querySelectorAll(selector)];
  const texts = (selector) => all(selector).map((element) => element.textContent);
  const row = (name) => texts(`#${name}-row td`).filter(Boolean).map(Number);
  const marked = (state) => all(".node").flatMap((node, at) => (node.matches(state) ? at + 1 : []));
  const place = (element, x, y) => [element.getAttribute(x), element.getAttribute(y)].join();
  const places = all(".node text").map((label) => place(label, "x", "y"));
  const edges = all(".edge").filter((edge) => getComputedStyle(edge).display !== "none");
  const newest = document.querySelector(".node.newest");
  const box = newest?.getBoundingClientRect();
  return {
    counter: texts("#counter")[0],
    links: { ls: row("ls"), rs: row("rs"), parent: row("parent") },
    edgesFrom: edges.map((edge) => places.indexOf(place(edge, "x1", "y1")) + 1),
    spine: marked(".spine"),
    popped: marked(".popped"),
    stackTop: texts("#spine b").slice(-5),
    lastPopped: texts("#popped b").slice(-5),
    isNewestInView: !!newest?.contains(document.elementFromPoint(box.x + box.width / 2, box.y + 9)),
  };
}

async function assertStep(page, input, step) {
  const { ls, rs, parent, spine } = treeOf(input, step);
  const popped = treeOf(input, Math.max(step - 1, 0)).spine.filter((node) => !spine.includes(node));
  const lastLabels = (nodes) => nodes.slice(-5).map((node) => `${input.values[node - 1]}`);
  assert.deepEqual(await page.evaluate(readStep), {
    counter: `Step ${step} of ${input.values.length}`,
    links: { ls, rs, parent },
    edgesFrom: parent.map((above, at) => above || at + 1),
    spine,
    popped,
    stackTop: lastLabels(spine),
    lastPopped: lastLabels(popped.toReversed()),
    isNewestInView: step > 0,
  });
}

async function assertPointed(page, input, step, node) {
  const [start, end] = treeOf(input, step).spans[node - 1];
  const area = BigInt(end - start) * BigInt(input.values[node - 1]);
  const text = await page.innerText("#pointed");
  assert.ok(text.includes(`values[${start}..${end}]`) && text.endsWith(`= ${area}.`), text);

  const boxes = (selector) =>
    page.$$eval(selector, (list) => list.map((element) => element.getBoundingClientRect().toJSON()));
  const bars = await boxes(".bar rect");
  const [[rectangle], [band]] = [await boxes("#rectangle"), await boxes(".span.pointed")];
  for (const box of [rectangle, band]) {
    const covers = (at) => box.left < bars[at].right - 4 && bars[at].left + 4 < box.right;
    assert.deepEqual(range(0, bars.length).filter(covers), range(start, end));
  }
  for (const side of ["top", "bottom"]) assert.ok(Math.abs(rectangle[side] - bars[node - 1][side]) < 2);
}

for (const [name, input] of Object.entries(cases)) {
  const count = input.values.length;

  test(`arrow keys step through ${name}`, () =>
    withPage(input, async (page) => {
      await assertStep(page, input, 0);
      const forwards = range(1, count + 2).map((step) => ["ArrowRight", Math.min(step, count)]);
      const backwards = [["ArrowLeft", count - 1], ["Home", 0], ["ArrowLeft", 0], ["End", count]];
      for (const [key, step] of [...forwards, ...backwards]) {
        await page.keyboard.press(key);
        await assertStep(page, input, step);
      }
    }));

  test(`buttons step through ${name}`, () =>
    withPage(input, async (page) => {
      const clicks = [["Next", 1], ["Start", 0], ["End", count], ["Back", count - 1]];
      for (const [name, step] of clicks) {
        await page.getByRole("button", { name }).click();
        await assertStep(page, input, step);
      }
    }));

  test(`pointing shows spans and rectangles in ${name}`, () =>
    withPage(input, async (page) => {
      for (const step of [Math.ceil(count / 2), count]) {
        await page.locator("#slider").fill(`${step}`);
        for (const node of range(Math.max(1, step - 10), step + 1)) {
          await page.locator(".node").nth(node - 1).hover();
          await assertPointed(page, input, step, node);
        }
      }
      await page.locator("h1").hover();
      assert.equal(await page.locator(".pointed, .spanned").count(), 0);
      assert.equal(await page.getAttribute("#rectangle", "width"), "0");
    }));
}

test("an arrow key moves one step while the slider has the focus", () =>
  withPage(cases["11 values"], async (page) => {
    await page.locator("#slider").press("ArrowRight");
    await assertStep(page, cases["11 values"], 1);
  }));

test("the focus points too, and a node still to come shows its final span", () =>
  withPage(cases["11 values"], async (page) => {
    await page.locator(".node").nth(6).focus();
    await assertPointed(page, cases["11 values"], 11, 7);
  }));

test("the story names what is popped and where the new node hangs", () =>
  withPage(cases["11 values"], async (page) => {
    await page.keyboard.press("End");
    assert.match(await page.innerText("#story"), /pops 18, 15, 10, 8,.* 8 \(node 5\).* 1 \(node 4\)/);
  }));

test("the overview needs no scrolling", () =>
  withPage(cases["a chain popped at once"], async (page) => {
    const scrolls = () =>
      page.$eval("main", (main) => [main.scrollWidth > main.clientWidth, main.scrollHeight > main.clientHeight]);
    assert.deepEqual(await scrolls(), [true, true]);
    await page.getByLabel("Overview").check();
    assert.deepEqual(await scrolls(), [false, false]);
  }));
