// Colours here are all `#rrggbb`.

export function channelsOf(color: string): number[] {
  return [1, 3, 5].map((start) => Number.parseInt(color.slice(start, start + 2), 16));
}

/** `share` of the way from one colour to the other. */
export function mix(from: string, to: string, share: number): string {
  const target = channelsOf(to);
  const mixed = channelsOf(from).map((own, at) => Math.round(own + share * (target[at] - own)));
  return `#${mixed.map((channel) => channel.toString(16).padStart(2, "0")).join("")}`;
}

/** Black or white, whichever reads better on it. */
export function inkOn(color: string): string {
  return luminanceOf(color) > 0.28 ? "#000000" : "#ffffff";
}

/** The same, unless it is too pale to see on the map. */
export function visibleOnPaper(color: string): string {
  return luminanceOf(color) > 0.78 ? mix(color, "#000000", 0.18) : color;
}

function luminanceOf(color: string): number {
  const [red, green, blue] = channelsOf(color).map((channel) => (channel / 255) ** 2.2);
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}
