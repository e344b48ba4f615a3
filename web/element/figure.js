import { restart } from "../runtime/shared-python.js";
import { Vocabulary } from "../views/shared/vocabulary.js";
import { flag, frameOf, loopOf, SETTINGS } from "./attributes/attributes.js";
import { FrameEvents } from "./attributes/frame-events.js";
import { Input } from "./attributes/input.js";
import { PageWatch } from "./host-page/address.js";
import { BrowserTranslation } from "./host-page/browser-translation.js";
import { ColorScheme } from "./host-page/color-scheme.js";
import { Language } from "./host-page/language.js";
import { Visibility } from "./host-page/visibility.js";
import { FileInput } from "./input/file-input.js";
import { Form } from "./input/form.js";
import { Announcer } from "./playback/announcer.js";
import { Autoplay, prefersReducedMotion } from "./playback/autoplay.js";
import { Narration } from "./playback/narration.js";
import { PythonMonitor } from "./playback/python-monitor.js";
import { RecordingCheck } from "./playback/recording-check.js";
import { Session } from "./playback/session.js";
import { Follow } from "./ui/follow.js";
import { Presentation } from "./ui/presentation.js";
import { Scrubber } from "./ui/scrubber.js";
import { SidePanel } from "./ui/side-panel.js";
import { Tooltip } from "./ui/tooltip.js";
import { exerciseContext } from "./view-api.js";

/** Makes the parts of one `<drop-digits>`, and passes the element's lifecycle on to them. */
export class Figure {
  /** Called after each render. @type {Set<() => void>} */
  onRender = new Set();
  /** Whether it is in a page. It stays true while the element is only being moved. */
  attached = false;
  #frameEvents;
  #recordingCheck;
  #pageWatch;

  /** @param {HTMLElement} element @param {() => void} refresh Requests a render. */
  constructor(element, refresh) {
    this.element = element;
    this.refresh = refresh;
    this.language = new Language(element, refresh);
    this.colorScheme = new ColorScheme(element, refresh, () => this.language.follow());
    this.translation = new BrowserTranslation(element);
    this.visibility = new Visibility(element, (visible) => this.autoplay.setVisible(visible));
    /** @type {Input} */
    this.input = new Input(element, {
      summary: () => this.player.run?.summary,
      beforeChange: () => this.autoplay.pause(),
    });

    /** @type {Session} */
    this.session = new Session(element, this.visibility, refresh, {
      exerciseContext: () => exerciseContext(this),
      onMove: (frame) => this.#frameEvents.announce(frame),
      onNeeded: () => {
        this.python.startInBackground();
        this.#recordingCheck.compareWithPython();
      },
    });
    /** @type {Session["player"]} */
    this.player = this.session.player;
    /** @type {Autoplay} */
    this.autoplay = new Autoplay(this.player, refresh);
    this.narration = new Narration(this.session, this.autoplay, refresh);
    /** @type {Announcer} */
    this.announcer = new Announcer(this.session, this.autoplay);
    this.#pageWatch = new PageWatch(element, () => this.session.exercise && this.session.open());
    this.#frameEvents = new FrameEvents(element);
    this.#recordingCheck = new RecordingCheck(this.session, this.input, refresh);
    /** @type {PythonMonitor} */
    this.python = new PythonMonitor(element, this.session, this.input, this.visibility, () => {
      this.#recordingCheck.compareWithPython();
      refresh();
    });

    /** @type {FileInput} */
    this.fileInput = new FileInput(this.input, this.player, refresh, (settings) =>
      this.form.replace(settings),
    );
    /** @type {Form} */
    this.form = new Form(this.input, this.player, this.fileInput, refresh);
    this.scrubber = new Scrubber(this, refresh);
    this.follow = new Follow(this.session, refresh);
    this.sidePanel = new SidePanel(refresh);
    this.tooltip = new Tooltip(() => this.vocabulary, refresh);
    this.presentation = new Presentation(this, this.visibility);
  }

  get root() {
    return /** @type {ShadowRoot} */ (this.element.shadowRoot);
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

  /** Call a view's code, in the figure's language. @template Drawn @param {() => Drawn} draw */
  draw(draw) {
    return this.#recordingCheck.guard(() => this.language.during(draw));
  }

  connected() {
    this.visibility.watch();
    this.colorScheme.watch();
    if (this.attached) return;
    this.attached = true;
    this.presentation.update(true);
    this.python.watch();
    addEventListener("resize", this.refresh);
    this.#pageWatch.listen(true);
    this.session.start();
  }

  async disconnected() {
    this.visibility.unwatch();
    await null; // An element that is only being moved is back by then, and keeps its run.
    if (this.element.isConnected || !this.attached) return;
    this.attached = false;
    this.presentation.update(false);
    this.python.unwatch();
    removeEventListener("resize", this.refresh);
    this.#pageWatch.listen(false);
    this.colorScheme.unwatch();
    this.session.stop();
  }

  /** @param {string} name @param {boolean} changed Whether the value is a new one. */
  attributeSet(name, changed) {
    const { element, autoplay, session, player } = this;
    autoplay.loop = loopOf(element);
    this.refresh();
    if (name === "frame" && element.hasAttribute(name)) {
      session.forgetFrame();
      if (!this.#frameEvents.isEcho(frameOf(element))) player.move(() => frameOf(element));
    }
    if (name === "lang") this.language.follow(true);
    if (!changed) return;
    if (name === "present") this.presentation.update(this.attached);
    if (name === "autoplay" && !flag(element, name)) autoplay.pause();
    else if (name === "autoplay" && !prefersReducedMotion()) autoplay.play(true);
    if (name === "recording" && session.isWaiting) session.open();
    if (name === "view") this.input.wayBack = null;
    if (SETTINGS.includes(name) || name === "name") {
      session.forgetFrame();
      session.open();
      if (this.attached) restart();
    }
  }
}
