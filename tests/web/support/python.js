// What Python says, for the JavaScript tests to draw or to compare with.

import { execFileSync } from "node:child_process";
import { delimiter } from "node:path";
import { fileURLToPath } from "node:url";

const ROOT = fileURLToPath(new URL("../../../", import.meta.url));

/** Call a function of tests/web/support/answers.py. */
export function python(name, ...values) {
  const program = process.env.DROPDIGITS_PYTHON ?? "python3";
  const printed = execFileSync(program, ["-m", "tests.web.support.answers"], {
    input: JSON.stringify([name, ...values]),
    env: { ...process.env, PYTHONPATH: [`${ROOT}py`, ROOT].join(delimiter) },
    maxBuffer: 2 ** 28,
  });
  return JSON.parse(printed);
}
