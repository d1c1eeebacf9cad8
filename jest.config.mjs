/** Tests are transpiled, not type-checked; `test/types` compiles what must hold for the public types. */
export default {
  roots: ["<rootDir>/test"],
  testMatch: ["**/*.test.ts"],
  testTimeout: 120_000,
  transform: {
    "\\.ts$": [
      "ts-jest",
      { tsconfig: { isolatedModules: true, module: "CommonJS", target: "ES2022", esModuleInterop: true } },
    ],
  },
};
