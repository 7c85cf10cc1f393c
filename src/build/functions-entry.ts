// functions.js. It also shares with the pane what is exported here, so that their page loads the method
// once. The pane must see the same CellError class, or it would not know an error for one.
import "./polyfills";
import "../functions/main";

export * from "../cells/cell";
export * from "../cells/errors";
export * from "../cells/periods";
export * from "../cells/typed-number";
export * from "../cells/typed-period";
export * from "../core/evidence/inference";
export * from "../functions/call";
export * from "../functions/table";
export * from "../numerics/normal";
export * from "../pilot-data/headers";
export * from "../pilot-data/labels";
