import { connect } from "../hosts/scorm.js";
import { stores } from "../practice/stores.js";
import "./page-figure.js";

stores.splice(0, stores.length, ...connect(stores));
