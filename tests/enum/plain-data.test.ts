import { expect, spyOn, test } from "bun:test";
import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { configureStore, createSlice } from "@reduxjs/toolkit";
import * as devalue from "devalue";
import { produce } from "immer";
import { IronEnum, match, None, Ok, Some } from "iron-enum";
import { P, match as pattern } from "ts-pattern";
import { Job } from "./job.js";

const Login = IronEnum();
const login = Login.Since({ at: new Date(0), roles: new Set(["admin"]) });

test("a value crosses structuredClone", () => {
  expect(structuredClone(login)).toStrictEqual(login.toJSON());
  expect(Login._.parse(structuredClone(login))).toStrictEqual(login);
});

test("a value crosses a worker's port, both ways", async () => {
  const worker = new Worker(new URL("echo-worker.ts", import.meta.url));
  worker.postMessage(login);
  const [reply] = await once(worker, "message");
  await worker.terminate();
  expect(reply).toStrictEqual({ tag: "Ok", data: new Date(0) });
});

test("Redux Toolkit takes the plain form without the warning that a live value gets", () => {
  const warn = spyOn(console, "error").mockImplementation(() => {});
  const { reducer, actions } = createSlice({
    name: "job",
    initialState: Job.Queued().toJSON(),
    reducers: { set: (_, { payload }) => payload },
  });
  const store = configureStore({ reducer });
  try {
    store.dispatch(actions.set(Job.Running({ pid: 7 }).toJSON()));
    expect(match(store.getState(), { Running: ({ pid }) => pid })).toBe(7);
    expect(warn).not.toHaveBeenCalled();
    store.dispatch(actions.set(Job.Queued()));
    expect(warn.mock.calls[0][0]).toContain("non-serializable");
  } finally {
    warn.mockRestore();
  }
});

test("the plain form passes through devalue with its Dates", () => {
  expect(Login._.parse(devalue.parse(devalue.stringify(login.toJSON())))).toStrictEqual(login);
});

test.each([Job.Running, Ok, Some])("Immer leaves the old payload alone, case %#", (make) => {
  const before = { job: make({ pid: 1 }) };
  const after = produce(before, (draft) => {
    draft.job.data.pid = 2;
  });
  expect(before.job).toStrictEqual(make({ pid: 1 }));
  expect(after.job).toStrictEqual(make({ pid: 2 }));
});

test("ts-pattern matches nested values, and two at once", () => {
  const describe = (job, owner) =>
    pattern([job, owner])
      .with(
        [{ tag: "Ok", data: { tag: "Running", data: { pid: P.select() } } }, { tag: "Some" }],
        (pid) => pid,
      )
      .with([{ tag: "Ok" }, { tag: "None" }], () => "orphan")
      .exhaustive();
  expect(describe(Ok(Job.Running({ pid: 7 })), Some("ada"))).toBe(7);
  expect(describe(Ok(Job.Queued()), None())).toBe("orphan");
});
