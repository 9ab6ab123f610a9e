// How the parts of a model appear in a console and in a notebook. They give plain data, and the notebook draws it.

export const SHOW: unique symbol = Symbol.for("kcsp.show");
export const INSPECT: unique symbol = Symbol.for("nodejs.util.inspect.custom");

/** Something that `console.log` prints as its text, and a notebook shows in its own way. */
export abstract class Shown {
  abstract toString(): string;
  abstract [SHOW](): unknown;

  [INSPECT](): string {
    return this.toString();
  }
}

export const mathematics = (latex: string, plain: string): object => ({
  bundle: { "text/latex": `$$${latex}$$`, "text/plain": plain },
});
