// What a slot with Vapor's mark is given. tests/borders/vapor.check.ts runs real ones, on Vue 3.6.
import { expect, test } from "bun:test";
import { Ok, Some } from "iron-enum";
import { isLive } from "iron-enum/plain";
import { components, onClient, vue } from "./mount.js";

const { h, markRaw, nextTick } = vue;

/** Shows each payload in turn, and returns what the slot got for the last. */
async function slotPropsAfter(...payloads) {
  let given = null;
  const vaporSlot = (slotProps) => {
    given = slotProps;
    return [h("p")];
  };
  // `_n` makes Vue hand the function on as it is.
  const slot = Object.assign(() => [], { _n: true, [Symbol("rawVaporSlot")]: vaporSlot });
  const values = payloads.map((payload) => markRaw(Ok(payload)));
  const view = await onClient(`<Page :on="value" />`, values[0], {
    Page: ({ on }) => h(components.ResultAll, { of: on }, { Ok: slot }),
  });
  for (const value of values) {
    view.value.value = value;
    await nextTick();
  }
  expect(view.faults).toEqual([]);
  return given;
}

test.each([["why"], [0], [null], [undefined], [[1]], [new Date(0)]])(
  "%p arrives as it is, whatever came before",
  async (payload) => {
    expect(await slotPropsAfter({ n: 1 }, "other", payload)).toBe(payload);
  },
);

test("on the server, a slot in a Vapor template is a fragment", async () => {
  const { renderToString } = await import("vue/server-renderer");
  const htmlOf = (marks) =>
    renderToString(
      vue.createSSRApp({ ...marks, render: () => h(components.Match, { on: Ok() }, () => h("p")) }),
    );
  expect(await htmlOf({ __vapor: true })).toBe("<!--[--><p></p><!--]-->");
  expect(await htmlOf({})).toBe("<p></p>");
});

test("the view of a plain object reads and writes the latest", async () => {
  const payload = { key: 1, gone: true };
  const view = await slotPropsAfter({ old: true }, payload);
  view.added = 2;
  delete view.gone;
  expect([{ ...view }, "key" in view]).toEqual([{ key: 1, added: 2 }, true]);
  expect(payload).toEqual({ key: 1, added: 2 });
});

test("the view of a frozen value is live", async () => {
  const view = await slotPropsAfter(Object.freeze(Some(1)));
  expect([isLive(view), view.unwrap(), Object.keys(view)]).toEqual([true, 1, ["tag", "data"]]);
});
