// XML as a stream of events, with names stripped of their prefixes. Entities that a file defines are never expanded.
import { InputError } from "../../support/errors.js";
import { MOST_DEPTH, MOST_ITEM_CHARACTERS, TOO_LONG, tooDeep } from "./bounds.js";
import { xmlParser } from "#parsers";

export type XmlAttributes = Record<string, string | undefined>;

export interface XmlHandlers {
  open?(name: string, attributes: XmlAttributes, depth: number): void;
  /** `text` is what the element holds outside its children. */
  close?(name: string, text: string, depth: number): void;
}

const PIECE = 2 ** 16;

const local = (name: string): string => name.slice(name.indexOf(":") + 1);

export class XmlStream {
  private readonly parser = xmlParser();
  /** Where the last tag ended. The parser holds everything since. */
  private settled = 0;

  /** `place` turns a line of the XML into the opening of a message. */
  constructor(
    handlers: XmlHandlers,
    private readonly place: (line: number) => string,
  ) {
    const { parser } = this;
    const texts: string[] = [];
    const collect = (more: string): void => {
      // An element with very many children has nothing but their indentation between them.
      if (texts.length > 0 && (texts[texts.length - 1].length < 1000 || /\S/.test(more)))
        texts[texts.length - 1] += more;
      if ((texts.at(-1)?.length ?? 0) > MOST_ITEM_CHARACTERS) this.fail(TOO_LONG);
    };
    parser.on("error", ({ message }) => {
      const reason = message.replace(/^\d+:\d+: /, "").replace(/\.$/, "");
      this.fail(`the XML is ${/unclosed|unexpected end/.test(reason) ? "cut short" : "not well formed"} (${reason})`);
    });
    parser.on("text", collect);
    parser.on("cdata", collect);
    parser.on("opentag", ({ name, attributes }) => {
      this.settled = parser.position;
      if (texts.push("") > MOST_DEPTH) this.fail(tooDeep("XML"));
      handlers.open?.(local(name), attributes as XmlAttributes, texts.length);
    });
    parser.on("closetag", ({ name }) => {
      this.settled = parser.position;
      const text = texts.pop() ?? "";
      handlers.close?.(local(name), text, texts.length + 1);
    });
  }

  get line(): number {
    return this.parser.line;
  }

  fail(message: string): never {
    throw new InputError(`${this.place(this.line)}: ${message}.`);
  }

  write(text: string): this {
    for (let at = 0; at < text.length; at += PIECE) {
      this.parser.write(text.slice(at, at + PIECE));
      if (this.parser.position - this.settled > MOST_ITEM_CHARACTERS) this.fail(TOO_LONG);
    }
    return this;
  }

  close(): void {
    this.parser.close();
  }
}
