// The layers of the page, from the top. An import points only down, even one of a type.

const LAYERS = ["pages", "element", "hosts", "views", "practice", "runtime", "picture", "words"];

export default {
  forbidden: [
    ...LAYERS.slice(1).map((layer, i) => ({
      name: `${layer}-imports-only-down`,
      severity: "error",
      from: { path: `^${layer}/` },
      to: { path: `^(${LAYERS.slice(0, i + 1).join("|")})/|^drop-digits|^generated/shared` },
    })),
    {
      name: "pages-use-the-figure-through-its-index",
      severity: "error",
      from: { path: "^pages/" },
      to: { path: "^element/", pathNot: "^element/index\\.js$" },
    },
    { name: "no-circle", severity: "error", from: {}, to: { circular: true } },
  ],
  options: { exclude: "node_modules", detectJSDocImports: true, tsPreCompilationDeps: true },
};
