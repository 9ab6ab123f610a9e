// Jupyter's messages, and their signed form on a socket. The kernel and the client share this.
import { createHmac, randomUUID } from "node:crypto";

export const PROTOCOL_VERSION = "5.3";

export interface Header {
  msg_id: string;
  msg_type: string;
  session: string;
  username: string;
  date: string;
  version: string;
}

export interface Message<Content = object> {
  /** The address of whoever sent a request, which its reply must carry. */
  route: Uint8Array[];
  header: Header;
  parent: Partial<Header>;
  metadata: Record<string, unknown>;
  content: Content;
}

/** An error, as both a reply and an output carry it. */
export interface Failure {
  ename: string;
  evalue: string;
  traceback: string[];
}

const DELIMITER = "<IDS|MSG>";
const SESSION = randomUUID();

export function newMessage(type: string, content: object, request?: Message): Message {
  const header = {
    msg_id: randomUUID(),
    msg_type: type,
    session: SESSION,
    username: "kcsp",
    date: new Date().toISOString(),
    version: PROTOCOL_VERSION,
  };
  return { route: request?.route ?? [], header, parent: request?.header ?? {}, metadata: {}, content };
}

/** An empty key means that messages are not signed. */
const signatureOf = (parts: string[], key: string): string =>
  key && createHmac("sha256", key).update(parts.join("")).digest("hex");

export function encode({ route, header, parent, metadata, content }: Message, key: string): (string | Uint8Array)[] {
  const parts = [header, parent, metadata, content].map((part) => JSON.stringify(part));
  return [...route, DELIMITER, signatureOf(parts, key), ...parts];
}

/** Undefined for anything but a message signed with the key. */
export function decode(frames: Buffer[], key: string): Message | undefined {
  const texts = frames.map(String);
  const start = texts.indexOf(DELIMITER);
  const [signature, ...parts] = texts.slice(start + 1, start + 6);
  if (start < 0 || parts.length < 4 || signature !== signatureOf(parts, key)) return undefined;
  try {
    const [header, parent, metadata, content] = parts.map((part) => JSON.parse(part));
    const route = frames.slice(0, start).map((frame) => new Uint8Array(frame));
    return header?.msg_type ? { route, header, parent, metadata, content } : undefined;
  } catch {
    return undefined;
  }
}
