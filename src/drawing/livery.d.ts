// scripts/berlin.js writes the module itself.

/** The hues of Berlin's lines, and the stations by which a graph is known to be Berlin, whatever file it came from. */
export declare const livery: { stations: string[]; lines: [name: string, hue: string][] };
