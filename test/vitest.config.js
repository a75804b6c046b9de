import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const root = fileURLToPath(new URL("..", import.meta.url));

export default defineConfig({
  root,
  test: {
    // By default one core stays idle, which on two cores is half.
    maxWorkers: "100%",
    projects: [
      {
        test: {
          root,
          name: "unit",
          include: ["test/**/*.test.js"],
          exclude: ["test/external/**"],
          // Each file has a process of its own, which ends before V8's costliest optimisation pays off.
          execArgv: ["--no-turbo-inlining"],
          testTimeout: 120_000,
          hookTimeout: 120_000,
        },
      },
      // These need programs that npm cannot install, such as veraPDF and Chromium.
      {
        test: {
          root,
          name: "external",
          include: ["test/external/**/*.test.js"],
          testTimeout: 300_000,
          hookTimeout: 300_000,
        },
      },
    ],
  },
});
