// `api.ts` is generated from `openapi.json` by iron-enum, and `paths.ts` by openapi-typescript.
import { sValidator } from "@hono/standard-validator";
import { Hono } from "hono";
import { hc } from "hono/client";
import createClient from "openapi-fetch";
import { Job, type JobJson, State } from "./api.js";
import type { paths } from "./paths.js";

const app = new Hono().post("/jobs", sValidator("json", Job), (c) => {
  const job: Job = c.req.valid("json");
  return c.json(Job.encode(job), 200);
});

const job: Job = { state: State.self.Running({ pid: 7, host: "a" }), retries: 1 };
const patch: JobJson = { state: { type: "queued" } };
const show = (reply: unknown) => console.log(Job.decode(reply).unwrap().state.tag);

const hono = hc<typeof app>("http://localhost", { fetch: app.request });
show(await (await hono.jobs.$post({ json: Job.encode(job) })).json());
show(await (await hono.jobs.$post({ json: patch })).json());

const api = createClient<paths>({
  baseUrl: "http://localhost",
  fetch: async (request) => app.fetch(request),
});
show((await api.POST("/jobs", { body: Job.encode(job) })).data);
show((await api.POST("/jobs", { body: patch })).data);

export const mistakes = () => [
  // @ts-expect-error a live value is no JSON
  hono.jobs.$post({ json: job }),
  // @ts-expect-error the variant lacks its fields
  hono.jobs.$post({ json: { state: { type: "running" } } }),
  // @ts-expect-error a live value is no JSON
  api.POST("/jobs", { body: job }),
  // @ts-expect-error a state is no job
  api.POST("/jobs", { body: State.encode(job.state) }),
];
