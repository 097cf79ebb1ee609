// Pages that play a learning platform.
import { readFileSync } from "node:fs";

const runTime = readFileSync("node_modules/scorm-again/dist/scorm12.min.js", "utf8");

/**
 * A SCORM player. `launchPackage(url, cmi)` opens a package two frames down, as platforms do, and `leave()`
 * closes it. `calls` has every call, and the methods named in `refused` fail.
 */
export const scormPlayer = `<!doctype html><meta charset="utf-8"><title>Player</title>
<script>${runTime}</script>
<body><script>
  var calls = [], refused = [], lms;
  function startRunTime(cmi) {
    calls = [];
    lms = new Scorm12API({ logLevel: 5 });
    lms.loadFromJSON(cmi, "cmi");
    window.API = {};
    for (const name of ["LMSInitialize", "LMSGetValue", "LMSSetValue", "LMSCommit", "LMSFinish"]) {
      API[name] = (...given) => {
        const result = refused.includes(name) ? "false" : lms[name](...given);
        calls.push({ name, given, result, error: lms.LMSGetLastError() });
        return result;
      };
    }
  }
  function launchPackage(url, cmi) {
    startRunTime(cmi);
    const srcdoc = '<iframe id="sco" width="1200" height="700" src="' + url + '"></iframe>';
    document.body.append(Object.assign(document.createElement("iframe"), { id: "shell", srcdoc, width: 1240, height: 740 }));
  }
  function leave() {
    document.querySelector("#shell").remove();
    return JSON.parse(JSON.stringify(lms.cmi));
  }
</script>`;

/**
 * A SPLICE host around a frame, written from the specification. It keeps the state in its own
 * storage. With `waits`, it answers only when `answer()` is called.
 */
export function spliceHost(frame, { reply = {}, waits = false } = {}) {
  return `<!doctype html><meta charset="utf-8"><title>Course</title><script>
    var messages = [], answer;
    addEventListener("message", ({ data, source }) => {
      if (!data.subject.startsWith("SPLICE.")) return;
      messages.push(data);
      if (data.subject === "SPLICE.reportScoreAndState") localStorage.state = JSON.stringify(data.state);
      if (data.subject !== "SPLICE.getState") return;
      const state = JSON.parse(localStorage.state ?? "null");
      const response = { subject: "SPLICE.getState.response", message_id: data.message_id, state };
      answer = () => source.postMessage({ ...response, ...${JSON.stringify(reply)} }, "*");
      if (!${waits}) answer();
    });
  </script>${frame}`;
}
