import { createRequire as ownRequire } from "node:module";
const require = ownRequire(import.meta.url);
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __require = /* @__PURE__ */ ((x) => typeof require !== "undefined" ? require : typeof Proxy !== "undefined" ? new Proxy(x, {
  get: (a, b) => (typeof require !== "undefined" ? require : a)[b]
}) : x)(function(x) {
  if (typeof require !== "undefined") return require.apply(this, arguments);
  throw Error('Dynamic require of "' + x + '" is not supported');
});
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

// src/entry/reporters/jasmine.ts
import { fileURLToPath } from "node:url";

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

// src/read/formats/js-names.ts
function jasmineNaming(describes, title) {
  return { name: title, classname: describes.join("."), suite: describes, title, groups: describes };
}

// src/lib/json.ts
var NO_FIELDS = Object.freeze({});
function isObject(value) {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
function fields(value) {
  return isObject(value) ? value : NO_FIELDS;
}
function text(value) {
  return typeof value === "string" || typeof value === "number" || typeof value === "boolean" ? String(value) : "";
}
function texts(value) {
  return (Array.isArray(value) ? value : [value]).map(text).filter(Boolean);
}

// src/read/formats/js-results.ts
function propertiesIn(values) {
  return Object.entries(fields(values)).flatMap(([name, value]) => texts(value).map((value2) => ({ name, value: value2 })));
}

// src/read/formats/run-failure.ts
function outsideError(known) {
  return newTest({ ...known, status: "error", outsideTest: true });
}

// src/entry/reporters/errors.ts
function traceOf({ message = "", stack, diff }) {
  return [stack?.includes(message) ? "" : message, stack, diff && `
${diff}`].filter(Boolean).join("\n");
}
function failureTexts(errors) {
  return { message: String(errors[0]?.message ?? ""), details: errors.map(traceOf).join("\n\n") };
}
function runFailure(errors) {
  return outsideError({ name: "Test run", needsNoCase: true, ...failureTexts(errors) });
}

// src/entry/reporters/live.ts
import { Writable } from "node:stream";

// src/lib/errors.ts
function messageOf(error) {
  return typeof error === "object" && error && "message" in error ? String(error.message) : String(error);
}

// src/entry/reporters/notes.ts
import { createHash, randomUUID } from "node:crypto";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import * as fs from "node:fs";
var { appendFileSync, existsSync, mkdirSync, readFileSync, rmSync } = process.getBuiltinModule?.("node:fs") ?? fs;
var NOTE = {
  step: "testrail_result_step",
  attachment: "testrail_attachment",
  comment: "testrail_result_comment",
  caseVerdict: "testrail_case_verdict"
};
var SHARED = /* @__PURE__ */ Symbol.for("railgate.notes");
var shared = globalThis[SHARED] ??= {};
function openNotes() {
  if (shared.folder) return;
  const folder = join(tmpdir(), `railgate-notes-${randomUUID()}`);
  process.env.RAILGATE_NOTES = shared.folder = folder;
  process.once("exit", () => rmSync(folder, { recursive: true, force: true }));
}
function setCurrentTest(key) {
  const { current } = shared;
  const isRetry = key && current && nameOf(key) === nameOf(current);
  shared.current = key && { ...key, retry: isRetry ? (current.retry ?? 0) + 1 : void 0 };
}
var NOTE_NUMBER = /#\d+$/;
function takeNotes(test, key) {
  const path = shared.folder && existsSync(shared.folder) && join(shared.folder, nameOf(key));
  if (!path || !existsSync(path)) return;
  const lines = readFileSync(path, "utf8").split("\n").slice(0, -1);
  rmSync(path);
  const notes = lines.map((line) => JSON.parse(line));
  const final = Math.max(test.attempts.length, notes.at(-1)?.retry ?? 0);
  for (const { name, value, retry = 0 } of notes) {
    if (retry === final || name === NOTE.attachment) test.properties.push({ name, value });
  }
}
function nameOf({ file, titles }) {
  const title = titles.join(" ").replace(/\s+/g, " ").trim();
  return createHash("sha256").update(`${file ? resolve(file) : ""}\0${title}`).digest("hex");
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
    this.started = Promise.resolve().then(() => __toESM(__require("./engine.js"), 1)).then((engine) => {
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
    Writable.prototype.write.call(process.stderr, text2, "utf8");
  };
  const soon = setImmediate(print);
  process.once("exit", print);
}

// src/entry/reporters/jasmine.ts
var JasmineReporter = class {
  reporterCapabilities = { parallel: true };
  options;
  /** Keyed by id, because the events of parallel workers are interleaved. */
  suiteTitles = /* @__PURE__ */ new Map();
  live;
  remainingSpecs = 0;
  constructor(options) {
    this.options = options;
  }
  /** A parallel run does not say how many specs it has. */
  jasmineStarted({ totalSpecsDefined = 0 } = {}) {
    this.remainingSpecs = totalSpecsDefined;
    this.live = new LiveReport(this.options);
  }
  suiteStarted(suite) {
    this.suiteTitles.set(suite.id, this.keyOf(suite).titles);
  }
  specStarted(spec) {
    setCurrentTest(this.keyOf(spec));
  }
  specDone(spec) {
    this.remainingSpecs--;
    setCurrentTest(void 0);
    const test = this.toTest(spec);
    takeNotes(test, this.keyOf(spec));
    this.live?.add(test);
  }
  suiteDone(suite) {
    if (suite.failedExpectations?.length)
      this.live?.add({ ...this.toTest(suite), status: "error", outsideTest: true, needsNoCase: true });
    this.suiteTitles.delete(suite.id);
  }
  async jasmineDone({
    failedExpectations,
    overallStatus = "passed"
  }) {
    if (failedExpectations?.length) this.live?.add(runFailure(failedExpectations));
    await this.live?.end(overallStatus === "passed" ? "success" : this.remainingSpecs > 0 ? "cancelled" : "failure");
  }
  toTest(result) {
    const { status, pendingReason, failedExpectations = [] } = result;
    const { file, titles } = this.keyOf(result);
    const { message, details } = failureTexts(failedExpectations);
    const properties = propertiesIn(result.properties);
    return newTest({
      ...jasmineNaming(titles.slice(0, -1), result.description),
      status: status === "passed" || status === "failed" ? status : "skipped",
      durationMs: result.duration ?? 0,
      message: message || pendingReason || "",
      details,
      properties: properties.map(({ name, value }) => ({ name: name.replace(NOTE_NUMBER, ""), value })),
      file
    });
  }
  keyOf({ id, parentSuiteId, description, filename }) {
    const worker = /^\d+-/.exec(id)?.[0] ?? "";
    const outer = this.suiteTitles.get(`${worker}${parentSuiteId}`) ?? this.suiteTitles.get(parentSuiteId ?? "") ?? [];
    return { file: filename?.startsWith("file:") ? fileURLToPath(filename) : filename, titles: [...outer, description] };
  }
};
export {
  JasmineReporter as default
};
