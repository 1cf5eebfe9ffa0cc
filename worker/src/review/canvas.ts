export type Point = readonly [x: number, y: number];
export type Rgb = readonly [red: number, green: number, blue: number];

export function rgb(hex: string): Rgb {
  const value = Number.parseInt(hex.slice(1), 16) || 0;
  return [value >> 16, (value >> 8) & 255, value & 255];
}

const CRC_TABLE = Uint32Array.from({ length: 256 }, (_, byte) => {
  for (let bit = 0; bit < 8; bit++) byte = byte & 1 ? 0xedb88320 ^ (byte >>> 1) : byte >>> 1;
  return byte;
});

const uint32 = (value: number) => [value >>> 24, (value >>> 16) & 255, (value >>> 8) & 255, value & 255];

function chunk(type: string, data: Iterable<number>): number[] {
  const body = [...new TextEncoder().encode(type), ...data];
  const crc = body.reduce((sum, byte) => (CRC_TABLE[(sum ^ byte) & 255] ?? 0) ^ (sum >>> 8), -1);
  return [...uint32(body.length - 4), ...body, ...uint32(~crc)];
}

const PNG_SIGNATURE = [137, 80, 78, 71, 13, 10, 26, 10];
/** Eight bits a channel, no alpha, not interlaced. */
const TRUE_COLOUR = [8, 2, 0, 0, 0];

/** Rectangles and smooth lines, to a PNG. Chat apps show no SVG previews, and a Worker has no canvas of its own. */
export class Canvas {
  readonly width: number;
  readonly height: number;
  /** Laid out as PNG wants it: each row starts with a filter byte, which stays 0. */
  readonly #rows: Uint8Array;

  constructor(width: number, height: number) {
    this.width = width;
    this.height = height;
    this.#rows = new Uint8Array(height * (width * 3 + 1));
  }

  #blend(x: number, y: number, color: Rgb, opacity: number): void {
    if (x < 0 || y < 0 || x >= this.width || y >= this.height) return;
    const at = y * (this.width * 3 + 1) + 1 + x * 3;
    for (let channel = 0; channel < 3; channel++) {
      const under = this.#rows[at + channel] ?? 0;
      this.#rows[at + channel] = Math.round(under + ((color[channel] ?? 0) - under) * opacity);
    }
  }

  fill([left, top]: Point, [right, bottom]: Point, color: Rgb, opacity = 1): void {
    for (let y = Math.round(top); y < Math.round(bottom); y++) {
      for (let x = Math.round(left); x < Math.round(right); x++) this.#blend(x, y, color, opacity);
    }
  }

  /** A line through the points, with round ends and joints. One point makes a dot. */
  stroke(points: readonly Point[], thickness: number, color: Rgb): void {
    const reach = thickness / 2 + 0.5;
    points.forEach(([x1, y1], index) => {
      const [x0, y0] = points[index - 1] ?? [x1, y1];
      const [dx, dy] = [x1 - x0, y1 - y0];
      for (let y = Math.floor(Math.min(y0, y1) - reach); y <= Math.max(y0, y1) + reach; y++) {
        for (let x = Math.floor(Math.min(x0, x1) - reach); x <= Math.max(x0, x1) + reach; x++) {
          const along = Math.min(1, Math.max(0, ((x - x0) * dx + (y - y0) * dy) / (dx * dx + dy * dy || 1)));
          const cover = reach - Math.sqrt((x - x0 - along * dx) ** 2 + (y - y0 - along * dy) ** 2);
          if (cover > 0) this.#blend(x, y, color, Math.min(1, cover));
        }
      }
    });
  }

  async png(): Promise<Uint8Array> {
    const deflated = new Blob([this.#rows]).stream().pipeThrough(new CompressionStream("deflate"));
    return Uint8Array.from([
      ...PNG_SIGNATURE,
      ...chunk("IHDR", [...uint32(this.width), ...uint32(this.height), ...TRUE_COLOUR]),
      ...chunk("IDAT", await new Response(deflated).bytes()),
      ...chunk("IEND", []),
    ]);
  }
}
