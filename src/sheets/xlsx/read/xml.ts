import { SaxesParser } from "saxes";

/** An XML element. Names come without their namespace's prefix, which writers choose freely. */
export class Element {
  readonly children: Element[] = [];
  text = "";

  constructor(
    readonly name: string,
    readonly attributes: Record<string, string | undefined>,
  ) {}

  child(name: string): Element | undefined {
    return this.children.find((each) => each.name === name);
  }

  /** At any depth, in the order of the file. */
  all(name: string): Element[] {
    return this.children.flatMap((each) => (each.name === name ? each : each.all(name)));
  }

  /** Whether an attribute that is true or false is true. */
  has(attribute: string): boolean {
    return ["1", "true"].includes(this.attributes[attribute] ?? "");
  }
}

/**
 * The root of an XML text. Throws if it is malformed. An element named in `taken` goes to its
 * function and is not kept, so that a large sheet is never in memory whole.
 */
export function parsed(
  xml: string,
  taken: Record<string, (element: Element) => void> = {},
): Element {
  const open = [new Element("", {})];
  const parser = new SaxesParser();
  parser.on("opentag", ({ name, attributes }) =>
    open.push(new Element(name.slice(name.indexOf(":") + 1), attributes)),
  );
  parser.on("closetag", () => {
    const element = open.pop()!;
    if (Object.hasOwn(taken, element.name)) taken[element.name](element);
    else open.at(-1)!.children.push(element);
  });
  const addText = (text: string): void => void (open.at(-1)!.text += text);
  parser.on("text", addText);
  parser.on("cdata", addText);
  parser.write(xml).close();
  return open[0].children[0];
}

/** In a file `_x000D_` stands for the character with that code. */
export function unescaped(text: string): string {
  return text.replace(/_x([\dA-F]{4})_/gi, (_, code: string) =>
    String.fromCharCode(parseInt(code, 16)),
  );
}

/** A text that may be made of formatted runs, without the hints to its pronunciation. */
export function richText(holder: Element): string {
  const runs = [holder, ...holder.children.filter(({ name }) => name === "r")];
  return unescaped(runs.map((run) => run.child("t")?.text ?? "").join(""));
}
