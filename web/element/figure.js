import { Vocabulary } from "../views/shared/vocabulary.js";
import { FrameAttribute } from "./attributes/frame.js";
import { Input } from "./attributes/input.js";
import { Authored } from "./host-page/authored.js";
import { BrowserTranslation } from "./host-page/browser-translation.js";
import { ColorScheme } from "./host-page/color-scheme.js";
import { FrameLinks } from "./host-page/frame-links.js";
import { Language } from "./host-page/language.js";
import { PageWatch } from "./host-page/page-watch.js";
import { ScreenRoom } from "./host-page/screen.js";
import { Visibility } from "./host-page/visibility.js";
import { FileInput } from "./input/file-input.js";
import { Form } from "./input/form.js";
import { Announcer } from "./playback/announcer.js";
import { Asking } from "./playback/asking.js";
import { Autoplay } from "./playback/autoplay.js";
import { Narration } from "./playback/narration.js";
import { Notes } from "./playback/notes.js";
import { Player } from "./playback/player.js";
import { PythonMonitor } from "./playback/python-monitor.js";
import { RecordingCheck } from "./playback/recording-check.js";
import { Session } from "./playback/session.js";
import { Canvas } from "./ui/canvas.js";
import { Follow } from "./ui/follow.js";
import { Presentation } from "./ui/presentation.js";
import { Scrubber } from "./ui/scrubber.js";
import { SidePanel } from "./ui/side-panel.js";
import { Tooltip } from "./ui/tooltip.js";

/** @import { Part } from "./part.js" */
/** @import { FigureOptions } from "./types.js" */

/** The parts of one `<drop-digits>`. Each joins `parts`, and so gets the hooks of `Part`. */
export class Figure {
  /** @type {Part<{}>[]} */
  parts = [];
  /** @type {FigureOptions} */
  options = {};
  /** Fires `render` after each one. */
  renders = new EventTarget();
  #connection = new AbortController();
  /** @type {AbortController | null} */
  #attachment = null;

  /** @param {HTMLElement} element @param {() => void} refresh Requests a render. */
  constructor(element, refresh) {
    this.element = element;
    this.refresh = refresh;
    this.player = new Player(this);
    this.language = new Language(this);
    this.colorScheme = new ColorScheme(this);
    this.translation = new BrowserTranslation(this);
    this.visibility = new Visibility(this);
    this.screen = new ScreenRoom(this);
    this.autoplay = new Autoplay(this);
    this.input = new Input(this);
    this.presentation = new Presentation(this);
    this.session = new Session(this);
    this.notes = new Notes(this);
    this.asking = new Asking(this);
    this.frameAttribute = new FrameAttribute(this);
    this.pageWatch = new PageWatch(this);
    this.python = new PythonMonitor(this);
    this.recordingCheck = new RecordingCheck(this);
    this.narration = new Narration(this);
    this.authored = new Authored(this);
    this.frameLinks = new FrameLinks(this);
    this.follow = new Follow(this);
    this.canvas = new Canvas(this);
    this.announcer = new Announcer(this);
    this.tooltip = new Tooltip(this);
    this.form = new Form(this);
    this.fileInput = new FileInput(this);
    this.scrubber = new Scrubber(this);
    this.sidePanel = new SidePanel(this);
  }

  get root() {
    return /** @type {ShadowRoot} */ (this.element.shadowRoot);
  }

  /** Whether it is in a page. It stays true while the element is only being moved. */
  get isAttached() {
    return !!this.#attachment;
  }

  /** The view's glossary, for the puzzle on screen. @returns {Vocabulary | null} */
  get vocabulary() {
    const [glossary, summary] = [this.session.viewModule?.glossary, this.player.run?.summary];
    return glossary && summary
      ? this.language.during(() => Vocabulary.of(glossary, summary))
      : null;
  }

  /** The error to show, from whichever part has one. @returns {Error | null} */
  get problem() {
    const { problem, run } = this.player;
    return (
      problem ?? (run ? this.python.interpreter?.failure : this.session.exercise?.problem) ?? null
    );
  }

  /**
   * Calls a view's code, in the figure's language.
   * @template Drawn @param {() => Drawn} draw @returns {Drawn | undefined}
   */
  draw(draw) {
    return this.recordingCheck.guard(() => this.language.during(draw));
  }

  connect() {
    this.#connection = new AbortController();
    for (const part of this.parts) part.connected(this.#connection.signal);
    if (this.#attachment) return;
    this.#attachment = new AbortController();
    for (const part of this.parts) part.attached(this.#attachment.signal);
  }

  async disconnect() {
    this.#connection.abort();
    await null; // An element that is only being moved is back by then, and keeps its run.
    if (this.element.isConnected) return;
    const attachment = this.#attachment;
    this.#attachment = null;
    attachment?.abort();
  }
}
