// A hash table from texts to their places in a list. Unlike a Map it lies outside the JavaScript heap, which ten
// million names would otherwise nearly fill.
//
// A slot is three numbers: two that stand for the text, and its place counting from 1, or 0 if the slot is empty.
// A short ASCII text fits in the two whole, so finding it touches no other memory. Any other is its hash and LONG.

const [SLOT, LONG] = [3, -1];
/** Of seven bits each. */
const CHARACTERS_PER_NUMBER = 4;
const MOST_LOAD = 0.6;
/** Random, so that no file can be made whose names all fall in one slot. No result depends on it. */
const SEED = (Math.random() * 2 ** 32) | 0;

function mix(hash: number, value: number): number {
  const product = Math.imul(hash ^ value, 0x5bd1e995);
  return product ^ (product >>> 15);
}

/** The characters from `start` up to `end` as one number, or LONG if one is not ASCII or is zero. */
function packed(text: string, start: number, end: number): number {
  let result = 0;
  for (let i = start; i < end && i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code === 0 || code > 127) return LONG;
    result = (result << 7) | code;
  }
  return result;
}

export class TextTable {
  readonly texts: string[] = [];
  private slots: Int32Array = new Int32Array(8 * SLOT);
  /** The number of slots, less one. */
  private mask = 7;

  /** The place of a text, counting from 0. One that is absent is added if `adding`, and otherwise gives -1. */
  find(text: string, adding: boolean): number {
    let first = text.length > 2 * CHARACTERS_PER_NUMBER ? LONG : packed(text, 0, CHARACTERS_PER_NUMBER);
    const second = first === LONG ? LONG : packed(text, CHARACTERS_PER_NUMBER, text.length);
    if (second === LONG) {
      // An accent is the same whether it is one character with its letter or two.
      const composed = /[\u0300-\uffff]/.test(text) ? text.normalize("NFC") : text;
      if (composed !== text) return this.find(composed, adding);
      first = SEED;
      for (let i = 0; i < text.length; i++) first = mix(first, text.charCodeAt(i));
    }
    const at = this.slotOf(first, second, text);
    if (this.slots[at + 2] !== 0 || !adding) return this.slots[at + 2] - 1;
    this.fill(at, first, second, this.texts.push(text));
    if (this.texts.length > MOST_LOAD * this.mask) this.grow();
    return this.texts.length - 1;
  }

  /** Where the slot starts that holds this text, or else the empty one where it belongs. */
  private slotOf(first: number, second: number, text: string | undefined): number {
    const { slots, mask } = this;
    for (let slot = mix(mix(mix(SEED, first), second), 0) & mask; ; slot = (slot + 1) & mask) {
      const at = SLOT * slot;
      if (slots[at + 2] === 0) return at;
      if (slots[at] !== first || slots[at + 1] !== second) continue;
      if (second !== LONG || this.texts[slots[at + 2] - 1] === text) return at;
    }
  }

  private fill(at: number, first: number, second: number, place: number): void {
    this.slots[at] = first;
    this.slots[at + 1] = second;
    this.slots[at + 2] = place;
  }

  private grow(): void {
    const old = this.slots;
    this.slots = new Int32Array(2 * old.length);
    this.mask = 2 * this.mask + 1;
    for (let at = 0; at < old.length; at += SLOT) {
      if (old[at + 2] !== 0) this.fill(this.slotOf(old[at], old[at + 1], undefined), old[at], old[at + 1], old[at + 2]);
    }
  }
}
