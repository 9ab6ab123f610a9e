/** jupyter.ts and all that it imports, as one script. scripts/player-for-jupyter.js writes it during the build. */
export declare const SCRIPT: string;
