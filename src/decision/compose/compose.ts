import { request, warning } from "../../core/diagnostic";
import type { InputSpec } from "../../scenario/inputs/input-spec";
import { inputSpecs } from "../../scenario/inputs/specs";
import { ownSpec, TYPED } from "../../scenario/options/own-inputs";
import { shownEffect } from "../../scenario/percent";
import { wordingOf } from "../../scenario/presets";
import { SAMPLE_NOTICE } from "../../scenario/sample";
import { eachOption, type Input, type PriorSource, type Scenario } from "../../scenario/scenario";
import type { Numbers } from "../numbers";
import { sincePlan } from "../agreed-plan";
import { anchorsInUse } from "../record/anchors";
import { horizonOf } from "../horizon";
import { isExample } from "../record/drafts";
import type { Readings } from "../tables/readings";
import type { DecisionRecord, Draft } from "../record/record";
import { currencyOfCells } from "./currency";
import { composeEconomics } from "./economics";
import { composeEvidence } from "./evidence";
import { Composer, NO_RANGE } from "./composer";
import { inputOf } from "./inputs";
import { wordedFor } from "./measures";
import { sinceUpgrade } from "./upgrade";
import { withOwnInputs, type ComposedOption } from "./options";
import type { Stores } from "../stores/compose-stores";
import { storesOfOptions } from "../stores/of-options";

/** The user's entries and the workbook's cells, put together. */
export interface Composition {
  /** Whole only if none of its diagnostics blocks an answer. */
  scenario: Scenario;
  specs: InputSpec[];
  stores: Stores;
  /** None, unless there are several. */
  options: ComposedOption[];
  /** The inputs in use that still hold an example's figure. */
  borrowed: InputSpec[];
  /** The user's own data is waiting for them to give a prior, or to accept the example's. */
  priorUnconfirmed: boolean;
}

/** The part of a record that its answer needs. */
export type Entries = Pick<DecisionRecord, "kind" | "draft"> & Partial<DecisionRecord>;

export function compose(record: Entries, readings: Readings, numbers: Numbers): Composition {
  const { kind, draft, currency, name, owner, date } = record;
  // Cells that were read for another decision must not lend this one their currency.
  const inUse = anchorsInUse(draft);
  const composer = new Composer(
    new Map([...readings].filter(([anchor]) => inUse.includes(anchor))),
  );
  const ofCells = currencyOfCells(composer);
  const { evidence, options: arms } = composeEvidence(kind, draft, composer);
  const { stores, named } = storesOfOptions(kind, draft, { evidence, arms }, composer);
  const scenario: Scenario = {
    evidence: evidence.kind === "data" ? { ...evidence, segments: stores.segments } : evidence,
    prior: composePrior(draft, composer),
    economics: wordedFor(evidence, composeEconomics(kind, draft, composer, stores.list)),
    inputs: {},
    horizon: horizonOf(draft),
    currency: currency ?? ofCells,
    diagnostics: composer.diagnostics,
    tables: composer.tables,
    decision: name === undefined ? undefined : { name, owner, date },
  };
  const { scale } = wordingOf(scenario.economics);
  const read = (spec: InputSpec): Input | undefined => {
    const input = composer.part(spec.key, undefined, () =>
      inputOf(spec, draft.fields[spec.key], readings, numbers),
    );
    if (input?.inLogs) input.value = shownEffect(scale, input.value);
    return input;
  };
  const readInput = (spec: InputSpec): void => {
    const input = named.length > 0 && TYPED.includes(spec.key) ? undefined : read(spec);
    if (input) scenario.inputs[spec.key] = input;
  };
  // Any option may be the one with few pilot stores.
  const wanted = (): InputSpec[] => {
    const all = eachOption({ ...scenario, options: [{ name: "" }, ...named] }).flatMap(inputSpecs);
    return all.filter(({ key }, place) => all.findIndex((spec) => spec.key === key) === place);
  };
  const first = wanted();
  first.forEach(readInput);
  // One input may call for another.
  const specs = wanted();
  specs.filter(({ key }) => first.every((spec) => spec.key !== key)).forEach(readInput);
  const options = named.map((option) => withOwnInputs(option, scenario, read));
  if (options.length > 0) scenario.options = options;

  // The banner's tag already says so in the pane.
  const generated = draft.evidence === "data" && draft.pilot?.generated;
  if (generated) composer.report("sheet", warning("generated-data", SAMPLE_NOTICE));

  const own = options.flatMap((option) => option.specs.map((spec) => ownSpec(spec, option)));
  const borrowed = [...specs, ...own].filter(({ key }) => isExample(draft.fields[key]));
  const ownData =
    draft.evidence === "planned"
      ? draft.planning !== undefined
      : draft.evidence === "data" && draft.pilot?.generated === false;
  const priorUnconfirmed = ownData && borrowed.some(({ section }) => section === "prior");
  if (priorUnconfirmed) {
    const message = "This range is the example's. Type your own, or say that it fits your pilot.";
    composer.report("prior", request("confirm-prior", message));
  }
  composer.report("answer", ...sincePlan(draft, scenario, readings, numbers));
  if (record.upgraded) composer.report("answer", ...sinceUpgrade(scenario));
  return { scenario, specs, options, stores, borrowed, priorUnconfirmed };
}

function composePrior({ prior, history }: Draft, composer: Composer): PriorSource {
  if (prior === "range") return { kind: "range" };
  const placeholder: PriorSource = { kind: "history", estimates: NO_RANGE, stdErrors: NO_RANGE };
  return composer.part<PriorSource>("prior", placeholder, () => {
    if (!history) throw request("select-history", "Select your past experiments in the sheet.");
    const { required } = composer.table("prior", history, "the past experiments");
    return {
      kind: "history",
      estimates: required("estimates", "Choose the column of estimates.").range,
      stdErrors: required("stdErrors", "Choose the column of standard errors.").range,
      inLogs: history.inLogs,
    };
  });
}
