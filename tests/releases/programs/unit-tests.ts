// A release's own tests, on today's package.
import { readFileSync } from "node:fs";
import { Window } from "happy-dom";
import { bunTest, folderWith } from "../../support/sandbox.js";
import { LEFT_OUT } from "../internals/left-out.js";
import { runAsync } from "../processes.js";

const { DOMParser } = new Window();

/** Runs tests, and names each failure by the line that failed and by how many cases fail there. */
export async function failuresOf(args, cwd) {
  const report = `${folderWith({ "report.xml": "" })}/report.xml`;
  const { status, output } = await runAsync(
    [...bunTest, "--reporter=junit", `--reporter-outfile=${report}`, ...args],
    cwd,
  );
  const xml = new DOMParser().parseFromString(readFileSync(report, "utf8"), "text/xml");
  const failures = [...xml.querySelectorAll("failure")].map(({ parentNode, textContent }) => {
    const file = parentNode.getAttribute("file");
    const frame = [...textContent.matchAll(new RegExp(`${file}:(\\d+)`, "g"))].at(-1);
    const place = `${file}:${frame?.[1] ?? parentNode.getAttribute("line")}`;
    return { place, detail: `${parentNode.getAttribute("name")}\n${textContent}` };
  });
  // A file that throws as it is loaded is not in the report.
  const isWhole = xml.querySelector("testcase") && !output.includes("# Unhandled error");
  if (!isWhole || (status !== 0 && failures.length === 0)) {
    throw new Error(`Not all of the tests ran:\n${output.replace(/^\(pass\).*\n/gm, "")}`);
  }
  const counted = failures.filter(({ detail }) => !detail.includes(LEFT_OUT));
  return [...Map.groupBy(counted, ({ place }) => place)].map(([place, cases]) => [
    cases.length === 1 ? place : `${place}, ${cases.length} cases`,
    cases[0].detail,
  ]);
}

// The docs and the types are parts of their own.
export const unitTests = ({ now }) =>
  failuresOf(["--path-ignore-patterns", "**/{toolchain,tools,docs,types}/**"], now);
