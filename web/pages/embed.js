import { reportHeight } from "../hosts/frame-height.js";
import { followAddress } from "./address.js";
import { element, figure } from "./page-figure.js";

followAddress(element);
reportHeight(element, figure.onRender);
