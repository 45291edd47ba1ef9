"use strict";
const ownUrl = require("node:url").pathToFileURL(__filename).href;
"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);

// src/entry/reporters/playwright.ts
var playwright_exports = {};
__export(playwright_exports, {
  default: () => RailgateReporter
});
module.exports = __toCommonJS(playwright_exports);

// src/lib/json.ts
var NO_FIELDS = Object.freeze({});
function isObject(value) {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
function fields(value) {
  return isObject(value) ? value : NO_FIELDS;
}
function objects(value) {
  return Array.isArray(value) ? value.filter(isObject) : [];
}
function text(value) {
  return typeof value === "string" || typeof value === "number" || typeof value === "boolean" ? String(value) : "";
}
function texts(value) {
  return (Array.isArray(value) ? value : [value]).map(text).filter(Boolean);
}
function numberOrZero(value) {
  const number = Number(text(value));
  return Number.isFinite(number) ? number : 0;
}
function lineNumber(value) {
  const line = numberOrZero(value);
  return Number.isInteger(line) && line > 0 ? line : void 0;
}

// src/model/test.ts
function newTest(known) {
  const defaults = {
    name: known.name,
    classname: "",
    suite: [],
    status: known.status,
    durationMs: 0,
    flaky: false,
    message: "",
    details: "",
    attempts: [],
    tags: [],
    properties: [],
    steps: [],
    attachments: [],
    resultFile: "",
    output: void 0,
    file: void 0,
    line: void 0
  };
  return Object.assign(defaults, known);
}
function isFailure({ status }) {
  return status === "failed" || status === "error";
}

// src/lib/files/written-path.ts
function fileName(path) {
  return path.slice(Math.max(path.lastIndexOf("/"), path.lastIndexOf("\\")) + 1);
}

// src/read/attachments.ts
var EXTENSIONS = /* @__PURE__ */ new Map([
  ["jpeg", "jpg"],
  ["svg+xml", "svg"],
  ["plain", "txt"],
  ["markdown", "md"],
  ["javascript", "js"]
]);
function linked(path) {
  return { name: fileName(path) || path, path };
}
function embedded(title, mediaType, base64) {
  const subtype = /\/([\w.+-]+)/.exec(mediaType)?.[1]?.toLowerCase() ?? "";
  const extension = EXTENSIONS.get(subtype) ?? (/^[a-z\d]{2,4}$/.test(subtype) ? subtype : "bin");
  const name = title.trim().replace(/[\\/\p{Cc}]/gu, "-") || "attachment";
  return { name: /\.[a-z][a-z\d]{1,3}$/i.test(name) ? name : `${name}.${extension}`, base64 };
}

// src/read/formats/js-names.ts
function playwrightNaming(file, describes, title) {
  const named = describes.filter(Boolean);
  return { name: [...named, title].join(" \u203A "), classname: file, suite: [file, ...named], title, groups: named };
}

// src/read/formats/js-results.ts
function millisecondsOf(duration) {
  return Math.max(0, numberOrZero(duration));
}
function unknownStatus(status) {
  return text(status) ? `The test ended with the status "${text(status)}".` : "The test has no status.";
}
function annotationsIn(annotations) {
  return objects(annotations).map(({ type, description }) => ({ name: text(type), value: text(description) })).filter(({ name }) => name);
}
function isTracedIn(file, outcome) {
  return isFailure(outcome) && outcome.details.includes(`${fileName(file)}:`);
}

// src/read/formats/run-failure.ts
function outsideError(known) {
  return newTest({ ...known, status: "error", outsideTest: true });
}
function wholeRunError(message = "The run failed outside its tests.") {
  return outsideError({ name: "Test run", message });
}
function withRunFailure(tests, runFailed) {
  return runFailed && !tests.some(isFailure) ? [...tests, wholeRunError()] : tests;
}
function withEarlyStop(tests) {
  if (tests.some((test) => test.outsideTest)) return tests;
  return [...tests, wholeRunError("The run stopped before all its tests had run.")];
}

// src/read/formats/playwright.ts
var NOT_RUN = "The test did not run.";
function withRunOutcome(tests, runFailed) {
  const failedFiles = new Set(tests.filter(isFailure).map(({ file }) => file));
  const stoppedEarly = tests.some(({ message, file }) => message === NOT_RUN && !failedFiles.has(file));
  return stoppedEarly ? withEarlyStop(tests) : withRunFailure(tests, runFailed);
}
function toTest(spec, test, scope) {
  const results = objects(test.results);
  const runs = results.filter(({ status }) => status !== "skipped");
  const passed = test.status === "expected" || test.status === "flaky";
  const final = runs.findLast((run) => wentAsExpected(run, test) === passed);
  const outcome = final ? outcomeOf(final, test) : withoutRun(test);
  const result = fields(final ?? results.at(-1));
  const file = [scope.root, text(spec.file) || scope.file].filter(Boolean).join("/");
  return newTest({
    ...playwrightNaming(scope.file, scope.describes, text(spec.title)),
    ...outcome,
    attempts: runs.filter((run) => run !== final).map((run) => outcomeOf(run, test)),
    flaky: test.status === "flaky" && outcome.status === "passed",
    tags: texts(spec.tags),
    properties: propertiesOf(test, result),
    steps: stepsOf(result),
    attachments: results.flatMap(({ attachments }) => objects(attachments).flatMap(toAttachment)),
    output: results.map(outputOf).join("") || void 0,
    file,
    line: isTracedIn(file, outcome) ? void 0 : lineNumber(spec.line)
  });
}
function wentAsExpected(result, test) {
  return result.status === (test.expectedStatus === "failed" ? "failed" : "passed");
}
function outcomeOf(result, test) {
  const outcome = { durationMs: millisecondsOf(result.duration), message: "", details: "" };
  if (wentAsExpected(result, test)) return { ...outcome, status: "passed" };
  if (result.status === "passed") return { ...outcome, status: "failed", message: "Expected to fail, but passed." };
  const errors = Array.isArray(result.errors) ? objects(result.errors) : [fields(result.error)];
  const details = errors.map(traceOf).join("\n\n");
  if (result.status !== "failed" && result.status !== "timedOut") {
    return { ...outcome, status: "error", message: unknownStatus(result.status), details };
  }
  return { ...outcome, status: "failed", message: text(fields(result.error).message), details };
}
function withoutRun(test) {
  const outcome = { durationMs: 0, details: "" };
  if (test.status !== "skipped") return { ...outcome, status: "error", message: unknownStatus(test.status) };
  const skip = annotationsIn(test.annotations).findLast(({ name }) => name === "skip" || name === "fixme");
  const isIntentional = skip !== void 0 || test.expectedStatus === "skipped";
  return { ...outcome, status: "skipped", message: isIntentional ? skip?.value ?? "" : NOT_RUN };
}
function propertiesOf(test, result) {
  const annotations = annotationsIn(test.annotations).concat(annotationsIn(result.annotations));
  const properties = [...new Map(annotations.map((one) => [`${one.name}\0${one.value}`, one])).values()];
  const project = text(test.projectName);
  return project ? [...properties, { name: "project", value: project }] : properties;
}
function stepsOf(parent, outer = "") {
  return objects(parent.steps).flatMap((step) => {
    const name = outer + text(step.title);
    const own = isObject(step.error) ? { name, status: "failed", message: text(step.error.message) } : { name, status: "passed" };
    return [own, ...stepsOf(step, `${name} \u203A `)];
  });
}
function toAttachment({ name, path, body, contentType }) {
  if (text(path).endsWith(".bin") && text(name).includes(".")) return [{ ...linked(text(name)), path: text(path) }];
  if (text(path)) return [linked(text(path))];
  return text(body) ? [embedded(text(name), text(contentType), text(body))] : [];
}
function outputOf({ stdout, stderr }) {
  const chunks = objects(stdout).concat(objects(stderr));
  return chunks.map((chunk) => text(chunk.text) || Buffer.from(text(chunk.buffer), "base64").toString()).join("");
}
function runError(error) {
  const { file, line } = fields(error.location);
  return outsideError({
    name: "Error outside any test",
    message: text(error.message) || text(error.value),
    details: traceOf(error),
    file: text(file) || void 0,
    line: lineNumber(line)
  });
}
function traceOf({ stack, message, value }) {
  return text(stack) || text(message) || text(value);
}

// src/entry/reporters/live.ts
var import_node_stream = require("node:stream");

// src/lib/errors.ts
function messageOf(error) {
  return typeof error === "object" && error && "message" in error ? String(error.message) : String(error);
}

// src/entry/reporters/notes.ts
var import_node_crypto = require("node:crypto");
var import_node_os = require("node:os");
var import_node_path = require("node:path");
var fs = __toESM(require("node:fs"), 1);
var { appendFileSync, existsSync, mkdirSync, readFileSync, rmSync } = process.getBuiltinModule?.("node:fs") ?? fs;
var SHARED = /* @__PURE__ */ Symbol.for("railgate.notes");
var shared = globalThis[SHARED] ??= {};
function openNotes() {
  if (shared.folder) return;
  const folder = (0, import_node_path.join)((0, import_node_os.tmpdir)(), `railgate-notes-${(0, import_node_crypto.randomUUID)()}`);
  process.env.RAILGATE_NOTES = shared.folder = folder;
  process.once("exit", () => rmSync(folder, { recursive: true, force: true }));
}

// src/entry/reporters/live.ts
var LiveReport = class {
  /** The exit code that `railgate report` would return. It is set when `end` resolves. */
  exitCode = 0;
  thread;
  early = [];
  started;
  ended;
  constructor(options = {}) {
    openNotes();
    const start = { ...options, cwd: options.cwd ?? process.cwd(), env: { ...options.env ?? process.env } };
    this.started = Promise.resolve().then(() => __toESM(require("./engine.js"), 1)).then((engine) => {
      const thread = this.thread = engine.startLive(start);
      for (const test of this.early.splice(0)) thread.add(test);
      return thread;
    });
    this.started.catch(() => {
    });
  }
  /** Adds a finished test. Returns immediately and never throws. */
  add(test) {
    if (this.thread) this.thread.add(test);
    else this.early.push(test);
  }
  /**
   * Sends the remaining results, judges and publishes. Never rejects: if there is no report, it prints the reason.
   * `outcome` is how the test run ended. Use `cancelled` if it stopped early, because no failure explains that.
   */
  end(outcome = "success") {
    return this.ended ??= this.finish(outcome);
  }
  async finish(outcome) {
    const { report, text: text2, exitCode } = await this.started.then((thread) => thread.end(outcome)).catch((error) => ({ report: void 0, text: `Railgate stopped: ${messageOf(error)}
`, exitCode: 2 }));
    this.exitCode = exitCode;
    printLast(text2);
    return report;
  }
};
function printLast(text2) {
  const print = () => {
    clearImmediate(soon);
    process.off("exit", print);
    import_node_stream.Writable.prototype.write.call(process.stderr, text2, "utf8");
  };
  const soon = setImmediate(print);
  process.once("exit", print);
}

// src/entry/reporters/shard.ts
function withShard(options, index, count) {
  if (!index || !count) return { ...options };
  return { ...options, shard: options?.shard ?? `${index}/${count}` };
}

// src/entry/reporters/playwright.ts
var RailgateReporter = class {
  options;
  isListing;
  ended = /* @__PURE__ */ new Set();
  added = /* @__PURE__ */ new Map();
  errors = [];
  live;
  root;
  constructor(options = {}) {
    this.options = Object.fromEntries(Object.entries(options).filter(([key]) => !/^(_|configDir$)/.test(key)));
    this.isListing = options._mode === "list" || process.argv.includes("--list");
  }
  printsToStdio() {
    return false;
  }
  onBegin({ shard }, root) {
    if (this.isListing) return;
    const settings = { ...this.options };
    delete settings.gatesDecide;
    this.live = new LiveReport(withShard(settings, shard?.current, shard?.total));
    this.root = root;
  }
  onTestEnd(test, result) {
    if (process.argv.includes("merge-reports")) return;
    this.ended.add(result);
    const group = retriedTogether(test);
    const isDone = ({ results, expectedStatus }) => {
      const last = results.at(-1);
      if (!last || !this.ended.has(last) || last.retry !== result.retry) return false;
      return last.retry >= test.retries || last.status === expectedStatus;
    };
    if (group.every(isDone)) for (const member of group) this.add(member);
  }
  onError(error) {
    this.errors.push(runError({ ...error }));
  }
  async onEnd({ status }) {
    const { live } = this;
    if (!live) return void 0;
    for (const test of this.root?.allTests() ?? []) this.add(test);
    const wasInterrupted = status === "timedout" || status === "interrupted";
    const all = withRunOutcome([...this.added.values(), ...this.errors], wasInterrupted);
    for (const test of all.slice(this.added.size)) live.add(test);
    const hasFailed = status === "failed" && !all.some(({ flaky }) => flaky);
    await live.end(wasInterrupted ? "cancelled" : hasFailed ? "failure" : "success");
    return this.options.gatesDecide && !wasInterrupted ? { status: live.exitCode ? "failed" : "passed" } : void 0;
  }
  add(test) {
    if (this.added.has(test)) return;
    const [, projectName, file = "", ...titles] = test.titlePath();
    const { annotations, expectedStatus, location, tags = [] } = test;
    const read = toTest(
      { title: titles.pop(), tags, ...location },
      { annotations, expectedStatus, projectName, status: test.outcome(), results: test.results.map(asJson) },
      { root: "", file: file.replaceAll("\\", "/"), describes: titles }
    );
    this.added.set(test, read);
    this.live?.add(read);
  }
};
function retriedTogether(test) {
  let outermost;
  for (let suite = test.parent; suite && test.retries; suite = suite.parent) {
    if (suite._parallelMode === "serial") outermost = suite;
  }
  return outermost?.allTests() ?? [test];
}
function asJson(result) {
  const chunks = (all) => all.map((chunk) => ({ text: Buffer.from(chunk).toString() }));
  return {
    ...result,
    steps: ownSteps(result.steps),
    attachments: result.attachments.map((one) => ({
      ...one,
      body: one.body && Buffer.from(one.body).toString("base64")
    })),
    stdout: chunks(result.stdout),
    stderr: chunks(result.stderr)
  };
}
function ownSteps(steps) {
  return steps.filter(({ category }) => category === "test.step").map(({ title, error, steps: steps2 }) => ({ title, error, steps: ownSteps(steps2) }));
}
if (module.exports.default) module.exports = Object.assign(module.exports.default, module.exports)
