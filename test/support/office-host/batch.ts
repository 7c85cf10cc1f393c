import { ExcelError } from "./refusals";
import { documented } from "./typings";

const PATH = { root: 1, newObject: 2, method: 3, property: 4, index: 5, reference: 6, nothing: 7 };
const ACTION = { instantiate: 1, load: 2, method: 3, set: 4, trace: 5 };
/** Members that travel under another name than the one in the typings. */
const RENAMED = { Gridlines: "showGridlines" };

export interface BatchHost {
  /** The minor version of the ExcelApi requirement set. */
  apiSet: number;
  root(): object;
  /** The objects that the functions runtime creates for itself. */
  service(): object;
  /** Ranges that office.js has asked to keep from one batch to the next. */
  references: Map<string, any>;
  /** Called with `Class.member` before each use of the API. It may throw an ExcelError. */
  onUse(member: string): void;
}

/**
 * Carries out one `context.sync()`, as Excel does: in order, stopping at the first error and keeping
 * what was done before it. A request lists actions, and the paths to the objects that they act on.
 */
export async function runBatch(host: BatchHost, { Actions, ObjectPaths }) {
  const objects = new Map<number, any>();

  async function objectAt(id: number) {
    if (!objects.has(id)) objects.set(id, await follow(ObjectPaths[id]));
    return objects.get(id);
  }

  async function follow({ ObjectPathType: type, Name: name, ParentObjectPathId, ArgumentInfo }) {
    if (type === PATH.root) return host.root();
    if (type === PATH.newObject) return host.service();
    if (type === PATH.reference) return host.references.get(name);
    if (type === PATH.nothing) return null;
    const parent = await objectAt(ParentObjectPathId);
    if (type === PATH.property) return get(host, parent, name);
    return call(
      host,
      parent,
      type === PATH.index ? "getItem" : name,
      await argumentsOf(ArgumentInfo),
    );
  }

  async function argumentsOf({ Arguments = [], ReferencedObjectPathIds = [] } = {}) {
    const values = [];
    for (const [index, value] of Arguments.entries()) {
      values.push(ReferencedObjectPathIds[index] ? await objectAt(value) : value);
    }
    return values;
  }

  const Results = [];
  const TraceIds = [];
  for (const [ActionIndex, action] of Actions.entries()) {
    try {
      if (action.ActionType === ACTION.trace) {
        TraceIds.push(action.Id);
        Results.push({ ActionId: action.Id, Value: null });
        continue;
      }
      const object = await objectAt(action.ObjectPathId);
      const Value = await act(host, object, action, await argumentsOf(action.ArgumentInfo));
      Results.push({ ActionId: action.Id, Value });
    } catch (error) {
      if (!(error instanceof ExcelError)) throw error;
      return {
        Results,
        TraceIds,
        Error: { Code: error.code, Message: error.message, ActionIndex },
      };
    }
  }
  return { Results, TraceIds };
}

async function act(host: BatchHost, object, { ActionType: type, Name: name, QueryInfo }, args) {
  if (type === ACTION.instantiate) return object && identity(object);
  if (type === ACTION.load) return load(host, object, QueryInfo.Select);
  if (type === ACTION.set) return set(host, object, name, args[0]);
  if (name === "_KeepReference") {
    if (object) host.references.set((object.reference = `r${host.references.size}`), object);
    return null;
  }
  // Of the other private methods, those that free a range or ask for an event need no answer.
  if (name.startsWith("_Register")) host.onUse(`${object.kind}.${name}`);
  if (/^_(RemoveReference|Register)/.test(name)) return null;
  return call(host, object, name, args);
}

function identity(object) {
  return { Id: object.id, _ReferenceId: object.reference };
}

async function load(host: BatchHost, object, paths: string[]) {
  if (object === null) return null;
  if (!paths) throw new Error(`Name the properties to load from a ${object.kind}.`);
  if (object.kind.endsWith("Collection")) {
    return { _Items: await Promise.all(object.items.map((item) => load(host, item, paths))) };
  }
  const loaded = identity(object);
  for (const name of new Set(paths.map((path) => path.split("/")[0]))) {
    const value = await get(host, object, name);
    const inner = paths.filter((path) => path.startsWith(`${name}/`));
    const rest = inner.map((path) => path.slice(name.length + 1));
    loaded[name[0].toUpperCase() + name.slice(1)] = rest.length
      ? await load(host, value, rest)
      : value;
  }
  return loaded;
}

function get(host: BatchHost, object, wireName: string) {
  if (object === null) return null;
  const name = use(host, object, wireName);
  if (name in object) return object[name];
  return object.getOther ? object.getOther(name) : missing(object, name);
}

async function set(host: BatchHost, object, wireName: string, value: unknown) {
  const name = use(host, object, wireName);
  if (object[`set${wireName}`]) await object[`set${wireName}`](value);
  else if (object.setOther && !(name in object)) object.setOther(name, value);
  else missing(object, name);
}

function call(host: BatchHost, object, wireName: string, args: unknown[]) {
  const name = use(host, object, wireName);
  return object[name] ? object[name](...args) : missing(object, name);
}

/** office.js checks the requirement set of some members itself, but not of what is set or loaded. */
function use(host: BatchHost, object, wireName: string): string {
  if (object === null) throw new ExcelError("InvalidObjectPath", `${wireName} of a null object.`);
  const name = RENAMED[wireName] ?? wireName.replace(/^_?(.)/, (_, first) => first.toLowerCase());
  if (!object.kind || wireName.startsWith("_")) return name;
  if (!((documented(object.kind, name)?.since ?? Infinity) <= host.apiSet)) {
    throw new ExcelError(
      "ApiNotFound",
      `${object.kind}.${name} is not in ExcelApi 1.${host.apiSet}.`,
    );
  }
  host.onUse(`${object.kind}.${name}`);
  return name;
}

function missing(object, name: string): never {
  throw new Error(`The test host does not play ${object.kind}.${name}.`);
}
