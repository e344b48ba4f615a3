import { language, number } from "./format.js";

/** @param {number} power */
export const raised = (power) => String(power).replace(/\d/g, (digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[+digit]);

/** A whole number of any size. @param {string | number} count */
export function big(count) {
  const digits = String(count);
  if (digits.length <= 12) return number(+digits);
  const tenths = new Intl.NumberFormat(language(), { minimumFractionDigits: 1 });
  return `${tenths.format(Number(digits.slice(0, 2)) / 10)}×10${raised(digits.length - 1)}`;
}
