import { connect } from "../hosts/scorm.js";
import { splice } from "../hosts/splice.js";
import { TOPICS_OF_VIEW } from "../hosts/topics.js";
import { showCaveat } from "./caveat.js";
import { element, figure } from "./page-figure.js";

const stores = connect(
  TOPICS_OF_VIEW[element.getAttribute("view") ?? ""] ?? [],
  parent === window ? [] : [splice],
);
element.classList.add("framed");
figure.configure({ stores });
figure.onRender(() => showCaveat(stores));

// An LMS may put its frame so low on the page that the answer buttons are out of sight.
let isInView = stores[0].learner === undefined;
figure.onRender(() => {
  if (isInView || !figure.status.scene) return;
  isInView = true;
  requestAnimationFrame(() => element.scrollIntoView({ block: "nearest" }));
});
