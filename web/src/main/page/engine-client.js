// Runs the engine in a worker, so that the page stays alive and any run can be stopped.
const EngineClient = (() => {
  const RELAY = `
    onmessage = ({ data: { id, request: r } }) => {
      try {
        postMessage({ id, text: answer(r.view, r.format, r.language, r.program, r.state, r.rules, r.proof, r.step, r.columns, r.limit) });
      } catch (error) {
        const message = /call stack|recursion/i.test(error) ? 'This is nested too deeply for a browser.' : 'The engine failed: ' + error;
        postMessage({ id, text: JSON.stringify({ verdict: 'undecided', message, marks: [] }) });
      }
    };`;
  const source = URL.createObjectURL(new Blob([document.getElementById('engine').textContent, RELAY], { type: 'text/javascript' }));
  const waiting = new Map();
  let worker = null;
  let lastId = 0;

  // Resolves to the answer as JSON text, or to null if the engine was stopped first.
  function ask(request) {
    if (!worker) {
      worker = new Worker(source);
      worker.onmessage = ({ data }) => {
        waiting.get(data.id)?.(data.text);
        waiting.delete(data.id);
      };
    }
    return new Promise((resolve) => {
      waiting.set(++lastId, resolve);
      worker.postMessage({ id: lastId, request });
    });
  }

  function stop() {
    worker?.terminate();
    worker = null;
    waiting.forEach((resolve) => resolve(null));
    waiting.clear();
  }

  return { ask, stop };
})();
