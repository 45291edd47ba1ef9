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

// src/entry/library/in-tests.ts
import { basename, resolve as resolve2 } from "node:path";

// src/entry/reporters/notes.ts
import { createHash, randomUUID } from "node:crypto";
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
function currentTest() {
  return shared.current;
}
function writeNote(test, note2) {
  const folder = shared.folder ?? process.env.RAILGATE_NOTES;
  if (!folder) return;
  mkdirSync(folder, { recursive: true, mode: 448 });
  appendFileSync(join(folder, nameOf(test)), `${JSON.stringify({ ...note2, retry: test.retry })}
`);
}
function writeNoteInJasmineWorker({ name, value }) {
  shared.count = (shared.count ?? 0) + 1;
  try {
    ;
    globalThis.jasmine?.getEnv().setSpecProperty(`${name}#${shared.count}`, value);
  } catch {
  }
}
function nameOf({ file, titles }) {
  const title = titles.join(" ").replace(/\s+/g, " ").trim();
  return createHash("sha256").update(`${file ? resolve(file) : ""}\0${title}`).digest("hex");
}

// src/entry/library/running-test.ts
import { createRequire } from "node:module";
function runningTest() {
  return vitestTest() ?? jestTest() ?? currentTest();
}
function playwrightTest() {
  const [, script] = process.argv;
  if (!script || process.env.TEST_WORKER_INDEX === void 0) return void 0;
  try {
    return createRequire(script)("playwright/test").test.info();
  } catch {
    return void 0;
  }
}
var globals = globalThis;
function vitestTest() {
  const task = globals.__vitest_worker__?.current;
  if (!task || task.type === "suite") return void 0;
  const titles = [];
  for (let at = task; at && !at.filepath; at = at.suite) titles.unshift(at.name);
  return { file: task.file?.filepath, titles, retry: task.result?.retryCount };
}
function jestTest() {
  const state = globals[/* @__PURE__ */ Symbol.for("$$jest-matchers-object")]?.state;
  const name = state?.currentConcurrentTestName?.() ?? state?.currentTestName;
  if (!state?.testPath || name === void 0) return void 0;
  const circus = Object.getOwnPropertySymbols(globalThis).find(({ description }) => description === "JEST_STATE_SYMBOL");
  const running = circus && globals[circus].currentlyRunningTest;
  return { file: state.testPath, titles: [name], retry: running ? running.invocations - 1 : void 0 };
}

// src/entry/library/in-tests.ts
function step(name, status = "passed") {
  note(NOTE.step, `${status}:${name}`);
}
function attach(path) {
  const file = { name: basename(path), contentType: "application/octet-stream", path: resolve2(path) };
  if (!playwrightTest()?.attachments.push(file)) note(NOTE.attachment, file.path);
}
function comment(text) {
  note(NOTE.comment, text);
}
function caseVerdict(caseId, status, message = "") {
  note(NOTE.caseVerdict, `${caseId}:${status}${message && `:${message}`}`);
}
function note(name, value) {
  if (playwrightTest()?.annotations.push({ type: name, description: value })) return;
  const test = runningTest();
  if (test) writeNote(test, { name, value });
  else writeNoteInJasmineWorker({ name, value });
}

// src/entry/library/should-run.ts
import { MessageChannel, receiveMessageOnPort, Worker } from "node:worker_threads";

// src/job/package.ts
import { dirname, join as join2 } from "node:path";
import { fileURLToPath } from "node:url";
function packageRoot() {
  return dirname(dirname(fileURLToPath(import.meta.url)));
}
function enginePath() {
  return join2(packageRoot(), "dist", "engine.js");
}

// src/entry/library/should-run.ts
var MAX_WAIT_MS = 6e4;
var SCRIPT = `
const { engine, channel } = require('node:worker_threads').workerData
const notify = () => { Atomics.store(channel.signal, 0, 1); Atomics.notify(channel.signal, 0) }
process.on('exit', notify)
require(engine).servePolicies(channel)`;
var THREADS = /* @__PURE__ */ Symbol.for("railgate.policies");
var shared2 = Worker;
function shouldRun(test, options = {}) {
  const threads = shared2[THREADS] ??= /* @__PURE__ */ new Map();
  const key = JSON.stringify(options);
  const thread = threads.get(key) ?? startThread(options);
  threads.set(key, thread);
  const { name, cases, tags } = typeof test === "string" ? { name: test } : test;
  const reply = ask(thread, { name, cases, tags });
  if (!reply) return { run: true, reason: "Railgate's policies did not respond." };
  if (reply.stop) throw new Error(reply.reason);
  for (const line of reply.lines ?? []) process.stderr.write(`Railgate: ${line}
`);
  return { run: reply.run, reason: reply.reason };
}
function ask(thread, question) {
  if (thread.unresponsive) return void 0;
  Atomics.store(thread.signal, 0, 0);
  thread.port.postMessage(question);
  Atomics.wait(thread.signal, 0, 0, MAX_WAIT_MS);
  const reply = receiveMessageOnPort(thread.port)?.message;
  thread.unresponsive = !reply;
  return reply;
}
function startThread(given) {
  const { port1, port2 } = new MessageChannel();
  const signal = new Int32Array(new SharedArrayBuffer(4));
  const env = { ...given.env ?? process.env };
  const channel = { options: { ...given, cwd: given.cwd ?? process.cwd(), env }, port: port2, signal };
  const worker = new Worker(SCRIPT, {
    eval: true,
    workerData: { engine: enginePath(), channel },
    transferList: [port2],
    // Do not inherit the test runner's loaders and preloaded mocks.
    execArgv: [],
    env: { ...env, NODE_OPTIONS: "" }
  });
  worker.on("error", () => {
  }).unref();
  return { port: port1, signal };
}

// src/entry/library/railgate.ts
async function report(options = {}) {
  return (await Promise.resolve().then(() => __toESM(__require("./engine.js"), 1))).report(options);
}
export {
  attach,
  caseVerdict,
  comment,
  report,
  shouldRun,
  step
};
