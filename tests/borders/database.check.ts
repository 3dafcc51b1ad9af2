// Drizzle and Kysely on PGlite, which is Postgres in this process.
import { afterAll, beforeEach, describe, expect, test } from "bun:test";
import { PGlite } from "@electric-sql/pglite";
import { eq, sql } from "drizzle-orm";
import { jsonb, pgTable } from "drizzle-orm/pg-core";
import { drizzle } from "drizzle-orm/pglite";
import { None, Some } from "iron-enum";
import { Kysely, PGliteDialect } from "kysely";
import { jobs } from "./recipes/drizzle.js";
import { Job } from "./recipes/job.js";
import { add, list } from "./recipes/kysely.js";

const pglite = await PGlite.create();
afterAll(() => pglite.close());
beforeEach(() =>
  pglite.exec("drop table if exists jobs; create table jobs (id serial, state jsonb)"),
);

const states = [Job.Queued(), Job.Running({ pid: Some(7) }), Job.Running({ pid: None() })];
const rows = states.map((state, index) => ({ id: index + 1, state }));

describe("Drizzle", () => {
  const db = drizzle(pglite, { schema: { jobs } });

  test("reads live values, by each kind of query", async () => {
    expect(await db.insert(jobs).values(rows).returning()).toStrictEqual(rows);
    expect(await db.select().from(jobs)).toStrictEqual(rows);
    expect(await db.query.jobs.findMany()).toStrictEqual(rows);
  });

  test("stores the plain form, which SQL can search", async () => {
    await db.insert(jobs).values(rows);
    const where = (condition) => db.select().from(jobs).where(condition);
    expect(await where(sql`state->>'tag' = 'Queued'`)).toStrictEqual([rows[0]]);
    expect(await where(eq(jobs.state, states[1]))).toStrictEqual([rows[1]]);
  });

  test("reads dead values from its own jsonb column", async () => {
    const bare = pgTable("jobs", { state: jsonb() });
    await db.insert(bare).values({ state: Job.Queued() });
    expect(await db.select().from(bare)).toStrictEqual([{ state: { tag: "Queued" } }]);
  });
});

describe("Kysely", () => {
  const db = new Kysely({ dialect: new PGliteDialect({ pglite }) });

  test("reads live values", async () => {
    for (const state of states) await add(db, state);
    expect(await list(db)).toStrictEqual(rows);
  });

  test("reads dead values without revive", async () => {
    await add(db, Job.Queued());
    const read = await db.selectFrom("jobs").select("state").execute();
    expect(read).toStrictEqual([{ state: { tag: "Queued" } }]);
  });
});
