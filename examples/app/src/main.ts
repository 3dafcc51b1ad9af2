import { render } from "@solidjs/web";
import { createElement } from "react";
import { createRoot } from "react-dom/client";
import { createApp } from "vue";
import { ReactScreen } from "./ReactScreen.js";
import { SolidScreen } from "./SolidScreen.js";
import VueScreen from "./VueScreen.vue";

// index.html has an element for each id.
const card = (id: string): HTMLElement => document.getElementById(id) as HTMLElement;

createApp(VueScreen).mount(card("vue"));
createRoot(card("react")).render(createElement(ReactScreen));
render(SolidScreen, card("solid"));
