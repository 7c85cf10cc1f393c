/** Packages that come only as ES modules, which jest cannot load as they are. */
const ES_MODULES = [
  "hucre",
  "kdbush",
  "franc-min",
  "trigram-utils",
  "n-gram",
  "collapse-white-space",
];

module.exports = {
  roots: ["<rootDir>/src", "<rootDir>/test"],
  testMatch: ["**/*.test.ts"],
  testTimeout: 120_000,
  // Jest would keep one core for itself, which on a machine of two is half.
  maxWorkers: "100%",
  // Reached through jest's sandbox, these are many times slower.
  sandboxInjectedGlobals: [
    ..."Math Object Array Number String Boolean Symbol Map Set WeakMap Reflect JSON".split(" "),
    ..."Date Float64Array Int32Array Uint8Array Infinity isNaN".split(" "),
  ],
  coverageProvider: "v8",
  collectCoverageFrom: ["src/**/*.{ts,tsx}"],
  coverageReporters: ["text-summary", "html"],
  transform: {
    "\\.(tsx?|mjs)$|node_modules.+\\.js$": [
      "@swc/jest",
      { jsc: { target: "es2022", transform: { react: { runtime: "automatic" } } } },
    ],
  },
  transformIgnorePatterns: [`/node_modules/(?!(${ES_MODULES.join("|")})/)`],
  // Univer requires lodash-es. The same code in one CommonJS file loads much faster.
  moduleNameMapper: { "^lodash-es$": "lodash" },
};
