import assert from "node:assert/strict";
import { test } from "node:test";
import { addressOf } from "../../../web/hosts/page-address.js";
import { digest } from "../../../web/practice/digest.js";
import { bounded, isWholesale } from "../../../web/practice/versions.js";

const CODE = "def solve(k, xs):\n    kept = []\n    for y in xs:\n        kept.append(y)\n";

test("typing and deleting a line are edits, and pasting over everything is not", () => {
  assert.ok(!isWholesale(CODE, `${CODE}    return kept`));
  assert.ok(!isWholesale(CODE, CODE.replace("    kept = []\n", "")));
  assert.ok(isWholesale(CODE, "x") && isWholesale(CODE, "def solve(k, xs):\n    return xs\n"));
});

test("the versions are bounded in number and in size, and a long one pushes out no other", () => {
  const many = Array.from({ length: 30 }, (_, i) => `version ${i}`);
  assert.deepEqual(bounded(many, { code: "version 0" }), many.slice(1, 11));
  assert.deepEqual(bounded(["x".repeat(40_000), "small"], {}).length, 2);
  assert.equal(bounded(many, { passed: digest("version 29") }).at(-1), "version 29");
  assert.equal(bounded([undefined, " ", "same"], { code: "same" }), undefined);
});

const address = (url, site) => addressOf(new URL(url, "http://localhost/page"), site);

test("routes and identifying parameters tell pages apart", () => {
  const urls = [
    "",
    "#/week1",
    "#!/week5",
    "?id=12",
    "?id=13",
    "?week=2",
    "#/view?id=2",
    "#/view?id=3",
  ];
  urls.push("?id=0123456789abcdef0123", "?id=0123456789abcdef0124");
  assert.equal(new Set(urls.map((url) => address(url))).size, urls.length);
});

test("anchors, tracking, one-off tokens and the order of parameters do not", () => {
  const same = [
    "?id=12&a=b#part",
    "?a=b&id=12",
    "?utm_source=x&id=12&a=b&fbclid=y",
    "?id=12&a=b#/",
  ];
  same.push("?id=12&a=b&launch=9f8e7d6c5b4a39281706&when=1766468000");
  assert.deepEqual(new Set(same.map((url) => address(url))), new Set(["?a=b&id=12"]));
  assert.equal(address("#/week1#part"), address("#/week1/"));
  assert.equal(address("#/3/1", { slides: true }), "");
  assert.equal(address("#/week1?id=part", { anchorsInQuery: true }), "#/week1");
});
