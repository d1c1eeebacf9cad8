import { defineConfig } from "vite";

export default defineConfig({
  // Relative addresses let the built page be served from any folder.
  base: "./",
  server: { host: "localhost" },
  worker: { format: "es" },
  // Only the worker imports this, and Vite would find it late and reload the page.
  optimizeDeps: { include: ["ml-matrix"] },
});
