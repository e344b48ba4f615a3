import assert from "node:assert/strict";
import { test } from "node:test";
import { addLanguage, inLanguage, phrase } from "../../../web/words/format.js";
import { python } from "../support/python.js";

const generated = (path) => import(`../../../web/generated/${path}.js`);

for (const [code, cases] of Object.entries(python("formatted_messages"))) {
  test(`Python formats every ${code} message as the page does with FormatJS`, async () => {
    if (code !== "en") addLanguage(code, (await generated(`chunks/lang_${code}`)).messages);
    assert.ok(cases.length > 3000);
    for (const [key, values, inPython] of cases) {
      await generated(`words/${key.split(".")[0]}`);
      const [, caption, half] = /(.*)\.(head|detail)$/.exec(key) ?? [];
      const format = () => (caption ? phrase([caption, values])[half] : phrase([key, values]));
      assert.equal(inLanguage(code, format), inPython, key);
    }
  });
}

test("a phrase may hold other phrases", async () => {
  await generated("words/judge");
  const on = (values) => ["judge.errors.values", { values }];
  const both = ["judge.both", { first: on("k = 1"), second: on("k = 2") }];
  assert.equal(phrase(both), "On that line, k = 1. On that line, k = 2.");
});
