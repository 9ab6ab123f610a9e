// The stations of the package vbb-stations: where they are and what to call them.

interface Located {
  location: { latitude: number; longitude: number };
}

export interface VbbStation extends Located {
  id: string;
  name: string;
  /** Its platforms. */
  stops: (Located & { id: string })[];
}

const CENTRE = { latitude: 52.52, longitude: 13.4 };
const KILOMETRES_PER_DEGREE = 111.2;

/** Kilometres east and north of the centre. */
export function place({ location }: Located): [number, number] {
  const east = (location.longitude - CENTRE.longitude) * Math.cos((CENTRE.latitude * Math.PI) / 180);
  return [east * KILOMETRES_PER_DEGREE, (location.latitude - CENTRE.latitude) * KILOMETRES_PER_DEGREE];
}

/** "S+U Alexanderplatz Bhf (Berlin)" is "Alexanderplatz". Platforms with one plain name are one station. */
export function plainName({ name }: VbbStation): string {
  return name
    .replace(/^(S\+U|S|U) /, "")
    .replace(/ ?(\(Berlin\)|\[.*\]|\bBhf\b|\(TF\))/g, "")
    .replace(/^Berlin /, "")
    .trim();
}
