// functions.js. It also shares with the pane what is exported here, so that their page loads the method
// once. The pane must see the same error classes, or it would not know an error for one.
import "./polyfills";
import "../functions/main";

export * from "../cells/cell";
export * from "../cells/errors";
export * from "../cells/numbers";
export * from "../cells/periods";
export * from "../cells/scheduler";
export * from "../cells/typed-number";
export * from "../cells/typed-period";
export * from "../core/errors";
export * from "../core/evidence/inference";
export * from "../core/evidence/lift/baseline";
export * from "../core/evidence/lift/planned-error";
export * from "../core/evidence/lift/stretch";
export * from "../core/forecast";
export * from "../core/memoize";
export * from "../core/warnings";
export * from "../functions/call";
export * from "../functions/table";
export * from "../numerics/normal";
export * from "../numerics/numerical-error";
export * from "../pilot-data/headers";
export * from "../pilot-data/labels";
export * from "../pilot-data/panel/history";
