import { InputError } from "../../core/errors";
import type { EffectUnit } from "../../core/models/effect-unit";
import type { Model } from "../../core/models/model";
import {
  LISTED_PRICE_TEST,
  LOG_INVENTORY,
  type ModelType,
  MODEL_TYPES,
  type ModelValues,
  WHOLE_CAPACITY,
} from "../../core/models/model-types";
import { type Cell, CellError } from "../cell";
import { passedOn, refusal, shown } from "../errors";
import { snakeCase } from "../names";
import { kindOf, Settings, settingsText } from "./settings-text";

/** A model as read from cells. A payoff table does not say what its effect is measured in. */
export interface StoredModel {
  model: Model;
  effectUnit?: EffectUnit;
}

export interface StoredPreset extends Required<StoredModel> {
  values: ModelValues;
}

/** The functions that give a preset, for messages: "A, B or C". */
export const PRESET_NAMES = Object.keys(MODEL_TYPES)
  .map((key) => snakeCase(key).toUpperCase())
  .join(", ")
  .replace(/, (\w+)$/, " or $1");

const FORMS = new Map(
  [...Object.values(MODEL_TYPES), LOG_INVENTORY, LISTED_PRICE_TEST, WHOLE_CAPACITY].map((type) => {
    const keys = Object.keys(type.parameters);
    return [type.name, { type, keys, names: keys.map(snakeCase) }];
  }),
);

/** Throws unless the values make a model, so that a fault shows where it was typed. */
export function presetText(type: ModelType, values: ModelValues): string {
  type.build(values);
  const { keys, names } = FORMS.get(type.name)!;
  const numbers = keys.map((key) => values[key]);
  return settingsText(type.name, names, numbers, effectWording(type.effectUnit(values)));
}

export function readPreset(where: string, cell: Cell): StoredPreset {
  if (cell instanceof CellError) throw passedOn(where, cell);
  const form = FORMS.get(kindOf(cell) ?? "");
  if (!form) {
    throw refusal(`${where} must be the result of ${PRESET_NAMES}, but it is ${shown(cell)}.`);
  }
  const settings = new Settings(where, cell as string, form.names);
  const values: ModelValues = {};
  form.keys.forEach((key, i) => (values[key] = settings.values[i]));
  try {
    const [model, effectUnit] = [form.type.build(values), form.type.effectUnit(values)];
    settings.requireClosing(effectWording(effectUnit));
    return { model, effectUnit, values };
  } catch (thrown) {
    if (!(thrown instanceof InputError)) throw thrown;
    return settings.refuse(
      `its ${snakeCase(thrown.argument)} ${thrown.problem.replace(/\.$/, "")}`,
    );
  }
}

export function effectWording(unit: EffectUnit): string {
  return `effect in ${unit.wording}`;
}
