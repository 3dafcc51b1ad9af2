import { describe, expect, test } from "bun:test";
import { Err, IronEnum, None, Ok, Some } from "iron-enum";
import { bothFactories, Job } from "../enum/job.js";
import { bothMounts, onClient, vue } from "./mount.js";

const { isRef, nextTick, reactive, ref, toRaw } = vue;
const Any = IronEnum();

describe.each(bothMounts)("%s", (_, mount) => {
  /** Shows each value in turn, and expects its text. */
  async function shows(template, steps) {
    const { value, faults, element } = await mount(template, steps[0][0]);
    for (const [next, text] of steps) {
      value.value = next;
      await nextTick();
      expect(element.textContent).toBe(text);
    }
    expect(faults).toEqual([]);
  }

  test("a variant's slot gets the payload, and the default slot the value", () =>
    shows(
      `<JobMatch :of="value">
        <template #Running="{ pid }">pid {{ pid }}</template>
        <template #default="job">other {{ job.is("Queued") }}</template>
      </JobMatch>`,
      [
        [Job.Running({ pid: 7 }), "pid 7"],
        [Job.Running({ pid: 8 }), "pid 8"],
        [Job.Queued(), "other true"],
        [Any.default(1), "other false"],
        [Any.$stable(1), "other false"],
        [{ tag: "constructor", is: () => "plain" }, "other plain"],
      ],
    ));

  test("primitive and falsy payloads arrive as they are", () =>
    shows(
      `<ResultAll :of="value">
        <template #Ok="data">{{ typeof data }} {{ String(data) }}</template>
        <template #Err="data">error {{ data }}</template>
      </ResultAll>`,
      [
        [Ok(0), "number 0"],
        [Ok(""), "string "],
        [Ok(false), "boolean false"],
        [Ok(null), "object null"],
        [Ok(), "undefined undefined"],
        [Err("<b>x</b>"), "error <b>x</b>"],
      ],
    ));

  test("a variant without a slot or a fallback renders nothing", () =>
    shows(`<OptionMatch :of="value"><template #Some="n">{{ n }}</template></OptionMatch>`, [
      [None(), ""],
      [Some(1), "1"],
      [None(), ""],
    ]));

  test("Match gives { tag, data }", () =>
    shows(
      `<Match :on="value">
        <template #Some="{ tag, data }">{{ tag }} {{ data }}</template>
        <template #default="other">{{ other.isNone() }}</template>
      </Match>`,
      [
        [Some(0), "Some 0"],
        [None(), "true"],
      ],
    ));

  test("a new payload keeps the DOM, and a new variant remounts it", async () => {
    const { value, element } = await mount(
      `<JobAll :of="value">
        <template #Running="{ pid }"><input :name="pid"></template>
        <template #Queued><input name="queued"></template>
      </JobAll>`,
      Job.Running({ pid: 1 }),
    );
    const input = element.querySelector("input");
    const settled = async (change) => {
      change();
      await nextTick();
      return [element.querySelector("input") === input, element.querySelector("input").name];
    };
    expect(await settled(() => (value.value = Job.Running({ pid: 2 })))).toEqual([true, "2"]);
    expect(await settled(() => value.value.data.pid++)).toEqual([true, "3"]);
    expect(await settled(() => (value.value = Job.Queued()))).toEqual([false, "queued"]);
  });
});

test.each([
  [
    `<JobAll :of="value">fallback</JobAll>`,
    Job.Queued(),
    "<EnumMatchExhaustive> has no slot for 'Queued'",
  ],
  [
    `<JobAll :of="value" />`,
    "Queued",
    `<EnumMatchExhaustive> needs an enum value as 'of', got "Queued"`,
  ],
  [
    `<JobMatch :of="value" />`,
    { tag: 1 },
    `<EnumMatch> needs an enum value as 'of', got {"tag":1}`,
  ],
  [`<Match :on="value" />`, null, "<Match> needs an enum value as 'on', got null"],
])("%s names its fault", async (template, value, fault) => {
  expect((await onClient(template, value)).faults).toEqual([fault]);
});

test.each(bothFactories)("the %s factory and its values work in ref and reactive", (_, Job) => {
  const state = reactive({ Job, job: Job.Queued(), result: Ok({ n: 1 }) });
  state.job = state.Job.Running({ pid: 7 });
  expect(state.job.match({ Running: ({ pid }) => pid })).toBe(7);
  expect(state.result.map(({ n }) => n).unwrap()).toBe(1);
  expect(ref(Job).value.Failed).toBe(Job.Failed);
  expect(toRaw(state.Job)).toBe(Job);
  expect(isRef(Job)).toBe(false);
});
