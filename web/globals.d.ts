// What the build fills in, and the modules that have no types of their own.

/** Each file of the site that is fetched on demand, by the name that it has before hashing. */
declare const ASSETS: Record<string, { path: string; size: number; unpacked?: number }>;
/** The path from the running script to the root of the site. */
declare const ROOT: string;
/** Whether `build.py dev` made this build. */
declare const DEVELOPMENT: boolean;
/** For pages/preload.js: the default view, and the path of each view's chunks. */
declare const DEFAULT_VIEW: string;
declare const CHUNKS: Record<string, string>;
/** For runtime/worker.js: Pyodide's lock file, with no packages in it. */
declare const LOCK_FILE: string;

interface Navigator {
  /** Only in Chromium. */
  connection?: { saveData?: boolean };
}

declare module "gifenc" {
  export function applyPalette(rgba: Uint8ClampedArray, palette: number[][]): Uint8Array;
  export function GIFEncoder(): {
    writeFrame(indices: Uint8Array, width: number, height: number, options: object): void;
    finish(): void;
    bytes(): Uint8Array;
  };
}

declare module "pdfkit/output" {
  export function toBlob(document: PDFKit.PDFDocument): Promise<Blob>;
}

declare module "*.css" {
  const text: string;
  export default text;
}

declare module "pyodide/pyodide.asm.mjs" {
  const create: NonNullable<import("pyodide").PyodideConfig["createPyodideModule"]>;
  export default create;
}
