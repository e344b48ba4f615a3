// Runs in_pyodide/ in Pyodide, for archives.py: node pack.cjs FOLDER SOURCE...

const { readFileSync, writeFileSync } = require("node:fs");
const { join, posix } = require("node:path");
const { loadPyodide } = require("pyodide");

const [folder, ...sources] = process.argv.slice(2);

/** @param {string} [stdLibURL] */
async function start(stdLibURL) {
  // A fixed seed keeps the bytecode, and so the files' hashes, the same from build to build.
  const pyodide = await loadPyodide({ stdLibURL, env: { PYTHONHASHSEED: "0" } });
  for (const source of sources) {
    pyodide.FS.mkdirTree(`/project/${posix.dirname(source)}`);
    pyodide.FS.writeFile(`/project/${source}`, readFileSync(source));
  }
  pyodide.pyimport("sys").path.extend(["/project/py/tooling/site/in_pyodide", "/project/py"]);
  return pyodide;
}

async function main() {
  const pack = (await start()).pyimport("pack");
  const rehearse = async (/** @type {boolean} */ forJudge) => {
    const trial = join(folder, "trial.zip");
    writeFileSync(trial, pack.trial(forJudge).toJs());
    return (await start(trial)).pyimport("rehearsal");
  };
  const judgeModules = (await rehearse(true)).judge();
  const rehearsal = await rehearse(false);
  const viewModules = rehearsal.views();
  writeFileSync(join(folder, "exports.zip"), pack.exports(rehearsal.exports(), viewModules).toJs());
  writeFileSync(join(folder, "stdlib.zip"), pack.stdlib(viewModules).toJs());
  writeFileSync(join(folder, "judge.zip"), pack.judge(judgeModules).toJs());
  writeFileSync(join(folder, "library.zip"), pack.library(judgeModules).toJs());
}

main().catch((error) => {
  // For an uncaught error, Node prints a megabyte of Pyodide's source.
  console.error(error.message);
  process.exit(1);
});
