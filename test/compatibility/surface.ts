// The public surface as a list of statements. Each is worded so that a harmless addition, such as
// an optional argument, leaves it true.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { COMMANDS } from "../../src/cli/commands";
import { FUNCTIONS } from "../../src/functions/table";
import { built } from "../support/build-folder";
import { builtFunctions } from "../support/built-functions";
import { evaluate } from "../support/formula";

export const RECORD = join(__dirname, "surface.txt");

export const recordedSurface = () => readFileSync(RECORD, "utf8").split(/\r?\n/).filter(Boolean);

export async function builtSurface(): Promise<string[]> {
  return [...manifest(), ...functions(), ...(await spills()), ...library(), ...commands()];
}

/** Saved workbooks find their add-in by these two. */
function manifest() {
  const xml = readFileSync(built("manifest.xml"), "utf8");
  return [
    `The add-in's id is ${/<Id>(.+)<\/Id>/.exec(xml)![1]}`,
    `The namespace is ${/id="[\w.]*Namespace" DefaultValue="(\w+)"/.exec(xml)![1]}`,
  ];
}

function positions(owner: string, parameters: { name: string; optional?: boolean }[]) {
  return parameters.flatMap(({ name }, i) => [
    `${owner} argument ${i + 1} is ${name}`,
    ...(parameters.slice(i + 1).every(({ optional }) => optional)
      ? [`${owner} may end after argument ${i + 1}`]
      : []),
  ]);
}

function functions() {
  const metadata = JSON.parse(readFileSync(built("functions.json"), "utf8"));
  return metadata.functions.flatMap(({ id, name, parameters }) => [
    `${name} has the id ${id}`,
    ...positions(name, parameters),
    ...FUNCTIONS.find((each) => each.name === name)!.parameters.flatMap(
      ({ name: argument, choices = [] }) =>
        choices.map((choice) => `${name} ${argument} may be ${choice.name}`),
    ),
  ]);
}

const MODEL = "PATRO.INVENTORY(10, 5, 25, 10, 1)";
const SETTING = `${MODEL}, 0, 1, 0.5`;
const SPILLS = {
  DECIDE: `${SETTING}, 0.4`,
  DUAL: `${MODEL}, 0, 1, {0.3; 0.4; 0.5}`,
  COMPARE: SETTING,
  REGRET: `${SETTING}, 0, 0`,
  POSTERIOR: "0, 1, 0.5, 0.4",
  ESTIMATE: "{3; 5; 10}, {1; 2; 4}",
  ESTIMATE_BY_GROUP: "{3; 5; 10; 1; 2; 4}, {1; 1; 1; 0; 0; 0}",
  PRIOR: "{1; 3; 8}, {1; 1; 1}",
  PILOT_SIZE: `${MODEL}, 0, 1, 1, 0.01`,
  PAYOFF_TABLE: "{0,-1,0,1,2; 1,1,2,3,4; 2,1,3,5,7; 3,0,3,6,9; 4,-2,2,6,10}",
  CHAIN: "PATRO.INVENTORY({10; 12; 9}, 5, 25, 10, 1)",
};

async function spills() {
  const { call } = builtFunctions();
  const statements: string[] = [];
  for (const [name, args] of Object.entries(SPILLS)) {
    const cells = await evaluate(`=PATRO.${name}(${args})`, call);
    statements.push(`${name}(${args}) fills ${cells.length} x ${cells[0].length}`);
    const labels = (line) => line.filter((cell) => /^[a-z][a-z_\d]*$/.test(cell)).join(" ");
    const [down, across] = [labels(cells.map(([first]) => first)), labels(cells[0].slice(1))];
    if (down) statements.push(`${name} has down its first column: ${down}`);
    if (across) statements.push(`${name} has along its first row: ${across}`);
  }
  return statements;
}

function library() {
  const entry = built("library/index.d.mts");
  const program = ts.createProgram([entry], {
    module: ts.ModuleKind.NodeNext,
    strict: true,
    types: [],
    lib: ["lib.es2022.d.ts"],
  });
  const checker = program.getTypeChecker();
  const typeOf = (symbol) => checker.typeToString(checker.getTypeOfSymbol(symbol));
  const exported = checker.getExportsOfModule(
    checker.getSymbolAtLocation(program.getSourceFile(entry)!)!,
  );
  const values = Object.keys(require(built("library/index.cjs")));

  const types = exported.flatMap((alias) => {
    const symbol = checker.getAliasedSymbol(alias);
    const owner = `library ${alias.name}`;
    if (symbol.flags & ts.SymbolFlags.Function) {
      return checker
        .getTypeOfSymbol(symbol)
        .getCallSignatures()
        .flatMap((signature) => {
          const parameters = signature.parameters.map((each) => ({
            name: typeOf(each),
            optional: checker.isOptionalParameter(each.valueDeclaration as ts.ParameterDeclaration),
          }));
          const returned = checker.typeToString(signature.getReturnType());
          return [...positions(owner, parameters), `${owner} returns ${returned}`];
        });
    }
    // A model is only handed from one function to another. Its members are the solver's own.
    if (alias.name.endsWith("Model")) return [`${owner} is a type`];
    const type = checker.getDeclaredTypeOfSymbol(symbol);
    if (type.isUnion())
      return type.types.map((each) => `${owner} may be ${checker.typeToString(each)}`);
    return type.getProperties().map((each) => `${owner} has ${each.name}: ${typeOf(each)}`);
  });
  return [...values.map((name) => `library exports ${name}`), ...types];
}

function commands() {
  return COMMANDS.flatMap(({ name, flags }) => [
    `patro ${name} needs ${flags.flatMap((flag) => (flag.required ? flag.name : [])).join(" ") || "no flag"}`,
    ...flags.map((flag) => `patro ${name} takes ${flag.name}${flag.value ? " with a value" : ""}`),
  ]);
}
