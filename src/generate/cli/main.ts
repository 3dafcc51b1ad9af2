#!/usr/bin/env node
import process from "node:process";
import { run } from "./command.js";

// A reader such as `head` may close the pipe early, which is no fault.
process.stdout.on("error", ({ code, message }) => {
  if (code === "EPIPE") return;
  process.stderr.write(`iron-enum: standard output: ${message}\n`);
  process.exit(2);
});

process.exitCode = await run(process.argv.slice(2), process);
