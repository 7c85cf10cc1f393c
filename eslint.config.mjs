import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import reactHooks from "eslint-plugin-react-hooks";
import globals from "globals";
import typescript from "typescript-eslint";

/** A layer may import only from the layers before it (docs/architecture.md). */
const LAYERS = [
  "numerics",
  "core",
  "cells",
  "formula",
  "pilot-data",
  "functions",
  "scenario",
  "sheets",
  "workbook",
  "sampling",
  "decision",
  "tools",
  "taskpane",
  "sandbox",
  "cli",
  "build",
];

// By depth, because a layer may have a folder with another layer's name, as sheets/decision/ has.
const layerRules = LAYERS.slice(0, -1).flatMap((layer, index) =>
  [1, 2, 3, 4].map((depth) => ({
    files: [`src/${layer}${"/*".repeat(depth)}`],
    rules: {
      "no-restricted-imports": [
        "error",
        {
          patterns: [
            {
              regex: `^(\\.\\./){${depth}}(${LAYERS.slice(index + 1).join("|")})(/|$)`,
              message: `${layer}/ may import only from the layers before it.`,
            },
          ],
        },
      ],
    },
  })),
);

const turnedOff = (names, prefix = "") =>
  Object.fromEntries(
    names.split(" ").map((name) => [`@typescript-eslint/${prefix}${name}`, "off"]),
  );

export default defineConfig(
  { ignores: ["dist/", "coverage/"] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    files: ["src/**/*.{ts,tsx}"],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { "react-hooks": reactHooks },
    rules: {
      "react-hooks/rules-of-hooks": "error",
      "react-hooks/exhaustive-deps": "error",
      "@typescript-eslint/switch-exhaustiveness-check": [
        "error",
        { considerDefaultExhaustiveForUnions: true },
      ],
      // Office.js, Univer and JSON.parse hand us `any`. Our own code may not declare it.
      ...turnedOff("argument assignment call member-access return enum-comparison", "no-unsafe-"),
      // A cell's error is thrown as the value that it is, interfaces declare plain functions as
      // methods, and `async` without `await` is how a throw becomes a rejection.
      ...turnedOff("only-throw-error unbound-method require-await"),
      "@typescript-eslint/restrict-template-expressions": [
        "error",
        { allow: ["CellError"], allowNever: true },
      ],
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
