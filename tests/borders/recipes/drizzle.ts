import { customType, pgTable, serial } from "drizzle-orm/pg-core";
import { revive } from "iron-enum/plain";
import type { Job } from "./job.js";

const liveJsonb = <T>() =>
  customType<{ data: T; driverData: unknown }>({
    dataType: () => "jsonb",
    toDriver: (value) => JSON.stringify(value),
    fromDriver: (parsed) => revive(parsed) as T,
  })();

export const jobs = pgTable("jobs", { id: serial(), state: liveJsonb<Job>().notNull() });
