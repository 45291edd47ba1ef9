#!/usr/bin/env node
"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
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

// package.json
var version = "1.0.0";

// src/entry/index.ts
var args = process.argv.slice(2);
var isAction = !args.length && (process.env.GITHUB_ACTIONS === "true" || "INPUT_FILES" in process.env);
var writers = [process.stdout, process.stderr].map((stream) => stream.on("error", () => {
}).write.bind(stream));
async function run() {
  if (args.join() === "--version") {
    process.stdout.write(`${version}
`);
    return 0;
  }
  const { runAction, runCli } = await Promise.resolve().then(() => __toESM(require("./engine.js"), 1));
  return isAction ? runAction() : runCli(args);
}
void run().then(async (code) => {
  await Promise.all(writers.map((write) => new Promise((flushed) => write("", flushed))));
  process.exit(code);
});
