import vue from "@vitejs/plugin-vue";
import { defineConfig } from "vite";
import solid from "vite-plugin-solid";
import { api } from "./api.ts";

export default defineConfig({
  // Vite compiles React's JSX by itself.
  plugins: [vue(), solid({ include: "src/Solid*.tsx" }), api()],
  preview: { headers: { "Content-Security-Policy": "default-src 'self'; img-src data:" } },
});
