// What could not be saved, so that the page can say so.

const MESSAGES = {
  later:
    "A later version of this site saved work here. It is left as it is, so your changes are not being saved. " +
    "Download the notebook to keep them, then reload.",
  refused:
    "This browser’s storage is full or blocked, so some of your work is not being saved. " +
    "Download the notebook to keep it.",
};

export type Trouble = keyof typeof MESSAGES;

const troubles = new Map<string, Trouble>();

/** Fires "change" when something is first refused, or is saved after all. */
export const saving = new EventTarget();

export function reportSaving(what: string, trouble: Trouble | undefined): void {
  if (troubles.get(what) === trouble) return;
  if (trouble) troubles.set(what, trouble);
  else troubles.delete(what);
  saving.dispatchEvent(new Event("change"));
}

export function troubleMessage(): string {
  if (troubles.size === 0) return "";
  return [...troubles.values()].includes("later") ? MESSAGES.later : MESSAGES.refused;
}
