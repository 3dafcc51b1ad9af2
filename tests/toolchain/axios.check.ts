import { expect, test } from "bun:test";
import { mustRun, projectWith } from "../support/sandbox.js";

test("keepErrors writes the error of a real axios request, which holds cycles", () => {
  const source = `import { once } from "node:events";
    import { createServer } from "node:http";
    import axios from "axios";
    import { keepErrors, Try } from "iron-enum";
    const server = createServer((_, reply) => reply.writeHead(404).end()).listen(0, "127.0.0.1");
    await once(server, "listening");
    const result = await Try.async(() => axios.get("http://127.0.0.1:" + server.address().port, { proxy: false }));
    server.close();
    console.log(JSON.stringify(result, keepErrors));`;
  const { data } = JSON.parse(
    mustRun(["node", "a.js"], projectWith({ "a.js": source }, ["axios"])),
  );
  expect(data).toMatchObject({ name: "AxiosError", code: "ERR_BAD_REQUEST", status: 404 });
  expect(Object.keys(data).filter((key) => /stack|request|response/.test(key))).toEqual([]);
});
