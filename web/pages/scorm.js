import { connect } from "../hosts/scorm.js";
import { splice } from "../hosts/splice.js";
import { showCaveat } from "./caveat.js";
import { element, figure } from "./page-figure.js";

const stores = connect(parent === window ? [] : [splice]);
element.classList.add("framed");
figure.configure({ stores });
figure.onRender(() => showCaveat(stores));
