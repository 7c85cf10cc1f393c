import type { Injector } from "@univerjs/core";
import { LexerTreeBuilder } from "@univerjs/engine-formula";
import { rewritten } from "../../sheets/xlsx/formula-tokens";

/** As long as what it stands for, so that no position in the formula moves. */
const PLACEHOLDER = "\uFDD1\uFDD1";

/** When rows move, Univer rebuilds each formula from its parts, and would turn "5""" into "5"". */
export function keepQuotes(injector: Injector): void {
  const lexer = injector.get(LexerTreeBuilder);
  const partsOf = lexer.sequenceNodesBuilder.bind(lexer);
  lexer.sequenceNodesBuilder = (formula) => {
    if (!formula.includes('""')) return partsOf(formula);
    const masked = rewritten(formula, ({ kind, body }) =>
      kind === "text" ? `"${body.slice(1, -1).replaceAll('""', PLACEHOLDER)}"` : undefined,
    );
    return partsOf(masked)?.map((part) =>
      typeof part === "string"
        ? part
        : { ...part, token: part.token.replaceAll(PLACEHOLDER, '""') },
    );
  };
}
