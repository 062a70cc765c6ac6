// Undoing the perspective of a photographed sheet. A point is [x, y], with y downward.

const USUAL_FOCUS = 0.65; // a phone's focal length, in diagonals of its picture
const SHARPEST_CORNER = 0.25; // the sine of an angle: a flatter or sharper corner is a slip of the finger
const MOST_PIXELS = 2600; // along the straightened sheet

const cross = ([ax, ay], [bx, by]) => ax * by - ay * bx;
export const minus = ([ax, ay], [bx, by]) => [ax - bx, ay - by];
export const distance = (a, b) => Math.hypot(...minus(a, b));

/** Four corners in any order, put clockwise with the uppermost edge first. Null if they outline no sheet. */
export function clockwise(corners) {
  const centre = [0, 1].map((axis) => corners.reduce((sum, corner) => sum + corner[axis], 0) / 4);
  const bearing = ([x, y]) => Math.atan2(y - centre[1], x - centre[0]);
  const ring = [...corners].sort((a, b) => bearing(a) - bearing(b));
  const edges = ring.map((corner, n) => minus(ring[(n + 1) % 4], corner));
  const turns = edges.map((edge, n) => {
    const next = edges[(n + 1) % 4];
    return cross(edge, next) / (Math.hypot(...edge) * Math.hypot(...next));
  });
  if (!turns.every((sine) => sine > SHARPEST_CORNER)) return null;
  const rightward = edges.map((edge) => edge[0] / Math.hypot(...edge));
  return startingAt(ring, rightward.indexOf(Math.max(...rightward)));
}

export const startingAt = (ring, first) => ring.map((_, n) => ring[(first + n) % 4]);

/** The homography, by rows, that takes a rectangle at the origin to clockwise corners (Heckbert, 1989). */
export function homography([p0, p1, p2, p3], width = 1, height = 1) {
  const right = minus(p1, p2), down = minus(p3, p2);
  const skew = minus(minus(p0, p1), down);
  const g = cross(skew, down) / cross(right, down);
  const h = cross(right, skew) / cross(right, down);
  const row = (axis) => [(p1[axis] * (1 + g) - p0[axis]) / width, (p3[axis] * (1 + h) - p0[axis]) / height, p0[axis]];
  return [...row(0), ...row(1), g / width, h / height, 1];
}

/** The adjugate, since a homography's scale does not matter. */
export function inverse([a, b, c, d, e, f, g, h, i]) {
  return [
    e * i - f * h, c * h - b * i, b * f - c * e,
    f * g - d * i, a * i - c * g, c * d - a * f,
    d * h - e * g, b * g - a * h, a * e - b * d,
  ];
}

export function mapped([a, b, c, d, e, f, g, h, i], [x, y]) {
  const depth = g * x + h * y + i;
  return [(a * x + b * y + c) / depth, (d * x + e * y + f) / depth];
}

/** Whether the first edge is the sheet's long one. A tilt can make it look the shorter, so depth counts too. */
export function liesWide(corners, picture) {
  const centre = [picture.width / 2, picture.height / 2];
  const focus = USUAL_FOCUS * Math.hypot(picture.width, picture.height);
  const [a, b, , d, e, , g, h] = homography(corners.map((corner) => minus(corner, centre)));
  return Math.hypot(a, d, focus * g) > Math.hypot(b, e, focus * h);
}

/** A canvas of the sheet as if scanned. `toPhoto` takes the sheet's `width` and `height` to the photo's pixels. */
export function straightened(photo, toPhoto, width, height) {
  const density = Math.min(MOST_PIXELS, Math.max(photo.width, photo.height)) / Math.max(width, height);
  const canvas = document.createElement("canvas");
  const across = (canvas.width = Math.max(1, Math.round(width * density)));
  const down = (canvas.height = Math.max(1, Math.round(height * density)));
  const source = photo.getContext("2d").getImageData(0, 0, photo.width, photo.height).data;
  const sheet = new ImageData(across, down), target = sheet.data;
  const [a, b, c, d, e, f, g, h, i] = toPhoto;
  const lastX = photo.width - 1, lastY = photo.height - 1, stride = 4 * photo.width;
  for (let row = 0, to = 0; row < down; row++) {
    const v = ((row + 0.5) * height) / down;
    for (let column = 0; column < across; column++, to += 4) {
      const u = ((column + 0.5) * width) / across;
      const depth = g * u + h * v + i;
      const x = (a * u + b * v + c) / depth - 0.5, y = (d * u + e * v + f) / depth - 0.5;
      if (!(x >= 0 && y >= 0 && x < lastX && y < lastY)) continue;
      const left = Math.floor(x), top = Math.floor(y), alongX = x - left, alongY = y - top;
      for (let channel = 0, from = top * stride + 4 * left; channel < 3; channel++, from++) {
        const upper = source[from] + alongX * (source[from + 4] - source[from]);
        const lower = source[from + stride] + alongX * (source[from + stride + 4] - source[from + stride]);
        target[to + channel] = upper + alongY * (lower - upper);
      }
      target[to + 3] = 255;
    }
  }
  canvas.getContext("2d").putImageData(sheet, 0, 0);
  return canvas;
}
