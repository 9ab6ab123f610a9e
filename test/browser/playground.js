// What the playground's tests share.
import { readInstance } from "kcsp";
import { downloaded, visit } from "./page.js";

export const PHONE = { hasTouch: true, isMobile: true, viewport: { width: 375, height: 720 } };

export async function playgroundIn(page) {
  await page.waitForSelector("[data-ready]", { timeout: 90_000 });
  const press = (name) => page.getByRole("button", { name, exact: true }).click();
  async function panel(id) {
    const sheet = page.locator(`#${id}`);
    if (await sheet.isHidden()) await page.locator(`[aria-controls=${id}]`).click();
    return sheet;
  }
  /** Does something in a panel, and closes it if it is still open. */
  async function within(id, act) {
    const sheet = await panel(id);
    const value = await act(sheet);
    if (await sheet.isVisible()) await press("Close");
    return value;
  }
  const exported = (format) => within("share", () => downloaded(page, () => press(format)));
  return {
    page,
    press,
    panel,
    within,
    exported,
    answer: page.locator("#answer"),
    notice: page.locator("#notice"),
    k: page.locator("[name=k]"),
    name: page.locator("[name=graph-name]"),
    setting: (name) => page.locator(`#settings [name=${name}]`),
    instance: async () => readInstance(await exported("JSON")),
    choose: (name) => within("graphs", (sheet) => sheet.getByRole("button", { name, exact: true }).first().click()),
    savedNames: () => within("graphs", (sheet) => sheet.locator("#saved-graphs .name").allTextContents()),
    load: (name, content) =>
      page.setInputFiles("[type=file]", { name, mimeType: "text/plain", buffer: Buffer.from(content) }),
    /** Capitalised words are keys, and the rest is typed. */
    async keys(...all) {
      for (const key of all) await (/^[A-Z]/.test(key) ? page.keyboard.press(key) : page.keyboard.type(key));
    },
    /** A point of the window, from shares of the canvas's width and height. */
    async at(across, down) {
      const { x, y, width, height } = await page.locator("#canvas").boundingBox();
      return [x + across * width, y + down * height];
    },
  };
}

export const open = async (hash = "", options) => playgroundIn(await visit(`playground/${hash}`, options));

/** Moves fingers, each given as [from, to]. */
export async function touch(page, ...fingers) {
  const session = await page.context().newCDPSession(page);
  const pointsAt = (share) =>
    fingers.map(([[x, y], [toX, toY]], id) => ({ id, x: x + share * (toX - x), y: y + share * (toY - y) }));
  await session.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: pointsAt(0) });
  for (const share of [0.3, 0.6, 1])
    await session.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: pointsAt(share) });
  await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
}

/** The box around the canvas's opaque pixels of one hue, or of any, in pixels; and how many there are. */
export const inked = (page, hue) =>
  page.locator("#layer").evaluate((canvas, wanted) => {
    const { data, width } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    const box = { count: 0, left: Infinity, right: 0, top: Infinity, bottom: 0 };
    for (let i = 0; i < data.length / 4; i++) {
      if (data[4 * i + 3] < 250 || wanted?.some((value, channel) => data[4 * i + channel] !== value)) continue;
      const [x, y] = [i % width, Math.floor(i / width)];
      box.count++;
      [box.left, box.right, box.top, box.bottom] = [
        Math.min(box.left, x),
        Math.max(box.right, x),
        Math.min(box.top, y),
        y,
      ];
    }
    return box;
  }, hue);
