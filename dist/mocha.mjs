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

// src/entry/reporters/mocha.ts
import { createRequire } from "node:module";
import { dirname, resolve as resolve2 } from "node:path";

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
function mochaNaming(describes, title) {
  const suite = describes.filter(Boolean);
  return { name: [...suite, title].join(" "), classname: title, suite, title, groups: suite };
}

// src/entry/reporters/errors.ts
function traceOf({ message = "", stack, diff }) {
  return [stack?.includes(message) ? "" : message, stack, diff && `
${diff}`].filter(Boolean).join("\n");
}
function failureTexts(errors) {
  return { message: String(errors[0]?.message ?? ""), details: errors.map(traceOf).join("\n\n") };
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
    const { report, text, exitCode } = await this.started.then((thread) => thread.end(outcome)).catch((error) => ({ report: void 0, text: `Railgate stopped: ${messageOf(error)}
`, exitCode: 2 }));
    this.exitCode = exitCode;
    printLast(text);
    return report;
  }
};
function printLast(text) {
  const print = () => {
    clearImmediate(soon);
    process.off("exit", print);
    Writable.prototype.write.call(process.stderr, text, "utf8");
  };
  const soon = setImmediate(print);
  process.once("exit", print);
}

// src/entry/reporters/mocha.ts
var PRINTER_OPTION = /^console\./;
var MochaReporter = class {
  inner;
  live;
  /** Finished tests are kept here until their `afterEach` hooks have run, because the hooks may add notes. */
  ended = /* @__PURE__ */ new Map();
  runner;
  bails;
  endedTests = 0;
  constructor(runner, options = {}) {
    this.runner = runner;
    this.bails = Boolean(options.bail);
    const { console: printer = "spec", ...rest } = options.reporterOptions ?? {};
    const settings = {};
    const forPrinter = {};
    for (const [key, value] of Object.entries(rest)) {
      if (PRINTER_OPTION.test(key)) forPrinter[key.replace(PRINTER_OPTION, "")] = value;
      else settings[key] = value;
    }
    const name = options.isWorker ? "mocha/lib/nodejs/reporters/parallel-buffered" : printer;
    const Printer = load("mocha").reporters[name] ?? load(name);
    this.inner = new Printer(runner, { ...options, reporterOption: forPrinter, reporterOptions: forPrinter });
    if (!options.isWorker && !options.dryRun) {
      this.live = new LiveReport(settings);
      this.listenTo(runner);
    }
    if (runner.isParallelMode?.()) runner.workerReporter?.(locate("railgate/mocha"));
    else trackCurrentTest(runner);
  }
  done(failures, exit) {
    this.flush();
    void Promise.resolve(this.live?.end(this.runOutcome(failures))).then(
      () => this.inner.done ? this.inner.done(failures, exit) : exit(failures)
    );
  }
  runOutcome(failures) {
    const { runner } = this;
    const mayHaveMore = runner.isParallelMode?.() || this.endedTests < (runner.total ?? 0);
    if (mayHaveMore && (runner._abort || failures && this.bails)) return "cancelled";
    return failures ? "failure" : "success";
  }
  listenTo(runner) {
    const retries = [];
    const hold = (status) => (runnable, error) => {
      const isTest = runnable.type === "test";
      const attempts = isTest ? retries.slice(0, runnable.currentRetry()) : [];
      const test = newTest({
        ...mochaNaming(runnable.titlePath().slice(0, -1), runnable.title),
        ...outcomeOf(runnable, isTest ? status : "error", error),
        attempts,
        flaky: status === "passed" && attempts.length > 0,
        file: runnable.file,
        ...!isTest && { outsideTest: true }
      });
      this.ended.set(runnable, test);
    };
    runner.on("retry", (test, error) => retries[test.currentRetry()] = outcomeOf(test, "failed", error));
    runner.on("test end", () => this.endedTests++);
    runner.on("fail", ({ parent }) => this.bails ||= Boolean(parent?._bail));
    runner.on("pass", hold("passed"));
    runner.on("fail", hold("failed"));
    runner.on("pending", hold("skipped"));
    for (const event of ["test", "suite", "suite end"]) runner.on(event, () => this.flush());
  }
  flush() {
    for (const [runnable, test] of this.ended) {
      takeNotes(test, keyOf(runnable));
      this.live?.add(test);
    }
    this.ended.clear();
  }
};
function trackCurrentTest(runner) {
  runner.on("test", (test) => setCurrentTest(keyOf(test)));
  for (const event of ["suite", "suite end"]) runner.on(event, () => setCurrentTest(void 0));
}
function keyOf(runnable) {
  return { file: runnable.file, titles: runnable.titlePath() };
}
function outcomeOf({ duration = 0 }, status, error) {
  const errors = error ? [{ message: error.message, stack: error.stack, diff: diffOf(error) }] : [];
  return { status, durationMs: duration, ...failureTexts(errors) };
}
function diffOf({ actual, expected, showDiff }) {
  if (showDiff === false || typeof actual !== "string" || typeof expected !== "string") return void 0;
  return load("mocha").reporters.Base.generateDiff(actual, expected);
}
function locate(name) {
  const paths = [process.cwd(), dirname(process.argv[1] ?? ".")];
  return createRequire(resolve2("package.json")).resolve(name, { paths });
}
function load(name) {
  return createRequire(resolve2("package.json"))(locate(name));
}
export {
  MochaReporter as default
};
