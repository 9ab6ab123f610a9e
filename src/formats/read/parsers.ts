// The libraries that only some formats need. A bundler leaves them out of a page that reads no files.
import { Inflate } from "fflate";
import { SaxesParser } from "saxes";

export const xmlParser = (): SaxesParser => new SaxesParser();

export const inflater = (take: (piece: Uint8Array) => void): Inflate => new Inflate(take);
