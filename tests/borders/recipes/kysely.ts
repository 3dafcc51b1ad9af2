import { type Jsonified, revive, toPlain } from "iron-enum/plain";
import type { Generated, Kysely } from "kysely";
import type { Job } from "./job.js";

type Database = Kysely<{ jobs: { id: Generated<number>; state: Jsonified<Job> } }>;

export const add = (db: Database, state: Job) =>
  db.insertInto("jobs").values(toPlain({ state })).execute();
export const list = async (db: Database) =>
  revive(await db.selectFrom("jobs").selectAll().execute());
