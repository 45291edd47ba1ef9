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

// src/entry/reporters/vitest.ts
var vitest_exports = {};
__export(vitest_exports, {
  default: () => VitestReporter
});
module.exports = __toCommonJS(vitest_exports);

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

// src/entry/reporters/vitest-tests.ts
var import_node_path2 = require("node:path");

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
function vitestNaming(file, describes, title) {
  const named = describes.filter(Boolean);
  return { name: [...named, title].join(" > "), classname: file, suite: [file, ...named], title, groups: named };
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
function numberOrZero(value) {
  const number = Number(text(value));
  return Number.isFinite(number) ? number : 0;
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
function propertiesIn(values) {
  return Object.entries(fields(values)).flatMap(([name, value]) => texts(value).map((value2) => ({ name, value: value2 })));
}
function isTracedIn(file, outcome) {
  return isFailure(outcome) && outcome.details.includes(`${fileName(file)}:`);
}

// src/entry/reporters/vitest-tests.ts
function toTest(testCase, root) {
  const file = testCase.module.moduleId;
  const outcome = outcomeOf(testCase);
  const attempts = failedAttempts(testCase.diagnostic()?.retryCount, testCase.result().errors?.map(traceOf));
  const annotations = testCase.annotations?.() ?? [];
  return newTest({
    ...vitestNaming(pathFrom(root, file), describesOf(testCase), testCase.name),
    ...outcome,
    attempts,
    flaky: outcome.status === "passed" && attempts.length > 0,
    tags: testCase.tags ?? [],
    properties: propertiesIn(testCase.meta()).concat(
      annotations.map(({ type, message }) => ({ name: type, value: message }))
    ),
    attachments: annotations.flatMap(attachmentOf),
    file,
    line: isTracedIn(file, outcome) ? void 0 : testCase.location?.line
  });
}
function suiteFailures(module2, root) {
  const path = pathFrom(root, module2.moduleId);
  return [module2, ...module2.children.allSuites()].filter((suite) => suite.errors().length).map(
    (suite) => outsideError({
      ...vitestNaming(path, [], suite.type === "suite" ? suite.name : path),
      ...failureTexts(suite.errors()),
      file: module2.moduleId
    })
  );
}
function describesOf({ parent }) {
  return parent.type === "suite" ? [...describesOf(parent), parent.name] : [];
}
function outcomeOf(testCase) {
  const { state, note, errors = [] } = testCase.result();
  const { duration: durationMs = 0, retryCount = 0 } = testCase.diagnostic() ?? {};
  if (state === "passed") return { status: "passed", durationMs, message: "", details: "" };
  const final = errors.slice(Math.min(retryCount, errors.length - 1));
  if (state === "failed") return { status: "failed", durationMs, ...failureTexts(final) };
  const reason = state === "pending" ? "The test did not run." : testCase.options.mode === "todo" ? "To do" : "";
  return { status: "skipped", durationMs, message: note ?? reason, details: "" };
}
function attachmentOf({ message, attachment = {} }) {
  const { path, body, bodyEncoding, contentType = "" } = attachment;
  if (path) return /^https?:/.test(path) ? [] : [linked(path)];
  if (!body) return [];
  const isEncoded = typeof body === "string" && bodyEncoding !== "utf-8";
  return [embedded(message, contentType, isEncoded ? body : Buffer.from(body).toString("base64"))];
}
function pathFrom(root, file) {
  return (0, import_node_path2.relative)(root, file).replaceAll("\\", "/");
}

// src/entry/reporters/vitest.ts
var VitestReporter = class {
  options;
  added = /* @__PURE__ */ new Set();
  printed = /* @__PURE__ */ new Map();
  config = { root: "" };
  live;
  constructor(options) {
    this.options = options;
  }
  onInit({ config }) {
    this.config = config;
    this.options = withShard(this.options, config.shard?.index, config.shard?.count);
  }
  onTestRunStart() {
    this.added.clear();
    this.printed.clear();
    this.live = new LiveReport(this.options);
  }
  onUserConsoleLog({ taskId, content }) {
    if (taskId) this.printed.set(taskId, (this.printed.get(taskId) ?? "") + content);
  }
  onTestCaseResult(testCase) {
    if (this.added.has(testCase.id)) return;
    this.added.add(testCase.id);
    const test = toTest(testCase, this.config.root);
    test.output = this.printed.get(testCase.id);
    this.printed.delete(testCase.id);
    takeNotes(test, { file: test.file, titles: [...describesOf(testCase), testCase.name] });
    this.live?.add(test);
  }
  async onTestRunEnd(modules, errors, reason) {
    for (const module2 of modules) {
      for (const testCase of module2.children.allTests()) this.onTestCaseResult(testCase);
      for (const failure of suiteFailures(module2, this.config.root)) this.live?.add(failure);
    }
    if (errors.length && !this.config.dangerouslyIgnoreUnhandledErrors) this.live?.add(runFailure(errors));
    else if (reason === "interrupted" && modules.every((module2) => module2.ok())) {
      for (const stop of withEarlyStop([])) this.live?.add({ ...stop, needsNoCase: true });
    }
    await this.live?.end(reason === "interrupted" ? "cancelled" : reason === "failed" ? "failure" : "success");
  }
};
if (module.exports.default) module.exports = Object.assign(module.exports.default, module.exports)
