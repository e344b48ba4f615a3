// Tabs that work on one exercise and seldom hear of each other.

import assert from "node:assert/strict";
import { test } from "node:test";
import { Progress } from "../../../web/practice/progress.js";
import { generator } from "../support/random.js";

const SEEDS = Array.from({ length: 500 }, (_, i) => i + 1);

/** One store, and tabs that hear of a change only when `hear` is called. A tab may have a host too. */
function browser() {
  let text = "null";
  const peek = () => JSON.parse(text);
  const open = (hosted) => {
    const tab = { shown: {} };
    const store = {
      peek,
      load: async (_, restore) => restore(peek()),
      watch: (_, onChange) => Object.assign(tab, { hear: () => onChange(peek()) }),
      async save(_, saved) {
        text = JSON.stringify(saved);
      },
    };
    const host = { load: async (_, restore) => restore(hosted), async save() {} };
    const context = {
      address: "",
      view: "v",
      goal: "g",
      stores: [store, host],
      refresh() {},
      announce() {},
    };
    tab.progress = new Progress(context, "", (saved) => Object.assign(tab.shown, saved));
    tab.progress.open();
    tab.save = (progress, result) =>
      tab.progress.save(Object.assign(tab.shown, progress) && progress, result);
    return tab;
  };
  return { peek, open };
}

function play(seed, act, check) {
  const [random, { peek, open }] = [generator(seed), browser()];
  const tabs = [open(), open(), open()];
  let [best, done] = [0, false];
  for (let turn = 0; turn < 60; turn++) {
    const [i, choice, before] = [random(3), random(10), peek()];
    const result = random(4) ? undefined : { score: random(11) / 10, complete: !random(8) };
    if (choice === 0) tabs[i] = open();
    else if (choice < 3) tabs[i].hear();
    else {
      act(tabs[i], result, random, turn);
      [best, done] = [Math.max(best, result?.score ?? 0), done || !!result?.complete];
    }
    if (!peek()) continue;
    assert.deepEqual([peek().best, peek().done], [best, done], `seed ${seed}`);
    check(peek(), before, `seed ${seed}, turn ${turn}`);
  }
  for (const tab of [...tabs, ...tabs]) tab.hear();
  for (const { shown } of tabs)
    assert.deepEqual([shown.code, shown.tries], [peek().code, peek().tries]);
}

function typeInTabs(seed) {
  // Every edit adds a word of its own, so each must be found in some version that is kept.
  const typed = [];
  const type = (tab, result, random, turn) => {
    const [other, ...rest] = tab.progress.otherCode;
    if (other && !random(4))
      return tab.save({ code: other, otherCode: [...rest, tab.shown.code] }, result);
    typed.push(`<${turn}>`);
    tab.save({ code: (tab.shown.code ?? "") + typed.at(-1) }, result);
  };
  play(seed, type, ({ code, otherCode = [] }, _, where) => {
    const kept = code + otherCode.join();
    assert.deepEqual(
      typed.filter((word) => !kept.includes(word)),
      [],
      where,
    );
  });
}

function answerInTabs(seed) {
  const answer = (tab, result, random) => {
    const { tries = "", missed, attempt = 0 } = tab.shown;
    if (!random(12)) tab.save({ tries: "", missed: false, attempt: attempt + 1 }, result);
    else if (!random(3)) tab.save({ tries, missed: true }, result);
    else tab.save({ tries: tries + (missed ? 0 : 1), missed: false }, result);
  };
  play(seed, answer, (now, before, where) => {
    if (!before || (now.attempt ?? 0) > (before.attempt ?? 0)) return;
    assert.ok(now.attempt === before.attempt && now.tries.startsWith(before.tries), where);
    if (before.missed)
      assert.ok(
        now.tries === before.tries ? now.missed : now.tries[before.tries.length] === "0",
        where,
      );
  });
}

test("however the saves of tabs interleave, no typed word and no score is lost", () => {
  for (const seed of SEEDS) typeInTabs(seed);
});

test("however the saves of tabs interleave, no answer is lost or gets a second first try", () => {
  for (const seed of SEEDS) answerInTabs(seed);
});

/**
 * Tabs type, paste over everything, reset, undo, bring a version back, reload, and get code from a
 * host. Each new text is long and unlike the others, and there are too few for any to be let go.
 */
function replaceInTabs(seed) {
  const [random, { peek, open }] = [generator(seed), browser()];
  const tabs = [open(), open()];
  const written = [];
  const newText = () => written[written.push(`${"abcdefgh"[written.length]}`.repeat(40)) - 1];
  const replace = (tab, code) => {
    [tab.undone, tab.shown.code] = [tab.shown.code, code];
    tab.progress.replaceCode(code);
  };
  const actions = {
    hear: (tab) => tab.hear(),
    reload: (_, i) => tabs.splice(i, 1, open()),
    type: (tab) => tab.save({ code: `${tab.shown.code ?? ""}.` }),
    reset: (tab) => replace(tab, ""),
    undo: (tab) => tab.undone !== undefined && tab.save({ code: tab.undone }),
    bringBack: (tab) =>
      tab.progress.earlierCode[0] && replace(tab, tab.progress.earlierCode.at(-1)),
    paste: (tab) => written.length < 3 && tab.save({ code: newText() }),
    restore(_, i) {
      if (written.length >= 3) return;
      tabs[i] = open({ version: 1, exercise: "v g", best: 0, done: false, code: newText() });
      actions.type(tabs[i]);
    },
  };
  const names = Object.keys(actions);
  for (let turn = 0; turn < 16; turn++) {
    const [i, name] = [random(2), names[random(names.length)]];
    actions[name](tabs[i], i);
    const { code = "", otherCode = [], earlierCode = [] } = peek() ?? {};
    const kept = [code, ...otherCode, ...earlierCode].join();
    const lost = written.filter((text) => !kept.includes(text));
    assert.deepEqual(lost, [], `seed ${seed}, turn ${turn}: ${name}`);
  }
  for (const tab of [...tabs, ...tabs, ...tabs]) tab.hear();
  for (const { progress } of tabs)
    assert.deepEqual(progress.earlierCode, peek()?.earlierCode ?? []);
}

test("whatever replaces the code, in any tab, the old code can be had back", () => {
  for (const seed of SEEDS) replaceInTabs(seed);
});
