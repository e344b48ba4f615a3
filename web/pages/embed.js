import { reportHeight } from "../hosts/frame-height.js";
import { followAddress } from "./address.js";
import { element, figure } from "./page-figure.js";

element.classList.add("framed");
followAddress(element);
reportHeight(element, figure.onRender);
