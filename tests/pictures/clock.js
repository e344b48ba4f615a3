// The stage reads `performance.now`, so the test decides how far an animation has gone.

const { requestAnimationFrame: request, cancelAnimationFrame: cancel } = window;
const waiting = new Map();
let clock = 0;

performance.now = () => clock;
window.requestAnimationFrame = (callback) => {
  const id = request((time) => waiting.delete(id) && callback(time));
  waiting.set(id, callback);
  return id;
};
window.cancelAnimationFrame = (id) => {
  waiting.delete(id);
  cancel(id);
};

/** Lets time pass, and draws the next animation frame without waiting for the browser to paint. */
window.advance = (ms) => {
  clock += ms;
  for (const [id, callback] of [...waiting]) if (waiting.delete(id)) callback(clock);
};
