import solid from "@solidjs/vite-plugin";
import vue from "@vitejs/plugin-vue";
import { compile } from "iron-enum/compile";
import { defineConfig } from "vite";
import { api } from "./api.ts";

export default defineConfig(({ mode }) => ({
  // Vite compiles React's JSX by itself. `vite --mode compiled` turns each match into branches.
  plugins: [
    vue(),
    solid({ include: "src/Solid*.tsx" }),
    api(),
    mode === "compiled" && compile.vite(),
  ],
  preview: { headers: { "Content-Security-Policy": "default-src 'self'; img-src data:" } },
}));
