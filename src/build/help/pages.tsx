import type { ReactElement, ReactNode } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import type { WorksheetFunction } from "../../functions/define";
import { helpPath } from "../../functions/metadata";
import { FUNCTIONS } from "../../functions/table";
import { PRESETS } from "../../scenario/presets";
import type { Files } from "../plugins";

/** The page that each function's `helpUrl` names, and a list of them all. */
export function helpPages(): Files {
  const html = (page: ReactElement): string => `<!doctype html>${renderToStaticMarkup(page)}`;
  return Object.fromEntries([
    ["help/index.html", html(<Contents />)],
    ...FUNCTIONS.map((each) => [helpPath(each.name), html(<FunctionPage definition={each} />)]),
  ]);
}

function Contents(): ReactElement {
  return (
    <Page title="PATRO for Excel">
      <p>
        PATRO turns a small pilot into a rollout verdict and an operating plan. In Excel, choose{" "}
        <b>Pilot decision</b> on the Home tab, and the pane writes the formulas for you. Without
        Excel, try it in <a href="../index.html">the sandbox</a>.
      </p>
      <Listing
        title="Functions"
        headers={["Function", "What it gives"]}
        rows={FUNCTIONS.map(({ name, description }) => [
          <a href={`../${helpPath(name)}`}>PATRO.{name}</a>,
          description,
        ])}
      />
      <h2>Example workbooks</h2>
      <p>These hold generated data and plain Excel formulas, so they need no add-in.</p>
      <ul>
        {Object.values(PRESETS).map(({ fileName, title }) => (
          <li key={fileName}>
            <a href={`../examples/${fileName}`}>{title}</a>
          </li>
        ))}
      </ul>
    </Page>
  );
}

function FunctionPage({ definition }: { definition: WorksheetFunction }): ReactElement {
  const { name, description, parameters, result, fields, examples } = definition;
  const syntax = parameters.map((each) => (each.optional ? `[${each.name}]` : each.name));
  return (
    <Page title={`PATRO.${name}`}>
      <p>{description}</p>
      <pre>{`=PATRO.${name}(${syntax.join(", ")})`}</pre>
      <Listing
        title="Arguments"
        headers={["Argument", "Meaning"]}
        rows={parameters.map((each, index) => [<code>{syntax[index]}</code>, each.description])}
      />
      <h2>Result</h2>
      <p>{result}</p>
      <Listing
        title="Fields"
        headers={["Field", "Meaning"]}
        rows={fields.map((each) => [
          <code>{each.name}</code>,
          each.description + (each.byName ? " Only when asked for by name." : ""),
        ])}
      />
      <Listing
        title="Examples"
        headers={["Formula", "Result"]}
        rows={examples.map((each) => [<code>{each.formula}</code>, String(each.result)])}
      />
      <h2>Errors</h2>
      <p>
        <code>#VALUE!</code> means that an input is wrong, and <code>#N/A</code> that the inputs
        have no answer. Select the cell and open its warning sign to read what to change.
      </p>
    </Page>
  );
}

function Page({ title, children }: { title: string; children: ReactNode }): ReactElement {
  return (
    <html lang="en">
      <head>
        <meta charSet="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>{title}</title>
        <link rel="icon" href="../assets/icon-32.png" />
        <link rel="stylesheet" href="help.css" />
      </head>
      <body>
        <nav>
          <a href="index.html">All functions</a> <a href="../index.html">Sandbox</a>
        </nav>
        <main>
          <h1>{title}</h1>
          {children}
        </main>
      </body>
    </html>
  );
}

function Listing(props: { title: string; headers: string[]; rows: ReactNode[][] }): ReactNode {
  if (props.rows.length === 0) return null;
  return (
    <>
      <h2>{props.title}</h2>
      <table>
        <thead>
          <tr>
            {props.headers.map((header) => (
              <th key={header}>{header}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {props.rows.map((cells, row) => (
            <tr key={row}>
              {cells.map((cell, column) => (
                <td key={column}>{cell}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </>
  );
}
