// A slot with one root behaves like a branch of v-if.
import { describe, expect, test } from "bun:test";
import { Err, None, Ok, Some } from "iron-enum";
import { bothMounts, components, onClient, vue } from "./mount.js";

const { BaseTransition, createCommentVNode, h, nextTick, onActivated, onDeactivated, ref } = vue;

async function show(view, value) {
  view.value.value = value;
  await nextTick();
  expect(view.faults).toEqual([]);
  return view.element.textContent;
}

describe.each(bothMounts)("%s", (_, mount) => {
  test.each([
    ["Match", "on"],
    ["OptionMatch", "of"],
    ["ResultAll", "of"],
  ])("attributes, listeners and v-show on %s reach the root", async (name, prop) => {
    const view = await mount(
      `<${name} :${prop}="value" class="outer" id="id" v-show="value.data.shown" @click="value.data.clicks++">
        <template #Ok><!-- a remark --><p class="ok">ok</p></template>
        <template #Err><Inner v-if="value.data" /></template>
      </${name}>`,
      Ok({ shown: false, clicks: 0 }),
      { Inner: { template: `<p class="err">err</p>` } },
    );
    const root = () => view.element.querySelector("#id");
    const state = () => [root().className, root().style.display];
    expect(state()).toEqual(["ok outer", "none"]);
    await show(view, Ok({ shown: true, clicks: 0 }));
    expect(state()).toEqual(["ok outer", ""]);
    await show(view, Err({ shown: false, clicks: 0 }));
    expect(state()).toEqual(["err outer", "none"]);
    root().click();
    expect(view.value.value.data.clicks).toBe(1);
  });

  test.each([
    ["one root", "<input>"],
    ["a component", "<Field />"],
    ["v-once", `<input v-once :name="data.n">`],
    ["the same key of its own", `<input key="own">`],
    ["a v-if that holds", `<input v-if="data.n"><hr v-else>`],
    ["two roots", "<input><hr>"],
    ["text beside it", "{{ data.n }}<input>"],
    ["a sibling that comes and goes", `<input><hr v-if="data.n > 1">`],
    ["a list that grows", `<input v-for="n in data.n" :key="n">`],
  ])("a slot with %s remounts when the variant changes, and only then", async (_, content) => {
    const view = await mount(
      `<ResultAll :of="value">
        <template #Ok="data">${content}</template>
        <template #Err="data">${content}</template>
      </ResultAll>`,
      Ok({ n: 1 }),
      { Field: { template: "<input>" } },
    );
    const input = view.element.querySelector("input");
    const kept = [];
    for (const value of [Ok({ n: 2 }), Ok({ n: 1 }), Err({ n: 1 })]) {
      await show(view, value);
      kept.push(view.element.querySelector("input") === input);
    }
    expect(kept).toEqual([true, true, false]);
    expect(view.element.querySelectorAll("input")).toHaveLength(1);
  });

  test.each([
    ["a", "b"],
    [1, "1"],
    [Symbol("id"), Symbol("id")],
  ])("a root's own key still remounts it: %p, then %p", async (first, second) => {
    const view = await mount(
      `<OptionMatch :of="value"><template #Some="key"><input :key="key"></template></OptionMatch>`,
      Some(first),
    );
    const input = view.element.querySelector("input");
    await show(view, Some(first));
    expect(view.element.contains(input)).toBe(true);
    await show(view, Some(second));
    expect(view.element.contains(input)).toBe(false);
  });

  test.each([
    ["another template for its variant", "v-else #Ok"],
    ["the default slot", "#default"],
    ["a default slot that has a condition too", `v-if="value" #default`],
  ])("a slot with a condition leaves nothing behind when it gives way to %s", async (_, other) => {
    for (const wrap of [(p) => `<div>${p}</div>`, (p) => `${p}<hr>`]) {
      const view = await mount(
        `<Match :on="value">
          <template v-if="value.data > 1" #Ok>${wrap(`<p class="many">{{ value.data }}</p>`)}</template>
          <template ${other}>${wrap(`<p class="one">{{ value.data }}</p>`)}</template>
        </Match>`,
        Ok(1),
      );
      await show(view, Ok(2));
      expect(view.element.querySelector("p").outerHTML).toBe('<p class="many">2</p>');
    }
  });

  test("a slot with a condition has one root, also if that has a key", async () => {
    const view = await mount(
      `<Match :on="value" class="a"><template v-if="value" #Ok><p key="own" /></template></Match>`,
      Ok(),
    );
    expect([view.element.innerHTML, view.faults]).toEqual(['<div><p class="a"></p></div>', []]);
  });

  test.each(["<input>", "<template #Ok><input></template><template #Err><input></template>"])(
    "with a fallback too, each variant remounts %s",
    async (slots) => {
      const view = await mount(`<Match :on="value">${slots}</Match>`, Ok());
      const input = view.element.querySelector("input");
      await show(view, Err(1));
      expect(view.element.contains(input)).toBe(false);
    },
  );

  test("bare text stays apart from the text around it", async () => {
    const view = await mount(
      `(<OptionMatch :of="value"><template #Some="text">{{ text }}</template></OptionMatch>)`,
      Some("a"),
    );
    expect([await show(view, Some("b")), await show(view, None())]).toEqual(["(b)", "()"]);
  });

  describe("inside KeepAlive", () => {
    const counters = (log = []) => {
      const counter = (name) => ({
        name,
        props: ["label"],
        template: `<button @click="count++">{{ label }} {{ count }}</button>`,
        setup() {
          onActivated(() => log.push(`+${name}`));
          onDeactivated(() => log.push(`-${name}`));
          return { count: ref(0) };
        },
      });
      return { One: counter("One"), Two: counter("Two") };
    };
    const match = (second = "Two", attributes = "") =>
      `<ResultAll :of="value" ${attributes}>
        <template #Ok="label"><One :label="label" /></template>
        <template #Err="label"><${second} :label="label" /></template>
      </ResultAll>`;

    /** Clicks once in each variant, and returns what each then shows. */
    async function visit(view) {
      const texts = [];
      for (const value of [Err("b"), Ok("c"), Err("d")]) {
        view.element.querySelector("button").click();
        texts.push(await show(view, value));
      }
      return texts;
    }

    test.each([
      ["two components", "", match(), ["b 0", "c 1", "d 1"]],
      ["one component in both", "", match("One"), ["b 0", "c 1", "d 1"]],
      ["a key on ours", "", match("Two", `:key="value.tag"`), ["b 0", "c 1", "d 1"]],
      ["include", `include="One"`, match(), ["b 0", "c 1", "d 0"]],
      ["exclude", `exclude="One"`, match(), ["b 0", "c 0", "d 1"]],
      ["max", `:max="1"`, match(), ["b 0", "c 0", "d 0"]],
    ])("each variant keeps its state, with %s", async (_, props, child, texts) => {
      const view = await mount(`<KeepAlive ${props}>${child}</KeepAlive>`, Ok("a"), counters());
      expect(await visit(view)).toEqual(texts);
    });

    test("the hooks run as they do for v-if", async () => {
      const logOf = async (child) => {
        const log = [];
        await visit(await mount(`<KeepAlive>${child}</KeepAlive>`, Ok("a"), counters(log)));
        return log;
      };
      const expected = await logOf(`<One v-if="value.isOk()" /><Two v-else />`);
      expect(expected).toContain("-Two");
      expect(await logOf(match())).toEqual(expected);
    });

    test("a kept page does not keep the branches inside it", async () => {
      const more = counters();
      const Page = { props: ["value"], components: { ...components, ...more }, template: match() };
      const view = await mount(`<KeepAlive><Page :value="value" /></KeepAlive>`, Ok("a"), { Page });
      expect(await visit(view)).toEqual(["b 0", "c 0", "d 0"]);
    });
  });
});

describe("in a render function", () => {
  const pageOf = (slot) => ({
    Page: ({ on }) => h(components.OptionMatch, { of: on }, { Some: slot }),
  });

  test.each([
    ["a sibling that is null", (n) => [h("input"), n > 1 ? h("hr") : null]],
    [
      "a false v-if as production writes it",
      (n) => [h("input"), n > 1 ? h("hr") : createCommentVNode("", true)],
    ],
    ["a list of one", (n) => ["input", "hr"].slice(0, n).map((key) => h(key, { key }))],
  ])("a slot with %s keeps its DOM as it grows", async (_, slot) => {
    const view = await onClient(`<Page :on="value" />`, Some(1), pageOf(slot));
    const input = view.element.querySelector("input");
    await show(view, Some(2));
    expect(view.element.querySelector("hr").previousSibling === input).toBe(true);
  });

  test("a flag among the slots is no slot", async () => {
    const slots = { _: 1, $stable: true, __: [0], default: ({ tag }) => [h("p", tag)] };
    const view = await onClient(
      `<Page :on="value" />`,
      { tag: "$stable" },
      {
        Page: ({ on }) => h(components.Match, { on }, slots),
      },
    );
    expect(await show(view, { tag: "__" })).toBe("__");
  });

  test("one root takes the attributes", async () => {
    const view = await onClient(
      `<Page :on="value" class="a" />`,
      Some(1),
      pageOf((n) => h("p", n)),
    );
    expect(view.element.innerHTML).toBe('<div><p class="a">1</p></div>');
  });
});

// tests/browser/transition.check.ts does the same with CSS, in Chromium.
describe("inside a transition", () => {
  /** Mounts `child` in a transition. `finish` ends each leave that has begun. */
  async function transition(mode, child, initial, { warning, appear = true } = {}) {
    const [leaving, entered, left] = [[], [], []];
    const onEnter = (element) => entered.push(element.textContent);
    const onLeave = (element, done) => {
      left.push(element.textContent);
      leaving.push(done);
    };
    const Fade = (_, { slots }) => h(BaseTransition, { mode, appear, onEnter, onLeave }, slots);
    const Page = {
      props: ["on"],
      components,
      template: `<Match :on="on">
        <template #Some><p>page</p></template>
        <template #Ok>text</template>
        <template #Err="{ data }"><p v-for="n in data" :key="n">{{ n }}</p></template>
      </Match>`,
    };
    const view = await onClient(`<Fade>${child}</Fade>`, initial, {
      Fade,
      Page,
      Word: { props: ["text"], template: "<p>{{ text }}</p>" },
    });
    const finish = async () => {
      for (const done of leaving.splice(0)) done();
      await nextTick();
      return view.element.textContent;
    };
    const go = async (value) => {
      view.value.value = value;
      await nextTick();
      const texts = [view.element.textContent, await finish()];
      expect(view.faults.filter((fault) => !warning?.test(fault))).toEqual([]);
      return texts;
    };
    return { entered, left, go, element: view.element };
  }

  const match = `<Match :on="value">
    <template #Ok="{ data }"><Word :text="data" /></template>
    <template #Err="{ data }"><p>{{ data }}</p></template>
    <template #Some><p>two</p><p>roots</p></template>
  </Match>`;

  test("the old variant leaves while the new one enters", async () => {
    const { go } = await transition(undefined, match, Ok("a"));
    expect(await go(Ok("b"))).toEqual(["b", "b"]);
    expect(await go(Err("c"))).toEqual(["bc", "c"]);
  });

  test.each([match, `<KeepAlive>${match}</KeepAlive>`, match.replace(">", ` :key="value.tag">`)])(
    "with out-in, the new variant waits (%#)",
    async (child) => {
      const { go } = await transition("out-in", child, Ok("a"));
      expect(await go(Ok("b"))).toEqual(["b", "b"]);
      expect(await go(Err("c"))).toEqual(["b", "c"]);
      expect(await go(Ok("d"))).toEqual(["c", "d"]);
    },
  );

  test("with in-out, the old variant leaves once the new one is in", async () => {
    const { go, left } = await transition("in-out", match, Ok("a"));
    expect([(await go(Err("b")))[1], left]).toEqual(["b", ["a"]]);
  });

  test("without appear, a match that comes later still enters", async () => {
    const child = `${match.replace(">", ' v-if="value">')}<p v-else>none</p>`;
    const { go, entered } = await transition("out-in", child, null, { appear: false });
    await go(Ok("a"));
    expect(entered).toEqual(["a"]);
  });

  test("with out-in, a variant without a slot is nothing to wait for", async () => {
    const { go } = await transition("out-in", match, Ok("a"));
    expect(await go(None())).toEqual(["a", ""]);
    expect(await go(Err("b"))).toEqual(["b", "b"]);
  });

  test("the component itself still leaves and enters, after its variant has changed", async () => {
    const { go, entered } = await transition(
      "out-in",
      `${match.replace(">", ' v-if="value">')}<p v-else>gone</p>`,
      Ok("a"),
    );
    await go(Err("b"));
    expect(await go(null)).toEqual(["b", "gone"]);
    expect(await go(Ok("c"))).toEqual(["gone", "c"]);
    expect(entered).toEqual(["a", "b", "gone", "c"]);
  });

  test("with out-in, a slot with two roots loses neither", async () => {
    const view = await onClient(
      `<BaseTransition mode="out-in">${match}</BaseTransition>`,
      Some(1),
      { BaseTransition, Word: {} },
    );
    expect(view.element.textContent).toBe("tworoots");
  });

  test.each([
    ["a slot", Some(1), "page"],
    // Vue 3.4.0 itself throws when a page that renders nothing leaves, as with a false v-if.
    ...(vue.version === "3.4.0" ? [] : [["no slot", None(), ""]]),
  ])(
    "with out-in, a page that is rooted in a match with %s gives way to the next",
    async (_, on, text) => {
      const { go } = await transition(
        "out-in",
        `<Page v-if="value" :on="value" /><p v-else>next</p>`,
        on,
      );
      expect((await go(null))[1]).toBe("next");
      expect(await go(on)).toEqual(["next", text]);
    },
  );

  test("with out-in, the next page waits outside the document too, as in a unit test", async () => {
    const pages = `<Page v-if="value" :on="value" /><p v-else>next</p>`;
    const { go, element } = await transition("out-in", pages, Some(1));
    element.remove();
    expect(await go(null)).toEqual(["page", "next"]);
  });

  describe.each([
    ["a page", (pages) => pages],
    ["a kept page", (pages) => `<KeepAlive>${pages}</KeepAlive>`],
  ])("with out-in, %s", (_, wrap) => {
    const pages = wrap(`<Page v-if="value" :on="value" /><Word v-else text="next" />`);

    test.each([
      ["bare text", Ok(), "text"],
      ["a list", Err(2), "12"],
      ["a list of one", Err(1), "1"],
    ])("that shows %s gives way to the next, and not before it has left", async (_, on, text) => {
      const { go, left } = await transition("out-in", pages, on, { warning: /cannot be animated/ });
      const [during, after] = await go(null);
      // Only the newest versions of Vue animate a fragment, and only one of a single element.
      expect(during).toBe(left.length > 0 ? text : "next");
      expect(after).toBe("next");
      expect(await go(on)).toEqual(["next", text]);
    });
  });
});

test("with the tag as its key, a match makes Suspense wait for a new variant", async () => {
  const Slow = { setup: () => new Promise(() => {}), template: "<p />" };
  const view = await onClient(
    `<Suspense :timeout="0">
      <Match :on="value" :key="value.tag"><template #Ok><Slow /></template></Match>
      <template #fallback>waiting</template>
    </Suspense>`,
    None(),
    { Slow },
  );
  expect(await show(view, Ok())).toBe("waiting");
});

test("a match that shows a fragment can be removed outside a transition", async () => {
  const view = await onClient(`<Match v-if="value" :on="value">text</Match>`, Ok());
  expect(await show(view, null)).toBe("");
});
