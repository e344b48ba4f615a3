// Whether data from outside has the shape of a type. The build makes schemas of Python's types.

// No scene has more, so these bound the work of drawing one.
const MAX_ITEMS = 200;
const LARGEST = 1e7;

/** @param {any} value @param {any} schema @returns {boolean} */
export function fits(value, schema) {
  if (schema === "unknown") return true;
  if (schema === "null") return value === null;
  if (schema === "number") return typeof value === schema && Math.abs(value) <= LARGEST;
  if (typeof schema === "string") return typeof value === schema;
  const isList = Array.isArray(value);
  const isMap = !!value && typeof value === "object" && !isList;
  if (!Array.isArray(schema))
    return isMap && Object.keys(schema).every((name) => fits(value[name], schema[name]));
  const [form, ...inner] = schema;
  if (form === "is") return inner.includes(value);
  if (form === "or") return inner.some((one) => fits(value, one));
  if (form === "tuple")
    return isList && value.length === inner.length && inner.every((one, i) => fits(value[i], one));
  const items = (form === "list" ? isList : isMap) && Object.values(value);
  return !!items && items.length <= MAX_ITEMS && items.every((item) => fits(item, inner.at(-1)));
}
