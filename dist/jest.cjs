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

// src/entry/reporters/jest.ts
var jest_exports = {};
__export(jest_exports, {
  default: () => JestReporter
});
module.exports = __toCommonJS(jest_exports);
var import_node_path2 = require("node:path");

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

// src/read/formats/js-names.ts
function jestNaming(describes, title) {
  const name = [...describes, title].join(" ");
  return { name, classname: name, suite: describes, title, groups: describes };
}

// src/lib/files/written-path.ts
function fileName(path) {
  return path.slice(Math.max(path.lastIndexOf("/"), path.lastIndexOf("\\")) + 1);
}

// src/read/formats/js-results.ts
var MAX_COUNTED_ATTEMPTS = 100;
function failedAttempts(retries, errors = []) {
  const length = Math.min(Math.max(numberOrZero(retries), 0), MAX_COUNTED_ATTEMPTS);
  return Array.from({ length }, (_, index) => ({
    status: "failed",
    durationMs: 0,
    message: "",
    details: errors[index] ?? ""
  }));
}
function millisecondsOf(duration) {
  return Math.max(0, numberOrZero(duration));
}
function unknownStatus(status) {
  return text(status) ? `The test ended with the status "${text(status)}".` : "The test has no status.";
}
function propertiesIn(values) {
  return Object.entries(fields(values)).flatMap(([name, value]) => texts(value).map((value2) => ({ name, value: value2 })));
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
function withEarlyStop(tests) {
  if (tests.some((test) => test.outsideTest)) return tests;
  return [...tests, wholeRunError("The run stopped before all its tests had run.")];
}

// src/read/formats/jest.ts
var STATUSES = /* @__PURE__ */ new Map([
  ["passed", "passed"],
  ["failed", "failed"],
  ["pending", "skipped"],
  ["skipped", "skipped"],
  ["disabled", "skipped"],
  ["todo", "skipped"]
]);
var JEST_FILE_ERROR = "\u25CF Test suite failed to run";
var TEST_FOLDER = /^(?:tests?|__tests__|specs?|e2e)$/;
var JEST = {
  naming: (_, describes, title) => jestNaming(describes, title),
  fileError: (message) => message.includes(JEST_FILE_ERROR) ? message.slice(message.indexOf(JEST_FILE_ERROR)) : "",
  attempts: ({ invocations, retryReasons }) => failedAttempts(numberOrZero(invocations) - 1, texts(retryReasons)),
  unfinished: ({ wasInterrupted }) => wasInterrupted === true
};
function testsOfJestFile(result) {
  return testsOf(result, JEST);
}
function testsOf(result, dialect) {
  const file = text(result.name);
  const tests = objects(result.assertionResults).map((assertion) => toTest(assertion, file, dialect));
  const error = dialect.fileError(text(result.message));
  if (result.status !== "failed" || !error && tests.some(isFailure)) return tests;
  const details = error || text(result.message);
  const message = details ? "" : "The file failed outside its tests, as when a hook throws.";
  const name = pathInProject(file);
  return [...tests, outsideError({ name, classname: name, message, details, file })];
}
function toTest(assertion, file, dialect) {
  const outcome = outcomeOf(assertion);
  const attempts = dialect.attempts(assertion);
  return newTest({
    ...dialect.naming(file, texts(assertion.ancestorTitles), text(assertion.title)),
    ...outcome,
    attempts,
    flaky: outcome.status === "passed" && attempts.length > 0,
    tags: texts(assertion.tags),
    properties: propertiesIn(assertion.meta),
    file,
    line: isTracedIn(file, outcome) ? void 0 : lineNumber(fields(assertion.location).line)
  });
}
function outcomeOf({ status: written, duration, failureMessages }) {
  const status = STATUSES.get(written) ?? "error";
  const message = status === "error" ? unknownStatus(written) : written === "todo" ? "To do" : "";
  const details = isFailure({ status }) ? texts(failureMessages).join("\n\n") : "";
  return { status, durationMs: millisecondsOf(duration), message, details };
}
function pathInProject(file) {
  const parts = file.replace(/^\/usr\/src\//, "").split(/[\\/]/);
  const start = parts.includes("src") ? parts.lastIndexOf("src") : parts.findLastIndex((part) => TEST_FOLDER.test(part));
  return parts.slice(start).join("/");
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
  const folder = (0, import_node_path.join)((0, import_node_os.tmpdir)(), `railgate-notes-${(0, import_node_crypto.randomUUID)()}`);
  process.env.RAILGATE_NOTES = shared.folder = folder;
  process.once("exit", () => rmSync(folder, { recursive: true, force: true }));
}
function takeNotes(test, key) {
  const path = shared.folder && existsSync(shared.folder) && (0, import_node_path.join)(shared.folder, nameOf(key));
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
  return (0, import_node_crypto.createHash)("sha256").update(`${file ? (0, import_node_path.resolve)(file) : ""}\0${title}`).digest("hex");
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

// src/entry/reporters/jest.ts
var JestReporter = class {
  options;
  live;
  endedFiles = 0;
  constructor({ shard, rootDir = process.cwd() } = {}, options) {
    const expanded = withRootDir(options, rootDir.replaceAll(import_node_path2.sep, "/"));
    this.options = withShard(expanded, shard?.shardIndex, shard?.shardCount);
  }
  onRunStart() {
    this.endedFiles = 0;
    this.live = new LiveReport(this.options);
  }
  // Only the result of a whole file includes the skipped tests and shows which attempt was the last.
  onTestResult(_file, result) {
    this.endedFiles++;
    const { testFilePath: file, testExecError } = result;
    const tests = testsOfJestFile({
      name: file,
      assertionResults: result.testResults,
      status: testExecError || result.numFailingTests ? "failed" : "passed",
      message: result.failureMessage ?? testExecError?.message
    });
    for (const test of tests) {
      takeNotes(test, { file, titles: [test.name] });
      this.live?.add(test);
    }
  }
  async onRunComplete(_contexts, run) {
    if (run.runExecError) this.live?.add(runFailure([run.runExecError]));
    else if (run.wasInterrupted && !run.numFailedTestSuites) for (const stop of withEarlyStop([])) this.live?.add(stop);
    const hasBailed = run.numFailedTestSuites > 0 && this.endedFiles < run.numTotalTestSuites;
    const hasFailed = run.numFailedTestSuites > 0 || run.runExecError;
    await this.live?.end(run.wasInterrupted || hasBailed ? "cancelled" : hasFailed ? "failure" : "success");
  }
};
function withRootDir(value, rootDir) {
  if (typeof value === "string") return value.replaceAll("<rootDir>", () => rootDir);
  if (Array.isArray(value)) return value.map((item) => withRootDir(item, rootDir));
  if (typeof value !== "object" || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, withRootDir(item, rootDir)]));
}
if (module.exports.default) module.exports = Object.assign(module.exports.default, module.exports)
