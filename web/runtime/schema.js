// Validates untrusted data against a schema. The build generates the schemas from Python's types.

// No real scene exceeds these limits. They bound the time that a forged one takes to draw.
const MAX_ITEMS = 200;
const MAX_NUMBER = 1e7;

/** @param {any} value @param {any} schema @returns {boolean} */
export function fits(value, schema) {
  if (schema === "unknown") return true;
  if (schema === "null") return value === null;
  if (schema === "number") return typeof value === schema && Math.abs(value) <= MAX_NUMBER;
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
