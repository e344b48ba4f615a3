// Parses ICU messages with FormatJS, for catalogue.py: node parse.cjs FILE
// The file holds a JSON object of messages, and is replaced by their syntax trees.

const { readFileSync, writeFileSync } = require("node:fs");
const { parse } = require("@formatjs/icu-messageformat-parser");

const [file] = process.argv.slice(2);
const messages = JSON.parse(readFileSync(file, "utf8"));

function parseAll() {
  for (const key in messages) {
    try {
      messages[key] = parse(messages[key], { ignoreTag: true });
    } catch (error) {
      return { error: `The message ${key} is not valid ICU MessageFormat: ${error}` };
    }
  }
  return { trees: messages };
}

writeFileSync(file, JSON.stringify(parseAll()));
