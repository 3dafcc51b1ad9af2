// The page that transition.check.ts drives. It is bundled with the built package.
import { IronEnum } from "iron-enum";
import { Match } from "iron-enum/vue";
import { createApp, ref } from "vue";
import { createMemoryHistory, createRouter } from "vue-router";

const Step = IronEnum();
const step = ref(Step.First("first"));
const setup = () => ({ step });

const match = (attributes = "") => `
  <Match :on="step" ${attributes}>
    <template #First="{ data }"><Counter :label="data" /></template>
    <template #Second="{ data }"><p>{{ data }}</p></template>
    <template #Bare="{ data }">{{ data }}</template>
  </Match>`;

const templates = {
  together: `<Transition>${match()}</Transition>`,
  "out-in": `<Transition mode="out-in">${match()}</Transition>`,
  "in-out": `<Transition mode="in-out">${match()}</Transition>`,
  kept: `<Transition mode="out-in"><KeepAlive>${match()}</KeepAlive></Transition>`,
  group: `<TransitionGroup>${match(':key="step.tag"')}</TransitionGroup>`,
  router: `
    <RouterView v-slot="{ Component }">
      <Transition mode="out-in"><component :is="Component" /></Transition>
    </RouterView>`,
};

const router = createRouter({
  history: createMemoryHistory(),
  routes: [
    { path: "/", component: { setup, template: match() } },
    { path: "/about", component: { template: "<p>about</p>" } },
  ],
});

window.start = async (name) => {
  const app = createApp({ setup, template: templates[name] })
    .use(router)
    .component("Match", Match)
    .component("Counter", {
      props: ["label"],
      data: () => ({ marks: "" }),
      template: `<p @click="marks += '!'">{{ label }}{{ marks }}</p>`,
    });
  await router.isReady();
  app.mount("main");
};

window.show = (tag, label) => {
  step.value = Step[tag](label);
};
window.visit = (path) => router.push(path);
