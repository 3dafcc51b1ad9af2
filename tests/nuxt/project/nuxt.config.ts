export default defineNuxtConfig({
  compatibilityDate: "2026-12-01",
  telemetry: false,
  devtools: { enabled: false },
  buildDir: ".nuxt",
  sourcemap: false,
  // A production build would otherwise pass over a wrong attribute in silence.
  debug: { hydration: true },
  app: { head: { link: [{ rel: "icon", href: "data:," }] } },
});
