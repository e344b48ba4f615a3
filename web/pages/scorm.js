import { connect } from "../hosts/scorm.js";
import { stores } from "../practice/stores.js";
import { showCaveat } from "./caveat.js";
import { element, figure } from "./page-figure.js";

element.classList.add("framed");
stores.splice(0, stores.length, ...connect(stores));
figure.onRender.add(showCaveat);
