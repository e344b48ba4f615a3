// Apart from bytes.js, because only chunks need it.

/** @param {Blob} blob @returns {Promise<string>} */
export const toBase64 = (blob) =>
  new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).replace(/^.*?(,|$)/, ""));
    reader.onerror = reject;
    reader.readAsDataURL(new Blob([blob]));
  });
