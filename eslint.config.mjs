import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

/** A layer may import only from the layers before it (docs/architecture.md). */
const LAYERS = [
  "numerics",
  "core",
  "cells",
  "pilot-data",
  "functions",
  "formula",
  "scenario",
  "sheets",
  "workbook",
  "sampling",
  "tools",
  "taskpane",
  "sandbox",
  "cli",
  "build",
];

const layerRules = LAYERS.slice(0, -1).map((layer, index) => ({
  files: [`src/${layer}/**`],
  rules: {
    "no-restricted-imports": [
      "error",
      {
        patterns: [
          {
            regex: `^(\\.\\./)+(${LAYERS.slice(index + 1).join("|")})(/|$)`,
            message: `${layer}/ may import only from the layers before it.`,
          },
        ],
      },
    ],
  },
}));

export default defineConfig(
  { ignores: ["dist/"] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    files: ["src/**"],
    rules: {
      eqeqeq: "error",
      "@typescript-eslint/explicit-module-boundary-types": "error",
      "no-restricted-globals": ["error", "Office", "Excel", "OfficeExtension", "CustomFunctions"],
    },
  },
  {
    files: ["src/functions/main.ts", "src/workbook/office/**", "src/taskpane/main.tsx"],
    rules: { "no-restricted-globals": "off" },
  },
  layerRules,
  {
    files: ["test/**", "*.js", "*.mjs"],
    languageOptions: { globals: { ...globals.node, ...globals.browser, ...globals.jest } },
    rules: {
      "@typescript-eslint/no-explicit-any": "off",
      "@typescript-eslint/no-require-imports": "off",
    },
  },
);
