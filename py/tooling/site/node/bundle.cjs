// Runs esbuild, for bundles.py: node bundle.cjs FILE
// The file holds esbuild's options as JSON, and is replaced by the outputs and the metafile.

const { readFileSync, writeFileSync } = require("node:fs");
const { basename } = require("node:path");
const esbuild = require("esbuild");

const [file] = process.argv.slice(2);
const options = JSON.parse(readFileSync(file, "utf8"));

/**
 * A script imports a style sheet as a string, which esbuild would otherwise leave unminified.
 * @type {import("esbuild").Plugin}
 */
const cssAsText = {
  name: "css-as-text",
  setup(build) {
    build.onLoad({ filter: /\.css$/ }, async ({ path }) => {
      const { minify, target, charset } = options;
      const how = { minify, target, charset, sourcefile: path };
      const { code } = await esbuild.transform(readFileSync(path), { ...how, loader: "css" });
      return { contents: code, loader: "text" };
    });
  },
};

esbuild.build({ ...options, plugins: options.format ? [cssAsText] : [] }).then(
  ({ outputFiles = [], metafile }) => {
    const outputs = outputFiles.map(({ path, text }) => [basename(path).split(".")[0], text]);
    writeFileSync(file, JSON.stringify({ outputs: Object.fromEntries(outputs), metafile }));
  },
  (error) => {
    const errors = esbuild.formatMessagesSync(error.errors ?? [], { kind: "error" });
    writeFileSync(file, JSON.stringify({ error: errors.join("") || String(error) }));
  },
);
