import { connect } from "../hosts/scorm.js";
import { stores } from "../practice/stores.js";
import { element } from "./page-figure.js";

element.classList.add("framed");
stores.splice(0, stores.length, ...connect(stores));
