import { createSSRApp } from "vue";
import { renderToString } from "vue/server-renderer";
import Badge from "./Badge.vue";

renderToString(createSSRApp(Badge)).then(console.log);
