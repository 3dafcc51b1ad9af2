// Turns results, `{ work: { runtime: { library: figure } } }`, into a table and a chart.
import { readFileSync, writeFileSync } from "node:fs";
import { works } from "./works.js";

/** The works whose figures stand in docs/performance.md. */
export const published = [
  "make",
  "heap",
  "matchInline",
  "compiled4",
  "patternNested",
  "chain",
  "gen",
  "asyncChain",
  "equalFlat",
  "keyFlat",
  "ripgrep",
  "generated",
];

const isOurs = (library) => library.startsWith("iron-enum");
const number = (figure) => Math.round(figure).toLocaleString("en-US");

/** The figure that a work's ratios are taken against: its `versus`, or else the fastest peer's. */
function reference(work, figures) {
  const peers = Object.keys(figures).filter((library) => !isOurs(library) && library !== "literal");
  return figures[works[work].versus] ?? Math.min(...peers.map((library) => figures[library]));
}

export function table(results) {
  const rows = Object.entries(results).flatMap(([work, { Node, Bun }]) => {
    const { title, versus = "the fastest peer" } = works[work];
    const libraries = Object.keys(Node).sort((a, b) => isOurs(b) - isOurs(a) || Node[a] - Node[b]);
    return libraries.map((library, index) => {
      const ratios = [Node, Bun].map((figures) =>
        (figures[library] / reference(work, figures)).toFixed(2),
      );
      const ratio = isOurs(library) ? `**${ratios.join(" / ")}** of ${versus}` : "";
      return `| ${index ? "" : title} | ${library} | ${number(Node[library])} | ${number(Bun[library])} | ${ratio} |`;
    });
  });
  return [
    "| Work | Library | Node | Bun | Ratio, Node / Bun |",
    "| --- | --- | ---: | ---: | --- |",
    ...rows,
  ].join("\n");
}

function chart(results) {
  const parts = [];
  const text = (x, y, content, more = "") =>
    parts.push(`<text x="${x}" y="${y}" ${more}>${content}</text>`);
  let top = 30;
  for (const work of ["make", "matchInline", "chain", "gen"]) {
    const libraries = Object.keys(results[work].Node).sort(
      (a, b) => results[work].Node[a] - results[work].Node[b],
    );
    for (const [column, [runtime, figures]] of Object.entries(results[work]).entries()) {
      const left = 20 + column * 400;
      const longest = Math.max(...Object.values(figures));
      text(left, top, `${works[work].title}: ${runtime}, ns`, 'font-weight="bold"');
      for (const [row, library] of libraries.entries()) {
        const y = top + 10 + row * 20;
        const width = Math.ceil((figures[library] / longest) * 210);
        const fill = isOurs(library) ? "#b7410e" : "#b9b3ac";
        text(left, y + 12, library);
        parts.push(
          `<rect x="${left + 110}" y="${y}" width="${width}" height="15" fill="${fill}"/>`,
        );
        text(left + 116 + width, y + 12, number(figures[library]));
      }
    }
    top += 45 + libraries.length * 20;
  }
  return `<svg xmlns="http://www.w3.org/2000/svg" width="820" height="${top - 15}" font-family="sans-serif" font-size="12">
<title>Nanoseconds for one operation. Shorter is faster.</title>
<rect width="100%" height="100%" fill="#fff"/>
${parts.join("\n")}
</svg>
`;
}

/** Rewrites the figures in docs/performance.md, and its chart. */
export function writeDocs(results, setup) {
  const page = new URL("../docs/performance.md", import.meta.url);
  const figures = `<!-- figures -->\n${setup}.\n\n${table(results)}\n<!-- end of figures -->`;
  writeFileSync(
    page,
    readFileSync(page, "utf8").replace(/<!-- figures -->.*<!-- end of figures -->/s, figures),
  );
  writeFileSync(new URL("../docs/performance.svg", import.meta.url), chart(results));
}
